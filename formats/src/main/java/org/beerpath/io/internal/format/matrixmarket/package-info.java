/** Matrix Market's coordinate format, read as an adjacency matrix. */
@NullMarked
package org.beerpath.io.internal.format.matrixmarket;

import org.jspecify.annotations.NullMarked;
