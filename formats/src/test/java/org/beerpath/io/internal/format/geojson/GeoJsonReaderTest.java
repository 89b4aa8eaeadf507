package org.beerpath.io.internal.format.geojson;

import org.beerpath.io.internal.format.ReaderTest;

/** Writes GeoJSON for tests. Properties are given with single quotes. */
abstract class GeoJsonReaderTest extends ReaderTest {
  private static final String UTM =
      "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32635\"}}";

  static String feature(String properties, String type, String coordinates) {
    return "{\"geometry\":{\"coordinates\":%s,\"type\":\"%s\"},\"properties\":{%s},\"type\":\"Feature\"}"
        .formatted(coordinates, type, properties.replace('\'', '"'));
  }

  static String line(String properties, String coordinates) {
    return feature(properties, "LineString", coordinates);
  }

  static String collection(String... features) {
    return "{\"type\":\"FeatureCollection\",\"features\":[\n" + String.join(",\n", features) + "]}";
  }

  static String projected(String... features) {
    return collection(features).replaceFirst("}$", "," + UTM + "}");
  }
}
