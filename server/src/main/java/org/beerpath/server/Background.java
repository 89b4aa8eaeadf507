package org.beerpath.server;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map that the operator chose to put behind the network.
 *
 * @param tiles Leaflet's template of a tile's address
 * @param source where the tiles come from, as a content security policy names it
 * @param attribution plain text, or null for OpenStreetMap's own credit
 */
record Background(String tiles, String source, @Nullable String attribution) {
  private static final String OSM = "https://tile.openstreetmap.org";
  private static final Pattern TEMPLATE =
      Pattern.compile(
          "(https?://(?:\\{s}\\.)?[A-Za-z0-9.-]+(?::\\d+)?)/(?:[^\\s{}]|\\{(?:[xyzr]|-y)})*+");

  static Background of(String tiles, @Nullable String attribution) {
    if (tiles.equals("osm")) {
      return new Background(OSM + "/{z}/{x}/{y}.png", OSM, attribution);
    }
    Matcher parts = TEMPLATE.matcher(tiles);
    if (!parts.matches() || !Stream.of("{z}", "{x}", "y}").allMatch(tiles::contains)) {
      throw new IllegalArgumentException(
          "--tiles is osm, or looks like https://example.org/{z}/{x}/{y}.png; not \""
              + tiles
              + '"');
    }
    if (attribution == null || attribution.isBlank()) {
      throw new IllegalArgumentException("--tiles needs --attribution, the credit for that map");
    }
    return new Background(tiles, parts.group(1).replace("{s}", "*"), attribution);
  }
}
