package org.beerpath.server;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.RoadPoint;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.output.JsonObject;
import org.beerpath.io.output.JsonObject.Raw;

/** {@code /table/v1}: the seconds and metres from each source to each destination. */
final class OsrmTable {
  private final OsrmEndpoint call;
  private final Router router;
  private final List<Point> points;

  OsrmTable(OsrmEndpoint call) {
    this.call = call;
    router = call.exchange.snapshot().router();
    points = call.address.points();
  }

  void answer(JsonObject json) {
    int[] sources = indices("sources");
    int[] destinations = indices("destinations");
    OsrmEndpoint.limit(points.size(), 2 * Limits.TABLE_SIDE, "coordinates");
    List<String> wanted =
        call.query.has("annotations")
            ? call.query.choices("annotations", List.of("duration", "distance"))
            : List.of("duration");
    Request request = Request.parse(OsrmOptions.of(call, List.of()), router);
    List<RoadPoint> snapped = call.snapAll();
    double[][] seconds = new double[sources.length][destinations.length];
    double[][] metres = new double[sources.length][destinations.length];
    for (int i = 0; i < sources.length; i++) {
      for (int j = 0; j < destinations.length; j++) {
        Route route =
            router.route(
                points.get(sources[i]),
                points.get(destinations[j]),
                request.withTimeLimit(call.exchange.deadline().left()));
        seconds[i][j] = route.beerDistance();
        metres[i][j] =
            Double.isFinite(seconds[i][j])
                ? route.steps().stream().mapToDouble(OsrmJson::metres).sum()
                : Double.NaN;
      }
    }
    if (wanted.contains("duration")) {
      json.put("durations", rows(seconds));
    }
    if (wanted.contains("distance")) {
      json.put("distances", rows(metres));
    }
    call.putWaypoints(json, "sources", waypoints(sources, snapped));
    call.putWaypoints(json, "destinations", waypoints(destinations, snapped));
  }

  private int[] indices(String option) {
    String text = call.query.optional(option).orElse("all");
    int[] indices =
        text.equals("all")
            ? IntStream.range(0, points.size()).toArray()
            : Stream.of(text.split(";", -1)).mapToInt(one -> index(option, one)).toArray();
    OsrmEndpoint.limit(indices.length, Limits.TABLE_SIDE, option);
    return indices;
  }

  private int index(String option, String text) {
    if (!text.matches("\\d{1,9}")) {
      throw Refusal.osrm("InvalidQuery", option + " is all, or indices such as 0;2");
    } else if (Integer.parseInt(text) >= points.size()) {
      throw OsrmEndpoint.invalid(option + " has " + text + ", but there is no such coordinate");
    }
    return Integer.parseInt(text);
  }

  private static Stream<JsonObject> waypoints(int[] indices, List<RoadPoint> snapped) {
    return Arrays.stream(indices).mapToObj(snapped::get).map(OsrmJson::waypoint);
  }

  private static Stream<Raw> rows(double[][] table) {
    return Stream.of(table)
        .map(
            row -> {
              StringBuilder text = new StringBuilder(10 * row.length).append('[');
              for (double cell : row) {
                OsrmJson.append(cell, 10, text).append(',');
              }
              return new Raw(OsrmJson.close(text).toString());
            });
  }
}
