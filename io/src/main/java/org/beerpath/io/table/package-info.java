/** Delimited text, however it was saved: edges, nodes, stores, pairs and weight changes. */
@NullMarked
package org.beerpath.io.table;

import org.jspecify.annotations.NullMarked;
