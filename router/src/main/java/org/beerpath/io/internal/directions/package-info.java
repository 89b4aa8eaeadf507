/** Internal: from a path to its manoeuvres, and their words. */
@NullMarked
package org.beerpath.io.internal.directions;

import org.jspecify.annotations.NullMarked;
