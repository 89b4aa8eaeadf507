/** Has GDAL's ogr2ogr turn the files of geographic information systems into GeoJSON. */
@NullMarked
package org.beerpath.io.internal.format.gis;

import org.jspecify.annotations.NullMarked;
