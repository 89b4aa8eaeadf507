package org.beerpath.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.Corridor;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Route;
import org.beerpath.io.Step;
import org.beerpath.io.Stop;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.beerpath.io.Waypoint;
import org.beerpath.io.input.Coordinates;

/**
 * Writes feature collections. Planar coordinates are written as they are, with the {@code crs} that
 * they came with.
 */
public final class GeoJson {
  private final Coordinates kind;
  private final JsonObject collection = new JsonObject().put("type", "FeatureCollection");

  private GeoJson(Coordinates kind, Optional<String> crs, Optional<String> credit) {
    if (kind == Coordinates.NONE) {
      throw new IllegalArgumentException("GeoJSON needs coordinates, and the network has none");
    }
    this.kind = kind;
    crs.map(name -> new JsonObject().put("name", name))
        .map(name -> new JsonObject().put("type", "name").put("properties", name))
        .ifPresent(system -> collection.put("crs", system));
    credit.ifPresent(text -> collection.put("attribution", text));
  }

  /**
   * The beer path, which has no geometry if there is none, and then each stop, waypoint and step.
   */
  static void writeRoute(Route route, Writer out) throws IOException {
    GeoJson geo = new GeoJson(route.coordinates(), route.crs(), route.credit());
    JsonObject summary = withStore(RouteJson.summary(route, properties("route")), route.store());
    RouteJson.warnings(route).ifPresent(text -> summary.put("warnings", text));
    double[] line =
        route.line().stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
    List<JsonObject> features = new ArrayList<>(List.of(feature(summary, geo.line(line))));
    boolean several = route.visits().size() > 1;
    for (Stop stop : several ? route.visits() : route.stops()) {
      JsonObject own = properties("store").put(several ? "order" : "rank", features.size());
      own = several ? RouteJson.visit(route, stop, own) : RouteJson.stop(route, stop, own);
      Optional<Point> point = stop.store().point();
      features.add(feature(own, point.map(at -> geometry("Point", geo.position(at.x(), at.y())))));
    }
    for (Waypoint via : route.waypoints()) {
      features.add(
          feature(
              RouteJson.waypoint(route, via, properties("waypoint")),
              via.point().map(at -> geometry("Point", geo.position(at.x(), at.y())))));
    }
    for (Step step : route.listsSteps() ? route.steps() : List.<Step>of()) {
      features.add(
          feature(
              RouteJson.step(route, step, properties("step")),
              step.location().map(at -> geometry("Point", geo.position(at.x(), at.y())))));
    }
    geo.write(features.stream(), out);
  }

  /**
   * Writes each road with the beer distance and the store of its end that has the lesser.
   *
   * @param tree what {@link org.beerpath.io.Router#tree} gave for the map's network
   * @throws IllegalArgumentException if the network has no coordinates
   */
  public static void writeTree(NetworkMap map, Trips tree, Writer out) throws IOException {
    GeoJson geo = new GeoJson(map.coordinates(), map.crs(), map.credit());
    geo.write(
        IntStream.range(0, map.roadCount()).boxed().flatMap(road -> geo.road(map, tree, road)),
        out);
  }

  /**
   * Writes each road of a corridor and then each store, the best first, all with their detours. The
   * collection itself has the trip's status and distance.
   *
   * @throws IllegalArgumentException if the network has no coordinates
   */
  public static void writeCorridor(Corridor corridor, Writer out) throws IOException {
    Route route = corridor.route();
    GeoJson geo = new GeoJson(route.coordinates(), route.crs(), route.credit());
    Stream<JsonObject> roads =
        IntStream.range(0, corridor.roadCount()).mapToObj(i -> geo.road(corridor.road(i)));
    Stream<JsonObject> stores =
        route.stops().stream()
            .map(stop -> geo.store(stop.store(), RouteJson.stop(route, stop, properties("store"))));
    JsonObject all = geo.collection;
    all.put("status", route.status().label()).put("distance", route.distance());
    route.problem().ifPresent(problem -> all.put("message", problem));
    all.put("features", Stream.concat(roads, stores)).write(out);
  }

  /** A point for each store, with its id, its name and its numbers. */
  static void writeStoreRows(
      NetworkMap map, List<String> columns, List<StoreRows.Row> rows, Writer out)
      throws IOException {
    GeoJson geo = new GeoJson(map.coordinates(), map.crs(), map.credit());
    geo.write(rows.stream().map(row -> geo.store(row.store(), row.properties(columns))), out);
  }

  private JsonObject road(Corridor.Road road) {
    JsonObject own = properties("road").put("source", road.source()).put("target", road.target());
    double[] line =
        road.line().stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
    return feature(own.put("detour", road.detour()), line(line));
  }

  private JsonObject store(Store store, JsonObject own) {
    return feature(own, store.point().map(at -> geometry("Point", position(at.x(), at.y()))));
  }

  /** The feature of a road; none if the road has no line. */
  private Stream<JsonObject> road(NetworkMap map, Trips tree, int road) {
    int source = map.source(road);
    int target = map.target(road);
    int order = Double.compare(tree.beerDistance(source), tree.beerDistance(target));
    boolean atSource = order == 0 ? tree.distance(source) <= tree.distance(target) : order < 0;
    int end = atSource ? source : target;
    JsonObject own =
        properties("road")
            .put("source", map.id(source))
            .put("target", map.id(target))
            .put("status", tree.status(end).label())
            .put("distance", tree.distance(end))
            .put("beer_distance", tree.beerDistance(end));
    Optional<JsonObject> line = line(map.line(road));
    return line.isEmpty()
        ? Stream.empty()
        : Stream.of(feature(withStore(own, tree.store(end)), line));
  }

  private void write(Stream<JsonObject> features, Writer out) throws IOException {
    collection.put("features", features).write(out);
  }

  private static JsonObject feature(JsonObject own, Optional<JsonObject> geometry) {
    return new JsonObject().put("type", "Feature").put("properties", own).put("geometry", geometry);
  }

  private static JsonObject properties(String role) {
    return new JsonObject().put("kind", role);
  }

  private static JsonObject withStore(JsonObject own, Optional<Store> store) {
    return own.put("store", store.map(Store::id)).put("store_name", store.flatMap(Store::name));
  }

  private static JsonObject geometry(String type, List<?> coordinates) {
    return new JsonObject().put("type", type).put("coordinates", coordinates);
  }

  /** The geometry of a line that is given as x and y in turn; none if it has no point. */
  private Optional<JsonObject> line(double[] line) {
    if (line.length == 0) {
      return Optional.empty();
    }
    List<double[]> parts = kind == Coordinates.GEOGRAPHIC ? Antimeridian.cut(line) : List.of(line);
    return Optional.of(
        parts.size() == 1
            ? geometry("LineString", positions(parts.get(0)))
            : geometry("MultiLineString", parts.stream().map(this::positions).toList()));
  }

  /** A single point is repeated, as a LineString has two positions or more. */
  private List<List<Double>> positions(double[] line) {
    List<List<Double>> positions = new ArrayList<>();
    for (int i = 0; i < line.length; i += 2) {
      positions.add(position(line[i], line[i + 1]));
    }
    return positions.size() == 1 ? Collections.nCopies(2, positions.get(0)) : positions;
  }

  private List<Double> position(double x, double y) {
    return List.of(Decimal.coordinate(x, kind), Decimal.coordinate(y, kind));
  }
}
