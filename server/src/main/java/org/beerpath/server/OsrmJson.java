package org.beerpath.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.io.Point;
import org.beerpath.io.RoadPoint;
import org.beerpath.io.Route;
import org.beerpath.io.Step;
import org.beerpath.io.Step.Intersection;
import org.beerpath.io.Step.Segment;
import org.beerpath.io.Stop;
import org.beerpath.io.output.JsonObject;
import org.beerpath.io.output.JsonObject.Raw;
import org.beerpath.io.output.RouteFormat;

/**
 * Routes as the objects of OSRM's API. The long lists of numbers, which are most of a reply, are
 * written as text at once.
 */
final class OsrmJson {
  private static final List<String> ANNOTATIONS =
      List.of("distance", "duration", "weight", "speed", "datasources", "nodes");

  /** A simplified line is right to a pixel on a map that shows all of it in so many. */
  private static final int PIXELS = 1024;

  /** A step, with what is worked out once. Its line has two points or more, as clients expect. */
  private record Drawn(Step step, List<Point> line, double metres, double weight) {
    static Drawn of(Step step) {
      List<Point> line = step.line();
      if (line.isEmpty()) {
        throw Refusal.osrm("NoRoute", "the route passes vertices that have no coordinates");
      }
      return new Drawn(step, line, OsrmJson.metres(step), step.weight());
    }
  }

  private final Deadline deadline;
  private final boolean steps;
  private final String geometries;
  private final String overview;
  private final List<String> annotations;

  OsrmJson(OsrmEndpoint call) {
    Query query = call.query;
    deadline = call.exchange.deadline();
    steps = call.flag("steps");
    geometries =
        query.choice("geometries", List.of("polyline", "polyline6", "geojson")).orElse("polyline");
    overview =
        query.choice("overview", List.of("simplified", "full", "false")).orElse("simplified");
    annotations =
        switch (query.optional("annotations").orElse("false")) {
          case "false" -> List.of();
          case "true" -> ANNOTATIONS;
          default -> query.choices("annotations", ANNOTATIONS);
        };
  }

  JsonObject route(Route route) {
    deadline.check();
    List<JsonObject> legs = new ArrayList<>();
    List<List<Point>> lines = new ArrayList<>();
    List<JsonObject> stops = new ArrayList<>();
    List<Drawn> leg = new ArrayList<>();
    double metres = 0;
    for (Step step : route.steps()) {
      leg.add(Drawn.of(step));
      metres += leg.get(leg.size() - 1).metres;
      step.stop().ifPresent(stop -> stops.add(stop(route, stop, step).put("leg", legs.size())));
      if (step.type().equals("arrive")) {
        legs.add(leg(leg));
        lines.add(overview.equals("false") ? List.of() : join(leg.stream().map(Drawn::line)));
        leg.clear();
      }
    }
    JsonObject json = totals(metres, route.beerDistance());
    json.put(
        "weight_name",
        switch (route.unit()) {
          case SECONDS -> "duration";
          case METRES -> "distance";
          case HOPS, UNKNOWN -> "weight";
        });
    if (!overview.equals("false")) {
      json.put("geometry", geometry(overview(lines)));
    }
    return json.put("legs", legs).put("stops", stops).put("detour", tenths(route.detour()));
  }

  /** A network with no lengths of its own is measured along its lines. */
  private static double metres(Step step) {
    return step.lengthM()
        .orElseGet(() -> step.segments().stream().mapToDouble(Segment::length).sum());
  }

  private static JsonObject totals(double metres, double weight) {
    Raw seconds = tenths(weight);
    return new JsonObject()
        .put("distance", tenths(metres))
        .put("duration", seconds)
        .put("weight", seconds);
  }

  private static JsonObject stop(Route route, Stop stop, Step step) {
    return RouteFormat.visit(route, stop)
        .put("location", location(step.line().get(0)))
        .put("duration", tenths(step.weight()));
  }

  /** Each line starts where the one before ends. */
  private static List<Point> join(Stream<List<Point>> lines) {
    List<Point> all = new ArrayList<>();
    lines.forEach(line -> all.addAll(line.subList(all.isEmpty() ? 0 : 1, line.size())));
    return all;
  }

