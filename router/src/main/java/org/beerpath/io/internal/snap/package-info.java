/** Internal: from a coordinate to the nearest point along a road. */
@NullMarked
package org.beerpath.io.internal.snap;

import org.jspecify.annotations.NullMarked;
