/** What formats have in common: field names, directions, shapes, degrees and stores. */
@NullMarked
package org.beerpath.io.feature;

import org.jspecify.annotations.NullMarked;
