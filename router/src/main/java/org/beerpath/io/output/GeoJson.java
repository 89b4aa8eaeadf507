package org.beerpath.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Route;
import org.beerpath.io.Stop;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.beerpath.io.input.Coordinates;

/** Writes feature collections. Planar coordinates are written as they are. */
public final class GeoJson {
  private final JsonGenerator json;
  private final Coordinates kind;

  private GeoJson(JsonGenerator json, Coordinates kind) {
    this.json = json;
    this.kind = kind;
  }

  private interface Features {
    void write(GeoJson out) throws IOException;
  }

  private static void collection(Coordinates kind, Writer out, Features features)
      throws IOException {
    if (kind == Coordinates.NONE) {
      throw new IllegalArgumentException("GeoJSON needs coordinates, and the network has none");
    }
    Json.object(
        out,
        json -> {
          json.writeStringField("type", "FeatureCollection");
          json.writeArrayFieldStart("features");
          features.write(new GeoJson(json, kind));
          json.writeEndArray();
        });
  }

  /** The beer path, which has no geometry if there is none, and then each stop. */
  static void writeRoute(Route route, Writer out) throws IOException {
    collection(route.coordinates(), out, features -> features.route(route));
  }

  private void route(Route route) throws IOException {
    startFeature("route");
    RouteJson.summary(route, json);
    store(route.store());
    List<Point> points = route.line();
    double[] line = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      line[2 * i] = points.get(i).x();
      line[2 * i + 1] = points.get(i).y();
    }
    endWithLine(line);
    boolean several = route.visits().size() > 1;
    int number = 0;
    for (Stop stop : several ? route.visits() : route.stops()) {
      startFeature("store");
      json.writeNumberField(several ? "order" : "rank", ++number);
      if (several) {
        RouteJson.visit(route, stop, json);
      } else {
        RouteJson.stop(route, stop, json);
      }
      endWithPoint(stop.store().point());
    }
  }

  /**
   * Writes each road with the beer distance and the store of its end that has the lesser.
   *
   * @param tree what {@link org.beerpath.io.Router#tree} gave for the map's network
   * @throws IllegalArgumentException if the network has no coordinates
   */
  public static void writeTree(NetworkMap map, Trips tree, Writer out) throws IOException {
    collection(map.coordinates(), out, features -> features.tree(map, tree));
  }

  private void tree(NetworkMap map, Trips tree) throws IOException {
    for (int road = 0; road < map.roadCount(); road++) {
      double[] line = map.line(road);
      if (line.length == 0) {
        continue;
      }
      int source = map.source(road);
      int target = map.target(road);
      int order = Double.compare(tree.beerDistance(source), tree.beerDistance(target));
      boolean atSource = order == 0 ? tree.distance(source) <= tree.distance(target) : order < 0;
      int end = atSource ? source : target;
      startFeature("road");
      json.writeStringField("source", map.id(source));
      json.writeStringField("target", map.id(target));
      json.writeStringField("status", tree.status(end).label());
      Json.number(json, "distance", tree.distance(end));
      Json.number(json, "beer_distance", tree.beerDistance(end));
      store(tree.store(end));
      endWithLine(line);
    }
  }

  private void store(Optional<Store> store) throws IOException {
    json.writeStringField("store", store.map(Store::id).orElse(null));
    json.writeStringField("store_name", store.flatMap(Store::name).orElse(null));
  }

  /** Leaves the properties open. */
  private void startFeature(String role) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", role);
  }

  private void endWithLine(double[] line) throws IOException {
    List<double[]> parts = kind == Coordinates.GEOGRAPHIC ? Antimeridian.cut(line) : List.of(line);
    if (startGeometry(parts.size() == 1 ? "LineString" : "MultiLineString", line.length > 0)) {
      if (parts.size() == 1) {
        positions(parts.get(0));
      } else {
        json.writeStartArray();
        for (double[] part : parts) {
          positions(part);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void positions(double[] line) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < line.length; i += 2) {
      position(line[i], line[i + 1]);
    }
    if (line.length == 2) {
      position(line[0], line[1]); // a LineString has two positions or more
    }
    json.writeEndArray();
  }

  private void endWithPoint(Optional<Point> point) throws IOException {
    if (startGeometry("Point", point.isPresent())) {
      position(point.orElseThrow().x(), point.orElseThrow().y());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private boolean startGeometry(String type, boolean exists) throws IOException {
    json.writeEndObject();
    json.writeFieldName("geometry");
    if (exists) {
      json.writeStartObject();
      json.writeStringField("type", type);
      json.writeFieldName("coordinates");
    } else {
      json.writeNull();
    }
    return exists;
  }

  private void position(double x, double y) throws IOException {
    json.writeStartArray();
    json.writeNumber(Json.coordinate(x, kind));
    json.writeNumber(Json.coordinate(y, kind));
    json.writeEndArray();
  }
}
