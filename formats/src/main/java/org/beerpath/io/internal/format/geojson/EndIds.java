package org.beerpath.io.internal.format.geojson;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pair of properties that names the ends of lines. A pair is believed if it agrees with
 * the geometry: each id is at one place, and lines that meet mostly meet under one id. That rules
 * out a "from" and "to" that hold house numbers or the names of cross streets.
 */
record EndIds(List<RoadLine> roads, Surface surface, double slack) {
  private static final int MOST_CANDIDATES = 4;

  private record Sighting(String id, Surface.Spot spot) {}

  /** Gives the roads their ids, or else says why the vertices will be numbered. */
  void assign(Source source, Columns columns) throws InputException {
    boolean chosen = columns.isChosen(Field.SOURCE, Field.TARGET);
    if (chosen) {
      columns.takeFirst(List.of(Field.ENDS));
    }
    String doubt = null;
    for (int from : candidates(columns, Field.SOURCE, "u")) {
      for (int to : candidates(columns, Field.TARGET, "v")) {
        List<String> pair = List.of(columns.label(from), columns.label(to));
        if (2 * take(columns.names().get(from), columns.names().get(to)) < roads.size()
            && !chosen) {
          continue;
        }
        String fault = fault();
        if (fault == null || chosen) {
          columns.take(Field.SOURCE, from);
          columns.take(Field.TARGET, to);
          if (fault != null) {
            source.note(Texts.list(pair) + " were taken as ids, although " + fault);
          }
          return;
        } else if (doubt == null) {
          String options = columns.options(Field.ENDS, List.of(from, to));
          doubt =
              "%s do not fit the lines: %s; giving %s takes them all the same"
                  .formatted(Texts.list(pair), fault, options);
        }
      }
    }
    roads.forEach(road -> label(road, "", "", false));
    String none =
        "no properties name the ends of lines; the options `column edges.source=NAME`, `column edges.target=NAME` would";
    source.note("its vertices were numbered from 1, as " + (doubt != null ? doubt : none));
  }

  /**
   * OSMnx's own name comes first: its "from" and "to" only say in which direction a line is drawn.
   */
  private static List<Integer> candidates(Columns columns, Field field, String osmnx)
      throws InputException {
    return columns.findAll(field).stream()
        .limit(MOST_CANDIDATES)
        .sorted(Comparator.comparing(column -> !columns.label(column).equals(osmnx)))
        .toList();
  }

  private static void label(RoadLine road, String source, String target, boolean reversed) {
    road.startId = reversed ? target : source;
    road.endId = reversed ? source : target;
    road.reversed = reversed;
  }

  /**
   * Labels the roads by two properties, and returns how many have both. A line counts as drawn from
   * its target if the other lines with its two ids are seen more often in that order.
   */
  private int take(String from, String to) {
    Object2IntOpenHashMap<Sighting> seen = new Object2IntOpenHashMap<>();
    List<RoadLine> named = new ArrayList<>();
    for (RoadLine road : roads) {
      String source = id(road, from);
      String target = id(road, to);
      boolean both = !source.isEmpty() && !target.isEmpty();
      label(road, both ? source : "", both ? target : "", false);
      for (int i = 0; both && i < 4; i++) {
        seen.addTo(sighting(road, i < 2, i % 2 == 0), 1);
      }
      if (both) {
        named.add(road);
      }
    }
    for (RoadLine road : named) {
      int straight =
          seen.getInt(sighting(road, false, false)) + seen.getInt(sighting(road, true, true));
      int crossed =
          seen.getInt(sighting(road, false, true)) + seen.getInt(sighting(road, true, false));
      label(road, road.startId, road.endId, crossed > straight);
    }
    return named.size();
  }

  /** In JSON 7.0 is the number 7, and tools write it so where a column has gaps or is a float. */
  private static String id(RoadLine road, String property) {
    String text = road.properties.getOrDefault(property, "");
    return text.endsWith(".0") && !Double.isNaN(Numbers.parse(text))
        ? text.substring(0, text.length() - 2)
        : text;
  }

  private Sighting sighting(RoadLine road, boolean lastId, boolean lastPoint) {
    return new Sighting(lastId ? road.endId : road.startId, surface.spot(road.end(lastPoint)));
  }

  /** Returns how the labels contradict the geometry, or null. */
  private @Nullable String fault() {
    Map<String, double[]> places = new HashMap<>();
    Set<Surface.Spot> taken = new HashSet<>();
    Set<Surface.Spot> lifts = new HashSet<>();
    roads.stream()
        .filter(r -> surface.spot(r.end(false)).equals(surface.spot(r.end(true))))
        .forEach(r -> lifts.add(surface.spot(r.end(false))));
    int balance = 0;
    for (RoadLine road : roads) {
      for (int end = 0; end < 2 && !road.startId.isEmpty(); end++) {
        String id = end == 0 ? road.startId : road.endId;
        double[] point = road.end(end == 1);
        double[] known = places.putIfAbsent(id, point);
        if (known != null && surface.distance(known[0], known[1], point[0], point[1]) > slack) {
          return Texts.quote(id) + " is at another place on line " + road.line;
        }
        Surface.Spot spot = surface.spot(point);
        boolean meets = !taken.add(spot) && !lifts.contains(spot);
        balance += known != null ? 1 : meets ? -1 : 0;
      }
    }
    return balance < 0 ? "most lines that meet have different ids there" : null;
  }
}
