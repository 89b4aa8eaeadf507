/** What the columns, attributes and properties of an input mean: all guessing from names. */
@NullMarked
package org.beerpath.io.internal.format.columns;

import org.jspecify.annotations.NullMarked;
