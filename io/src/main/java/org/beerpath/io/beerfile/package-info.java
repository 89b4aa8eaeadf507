/** Internal: the .beer file, whose layout docs/beer-file.md gives. */
@NullMarked
package org.beerpath.io.beerfile;

import org.jspecify.annotations.NullMarked;
