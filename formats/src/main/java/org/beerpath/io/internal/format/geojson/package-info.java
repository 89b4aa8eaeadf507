/** GeoJSON: lines as roads, and points and polygons as stores. */
@NullMarked
package org.beerpath.io.internal.format.geojson;

import org.jspecify.annotations.NullMarked;
