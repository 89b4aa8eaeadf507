/** The engine with no index: Dijkstra's algorithm on two layers, before and after a store. */
@NullMarked
package org.beerpath.search;

import org.jspecify.annotations.NullMarked;
