/** Detects the format of a file, and reads it with its options into a network. */
@NullMarked
package org.beerpath.io.internal.format;

import org.jspecify.annotations.NullMarked;
