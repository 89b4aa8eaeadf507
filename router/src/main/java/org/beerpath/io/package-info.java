/**
 * Place in, answer out: open a network or a saved index with {@link org.beerpath.io.Router}, and
 * ask it by id or by coordinate.
 *
 * <p>This package, {@code input} and {@code output} are the library's interface. The other packages
 * below it are internal, and may change in any release.
 */
@NullMarked
package org.beerpath.io;

import org.jspecify.annotations.NullMarked;
