package org.beerpath.io.output;

import java.io.IOException;
import java.io.Writer;
import org.beerpath.io.Route;
import org.beerpath.io.Stop;

/** The ways to write a {@link Route}. */
public enum RouteFormat {
  /** A few lines for a person. The wording may change. */
  TEXT,
  /** One object on one line. */
  JSON,
  /** The beer path as a line, and each stop as a point. Needs coordinates. */
  GEOJSON,
  /** The beer path as a track, and each stop as a waypoint. Needs latitudes and longitudes. */
  GPX;

  /** Returns one of a route's visits as {@link #JSON} lists it. */
  public static JsonObject visit(Route route, Stop visit) {
    return RouteJson.visit(route, visit, new JsonObject());
  }

  /**
   * Writes a route. The writer should encode as UTF-8.
   *
   * @throws IllegalArgumentException if the network lacks the coordinates, or GPX is asked for
   *     steps; nothing is written then
   */
  public void write(Route route, Writer out) throws IOException {
    if (this == GPX && route.listsSteps()) {
      throw new IllegalArgumentException("steps are written as text, JSON or GeoJSON, not as GPX");
    }
    switch (this) {
      case TEXT -> RouteText.write(route, out);
      case JSON -> RouteJson.of(route).write(out);
      case GEOJSON -> GeoJson.writeRoute(route, out);
      case GPX -> RouteGpx.write(route, out);
    }
  }
}
