/** OpenStreetMap beside GraphHopper: the time of an import, and the routes that come out. */
@NullMarked
package org.beerpath.benchmarks.osm;

import org.jspecify.annotations.NullMarked;
