/** How to read a network, and what is thrown when a file is at fault. */
@NullMarked
package org.beerpath.io.input;

import org.jspecify.annotations.NullMarked;
