/** Format detection, and the way from a file and options to a network. */
@NullMarked
package org.beerpath.io.internal.format;

import org.jspecify.annotations.NullMarked;