  /** Simplifies leg by leg, so that the line still passes each waypoint. */
  private List<Point> overview(List<List<Point>> legs) {
    List<Point> full = join(legs.stream().map(OsrmJson::twoOrMore));
    if (overview.equals("full")) {
      return full;
    }
    Point start = full.get(0);
    double squeeze = Math.cos(Math.toRadians(start.y()));
    double extent = 0;
    for (Point point : full) {
      double across = Math.abs(Math.IEEEremainder(point.x() - start.x(), 360)) * squeeze;
      extent = Math.max(extent, Math.max(across, Math.abs(point.y() - start.y())));
    }
    double tolerance = extent / PIXELS;
    return join(legs.stream().map(line -> Polyline.simplify(line, tolerance)));
  }

  private static List<Point> twoOrMore(List<Point> line) {
    return line.size() > 1 ? line : List.of(line.get(0), line.get(0));
  }

  private Object geometry(List<Point> points) {
    List<Point> line = twoOrMore(points);
    if (!geometries.equals("geojson")) {
      return Polyline.encode(line, geometries.equals("polyline") ? 1e5 : 1e6);
    }
    StringBuilder text = new StringBuilder("{\"type\":\"LineString\",\"coordinates\":[");
    line.forEach(point -> append(point, text).append(','));
    return new Raw(close(text).append('}').toString());
  }

  private JsonObject leg(List<Drawn> leg) {
    JsonObject json =
        totals(
                leg.stream().mapToDouble(Drawn::metres).sum(),
                leg.stream().mapToDouble(Drawn::weight).sum())
            .put("summary", steps ? summary(leg) : "")
            .put("steps", steps ? leg.stream().map(this::step).toList() : List.of());
    return annotations.isEmpty() ? json : json.put("annotation", annotation(leg));
  }

  /** The two streets that are followed farthest, in the order of travel. */
  private static String summary(List<Drawn> leg) {
    Map<String, Double> metres = new LinkedHashMap<>();
    leg.forEach(
        one -> one.step.name().ifPresent(name -> metres.merge(name, one.metres, Double::sum)));
    List<String> longest =
        metres.keySet().stream()
            .sorted(Comparator.comparingDouble(name -> -metres.getOrDefault(name, 0.0)))
            .limit(2)
            .toList();
    return metres.keySet().stream().filter(longest::contains).collect(Collectors.joining(", "));
  }

  private JsonObject annotation(List<Drawn> leg) {
    List<Segment> all = leg.stream().flatMap(one -> one.step.segments().stream()).toList();
    List<Segment> segments = all.isEmpty() ? List.of(new Segment("", "", 0, 0)) : all;
    JsonObject json = new JsonObject();
    for (String name : annotations) {
      Stream<Segment> each = segments.stream();
      json.put(
          name,
          switch (name) {
            case "distance" -> each.map(one -> Math.rint(1000 * one.length()) / 1000);
            case "duration", "weight" -> each.map(one -> Math.rint(1000 * one.weight()) / 1000);
            case "speed" ->
                each.map(one -> tenths(one.weight() > 0 ? one.length() / one.weight() : 0));
            case "datasources" -> each.map(one -> 0);
            default ->
                Stream.concat(Stream.of(segments.get(0).from()), each.map(Segment::to))
                    .map(OsrmJson::node);
          });
    }
    return json;
  }

