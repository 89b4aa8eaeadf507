/** Numbers and arrays as little-endian bytes, for saved indexes. */
@NullMarked
package org.beerpath.binary;

import org.jspecify.annotations.NullMarked;
