/** Delimited text, however it was saved: edges, nodes, stores, pairs and weight changes. */
@NullMarked
package org.beerpath.io.internal.format.table;

import org.jspecify.annotations.NullMarked;
