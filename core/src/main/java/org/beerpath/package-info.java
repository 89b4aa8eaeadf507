/**
 * Shortest routes that stop at a store. Build a {@link org.beerpath.BeerGraph}, index it with
 * {@link org.beerpath.BeerIndex#of}, and ask.
 */
@NullMarked
package org.beerpath;

import org.jspecify.annotations.NullMarked;
