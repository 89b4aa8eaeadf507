/** The beerpath command. Nothing here is for other programs to call. */
@NullMarked
package org.beerpath.cli;

import org.jspecify.annotations.NullMarked;
