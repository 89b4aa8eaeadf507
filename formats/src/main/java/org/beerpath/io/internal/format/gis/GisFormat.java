package org.beerpath.io.internal.format.gis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A format that GDAL reads for us. None of them can name another file or a server as its data. */
public enum GisFormat {
  SHAPEFILE("a shapefile", "shp", "ESRI Shapefile"),
  GEOPACKAGE("a GeoPackage", "gpkg", "GPKG"),
  FLATGEOBUF("FlatGeobuf", "fgb", "FlatGeobuf"),
  KML("KML", "kml", "LIBKML", "KML"),
  GPX("GPX", "gpx", "GPX"),
  ESRI_JSON("Esri JSON", "json", "ESRIJSON"),
  /** A folder, and so read only from a zip archive. */
  GEODATABASE("a file geodatabase", "gdb", "OpenFileGDB"),
  /** An archive of any of the others, such as a KMZ file. */
  ZIP("a zip archive of GIS data", "zip");

  public final String description;
  final String extension;

  /** GDAL's names for the drivers that can read it, the best first. */
  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> drivers;

  GisFormat(String description, String extension, String... drivers) {
    this.description = description;
    this.extension = extension;
    this.drivers = List.of(drivers);
  }

  /** Returns the binary format whose magic number starts a text of bytes, or null. */
  public static @Nullable GisFormat ofMagic(String bytes) {
    if (bytes.startsWith("\0\0'\n")) {
      return SHAPEFILE;
    } else if (bytes.startsWith("SQLite format 3\0") && bytes.startsWith("GP", 68)) {
      return GEOPACKAGE;
    }
    return bytes.startsWith("fgb\3") ? FLATGEOBUF : null;
  }

  /** Whether its layers are only folders of one document, and so are read together. */
  boolean isOneDocument() {
    return this == KML || this == GPX;
  }
}
