/** The .gr and .co files of the 9th DIMACS Implementation Challenge. */
@NullMarked
package org.beerpath.io.internal.format.dimacs;

import org.jspecify.annotations.NullMarked;
