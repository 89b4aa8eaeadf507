package org.beerpath.server;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.output.JsonObject;

/**
 * The towns and streets of a view that the page may name, the most important first. They come by
 * the view and not by the tile, so that the page can keep all its labels clear of each other.
 */
final class MapLabels {
  private static final int MOST_TOWNS = 120;
  private static final int MOST_STREETS = 150;

  /** In a view of more roads, no street is long enough on the screen to bear its name. */
  private static final int MOST_ROADS = 6000;

  /** A run that spans a smaller share of the view is too short for a name. */
  private static final double LEAST_SPAN = 1 / 30.0;

  /** Roads of one name that follow each other, as one line. */
  private record Run(String name, Drawing.Stroke stroke, List<Point> line, double span) {}

  private final NetworkMap map;
  private final Drawing drawing;
  private final Set<Integer> used = new HashSet<>();

  /** The roads of the street in hand that end at each vertex. */
  private final Map<Integer, List<Integer>> roadsAt = new HashMap<>();

  private MapLabels(NetworkMap map, Drawing drawing) {
    this.map = map;
    this.drawing = drawing;
  }

  static Stream<JsonObject> towns(Router router, Drawing drawing, Box view) {
    return router.gazetteer().towns().stream()
        .filter(town -> town.point().filter(at -> drawing.isIn(view, at)).isPresent())
        .limit(MOST_TOWNS)
        .map(
            town ->
                new JsonObject()
                    .put("name", town.name())
                    .put("kind", town.kind().name().toLowerCase(Locale.ROOT))
                    .put("at", town.point().map(Page::yx)));
  }

  /** Each street as the lines along which its name may be written. */
  static Stream<JsonObject> streets(NetworkMap map, Drawing drawing, Box view) {
    int[] roads = drawing.roadsIn(view).limit(MOST_ROADS + 1L).toArray();
    if (roads.length > MOST_ROADS || drawing.layout() == Drawing.Layout.CIRCLE) {
      return Stream.empty();
    }
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    for (int road : roads) {
      map.name(road)
          .ifPresent(name -> byName.computeIfAbsent(name, n -> new ArrayList<>()).add(road));
    }
    MapLabels labels = new MapLabels(map, drawing);
    List<Run> runs = new ArrayList<>();
    byName.forEach((name, own) -> runs.addAll(labels.runs(name, own)));
    double least = LEAST_SPAN * (view.right() - view.left());
    return runs.stream()
        .filter(run -> run.span() >= least)
        .sorted(Comparator.comparing(Run::stroke).thenComparingDouble(run -> -run.span()))
        .limit(MOST_STREETS)
        .map(
            run ->
                new JsonObject()
                    .put("name", run.name())
                    .put("line", run.line().stream().map(Page::yx)));
  }

  /** Joins the roads of a street into runs. Each grows from one road at both ends. */
  private List<Run> runs(String name, List<Integer> roads) {
    roadsAt.clear();
    for (int road : roads) {
      roadsAt.computeIfAbsent(map.source(road), vertex -> new ArrayList<>()).add(road);
      roadsAt.computeIfAbsent(map.target(road), vertex -> new ArrayList<>()).add(road);
    }
    List<Run> runs = new ArrayList<>();
    for (int road : roads) {
      if (used.add(road)) {
        List<Point> line = points(road, true);
        extend(line, map.target(road));
        Collections.reverse(line);
        extend(line, map.source(road));
        runs.add(new Run(name, drawing.stroke(road), line, span(line)));
      }
    }
    return runs;
  }

  /** Adds unused roads to a line that ends at a vertex, for as long as there is one. */
  private void extend(List<Point> line, int end) {
    int vertex = end;
    for (int road = takeRoadAt(vertex); road >= 0; road = takeRoadAt(vertex)) {
      boolean forward = map.source(road) == vertex;
      List<Point> more = points(road, forward);
      line.addAll(more.subList(1, more.size()));
      vertex = forward ? map.target(road) : map.source(road);
    }
  }

  private int takeRoadAt(int vertex) {
    for (int road : roadsAt.getOrDefault(vertex, List.of())) {
      if (used.add(road)) {
        return road;
      }
    }
    return -1;
  }

  private List<Point> points(int road, boolean forward) {
    double[] line = map.line(road);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < line.length; i += 2) {
      points.add(new Point(line[i], line[i + 1]));
    }
    if (!forward) {
      Collections.reverse(points);
    }
    return points;
  }

  /** How far a line gets from its first point, in the frame. */
  private double span(List<Point> line) {
    Frame frame = drawing.frame();
    double x = frame.across(line.get(0).x());
    double y = frame.down(line.get(0).y());
    return line.stream()
        .mapToDouble(at -> Math.hypot(frame.across(at.x()) - x, frame.down(at.y()) - y))
        .max()
        .orElse(0);
  }
}
