/** Internal: the .beer file, whose layout docs/beer-file.md gives. */
@NullMarked
package org.beerpath.io.internal.persist;

import org.jspecify.annotations.NullMarked;
