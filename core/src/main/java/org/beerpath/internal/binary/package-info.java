/** Numbers and arrays as little-endian bytes, for saved indexes and the .beer file. */
@NullMarked
package org.beerpath.internal.binary;

import org.jspecify.annotations.NullMarked;
