/** What the engines share: the graph, the storage of values, the (d, b) algebra and walks. */
@NullMarked
package org.beerpath.graph;

import org.jspecify.annotations.NullMarked;
