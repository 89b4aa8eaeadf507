package org.beerpath.server;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.Engine;
import org.beerpath.io.DirectMatrix;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.RoadPoint;
import org.beerpath.io.Router;
import org.beerpath.io.Trips;
import org.beerpath.io.output.JsonObject;
import org.beerpath.io.output.JsonObject.Raw;

/** {@code /table/v1}: the seconds and metres from each source to each destination. */
final class OsrmTable {
  /** A table of so many cells is quick trip by trip. */
  private static final int FEW_CELLS = 400;

  /** Rows between two looks at the deadline. */
  private static final int BLOCK = 128;

  @SuppressWarnings("ArrayRecordComponent")
  private record Cells(double[][] seconds, double[][] metres) {}

  private final OsrmEndpoint call;
  private final Deadline deadline;
  private final Router router;
  private final List<Point> points;

  OsrmTable(OsrmEndpoint call) {
    this.call = call;
    deadline = call.exchange.deadline();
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
    OsrmOptions options = OsrmOptions.of(call, List.of());
    Request request = Request.parse(options, router);
    boolean metres = wanted.contains("distance");
    if (metres && !router.trips(List.of(), List.of()).hasLengths()) {
      throw OsrmEndpoint.invalid("annotations=distance needs a network with lengths in metres");
    }
    List<RoadPoint> snapped = call.snapAll();
    List<Point> from = Arrays.stream(sources).mapToObj(points::get).toList();
    List<Point> to = Arrays.stream(destinations).mapToObj(points::get).toList();
    Cells cells =
        options.stops() ? withStops(from, to, options, request, metres) : direct(from, to);
    if (wanted.contains("duration")) {
      json.put("durations", rows(cells.seconds));
    }
    if (metres) {
      json.put("distances", rows(cells.metres));
    }
    call.putWaypoints(json, "sources", waypoints(sources, snapped));
    call.putWaypoints(json, "destinations", waypoints(destinations, snapped));
  }

  private Cells direct(List<Point> from, List<Point> to) {
    DirectMatrix matrix = router.matrixBetween(from, to).direct(deadline.left());
    return new Cells(matrix.distances(), matrix.lengthsM());
  }

  private Cells withStops(
      List<Point> from, List<Point> to, OsrmOptions options, Request request, boolean metres) {
    Cells cells = new Cells(new double[from.size()][], new double[from.size()][]);
    if (!metres && from.size() * to.size() > FEW_CELLS && isIndexed(options)) {
      Router selected = router.select(request.filter());
      for (int first = 0; first < from.size(); first += BLOCK) {
        deadline.check();
        List<Point> block = from.subList(first, Math.min(first + BLOCK, from.size()));
        double[][] rows = selected.matrixBetween(block, to).beerDistances();
        System.arraycopy(rows, 0, cells.seconds, first, rows.length);
      }
      return cells;
    }
    List<String> ends = to.stream().map(router::place).toList();
    for (int row = 0; row < from.size(); row++) {
      List<String> starts = Collections.nCopies(ends.size(), router.place(from.get(row)));
      Trips trips = router.trips(starts, ends, request.withTimeLimit(deadline.left()));
      cells.seconds[row] =
          IntStream.range(0, ends.size()).mapToDouble(trips::beerDistance).toArray();
      cells.metres[row] = new double[metres ? ends.size() : 0];
      for (int column = 0; metres && column < ends.size(); column++) {
        deadline.check();
        cells.metres[row][column] = trips.lengthM(column).orElse(Double.NaN);
      }
    }
    return cells;
  }

  /** Whether the stop's stores have an index. For any others, a matrix would build one. */
  private boolean isIndexed(OsrmOptions options) {
    List<String> categories = options.values("category");
    return router.engine() != Engine.SEARCH
        && Request.OPTIONS.stream()
            .allMatch(
                name ->
                    List.of("category", "direct").contains(name) || options.values(name).isEmpty())
        && categories.size() <= 1
        && router.info().preparedCategories().containsAll(categories);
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