  /**
   * Clients know no stop, and take an arrival for the end of a leg. So a stop is a notification,
   * whose destination is the store.
   */
  private JsonObject step(Drawn drawn) {
    Step step = drawn.step;
    JsonObject maneuver =
        new JsonObject()
            .put("type", step.stop().isPresent() ? "notification" : step.type())
            .put("location", location(drawn.line.get(0)))
            .put("bearing_before", step.bearingBefore().orElse(0))
            .put("bearing_after", step.bearingAfter().orElse(0))
            .put("instruction", step.text());
    if (!step.type().equals("depart") && !step.type().equals("arrive")) {
      maneuver.put("modifier", step.modifier().orElse("straight"));
    }
    step.exit().ifPresent(exit -> maneuver.put("exit", exit));
    JsonObject json =
        totals(drawn.metres, drawn.weight)
            .put("name", step.name().equals(step.ref()) ? "" : step.name().orElse(""))
            .put("mode", step.mode())
            .put("maneuver", maneuver)
            .put("geometry", geometry(drawn.line))
            .put("intersections", intersections(drawn));
    step.ref().ifPresent(ref -> json.put("ref", ref.replace(" / ", "; ")));
    step.stop()
        .map(Stop::store)
        .ifPresent(at -> json.put("destinations", at.label()).put("stop", at.id()));
    return json;
  }

  private static Raw intersections(Drawn drawn) {
    StringBuilder text = new StringBuilder("[");
    append(drawn.step.intersection().orElseGet(() -> insideRoad(drawn)), text);
    drawn.step.passed().forEach(passed -> append(passed, text));
    return new Raw(close(text).toString());
  }

  /** The way back and the way on, of which a departure or an arrival has one. -1 is no index. */
  private static Intersection insideRoad(Drawn drawn) {
    Step step = drawn.step;
    int back = (step.bearingBefore().orElse(180) + 180) % 360;
    int on = step.bearingAfter().orElse(step.bearingBefore().orElse(0));
    Point at = drawn.line.get(0);
    return switch (step.type()) {
      case "depart" -> new Intersection(at, List.of(on), List.of(true), -1, 0);
      case "arrive" -> new Intersection(at, List.of(back), List.of(true), 0, -1);
      default -> {
        int out = on < back ? 0 : 1;
        List<Integer> bearings = List.of(Math.min(back, on), Math.max(back, on));
        yield new Intersection(at, bearings, List.of(out == 0, out == 1), 1 - out, out);
      }
    };
  }

  private static void append(Intersection at, StringBuilder text) {
    append(at.location(), text.append("{\"location\":")).append(",\"bearings\":[");
    for (int bearing : at.bearings()) {
      text.append(bearing).append(',');
    }
    close(text).append(",\"entry\":[");
    for (boolean entry : at.entry()) {
      text.append(entry).append(',');
    }
    close(text);
    if (at.in() >= 0) {
      text.append(",\"in\":").append(at.in());
    }
    if (at.out() >= 0) {
      text.append(",\"out\":").append(at.out());
    }
    text.append("},");
  }

  static JsonObject waypoint(RoadPoint road) {
    return new JsonObject()
        .put("name", road.street())
        .put("location", location(road.point()))
        .put("distance", tenths(road.distance()));
  }

  /** The OpenStreetMap node of a vertex's id, such as 12 for "12#2"; 0 if it names none. */
  static long node(String id) {
    String number = id.contains("#") ? id.substring(0, id.indexOf('#')) : id;
    boolean digits = number.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && !number.isEmpty() && number.length() < 19 ? Long.parseLong(number) : 0;
  }

  private static Raw location(Point point) {
    return new Raw(append(point, new StringBuilder()).toString());
  }

  private static StringBuilder append(Point point, StringBuilder text) {
    append(point.x(), 1_000_000, text.append('[')).append(',');
    return append(point.y(), 1_000_000, text).append(']');
  }

  static Raw tenths(double value) {
    return new Raw(append(value, 10, new StringBuilder()).toString());
  }

  /** Appends a number in whole parts of a power of ten, or null if it is not finite. */
  static StringBuilder append(double value, int parts, StringBuilder text) {
    if (!(Math.abs(value) < 1e12)) {
      return text.append(Double.isFinite(value) ? String.valueOf(value) : "null");
    }
    long digits = Math.round(Math.abs(value) * parts);
    int point = text.append(value < 0 && digits > 0 ? "-" : "").append(digits / parts).length();
    text.append(parts + digits % parts).setCharAt(point, '.');
    return text;
  }

  /** Ends an array, each of whose items has been followed by a comma. */
  static StringBuilder close(StringBuilder array) {
    array.setCharAt(array.length() - 1, ']');
    return array;
  }
}
