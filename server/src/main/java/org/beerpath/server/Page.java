package org.beerpath.server;

import com.fasterxml.jackson.core.JsonGenerator;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.beerpath.io.Point;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Stop;
import org.beerpath.io.Store;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.output.InfoFormat;
import org.beerpath.io.output.RouteFormat;
import org.beerpath.server.Drawing.Layout;
import org.jspecify.annotations.Nullable;

/**
 * What the page asks for, under /page. It is no part of the API, and changes with the page. Points
 * are [y, x], as Leaflet takes them.
 */
final class Page {
  private static final int STOPS = 5;
  private static final int NAMED_VERTICES = 120;

  /** A view shows one store in each cell of a grid that is at most this many cells across. */
  private static final int STORE_CELLS = 48;

  private final Reloader network;
  private final String title;
  private final @Nullable Background background;
  private final Limits limits;

  Page(Reloader network, Path file, @Nullable Background background, Limits limits) {
    this.network = network;
    this.background = background;
    this.limits = limits;
    title = String.valueOf(file.getFileName());
  }

  void addTo(RoutesConfig routes) {
    Assets.addTo(routes, background);
    routes.get("/page/network", context -> describe(context, network.current()));
    routes.get("/page/tile", context -> tile(context, network.current()));
    routes.get("/page/places", context -> places(context, network.current()));
    routes.get("/page/nearest", context -> nearest(context, network.current()));
    routes.get("/page/trip", context -> trip(context, network.current()));
  }

  private void describe(Context context, Snapshot snapshot) {
    Drawing drawing = snapshot.drawing();
    Frame frame = drawing.frame();
    double[] bounds = drawing.bounds();
    Replies.sendObject(
        context,
        json -> {
          json.writeStringField("version", snapshot.version());
          json.writeStringField("title", title);
          json.writeStringField("layout", drawing.layout().name().toLowerCase(Locale.ROOT));
          json.writeBooleanField("osm", isOsm(snapshot));
          json.writeFieldName("frame");
          json.writeArray(new double[] {frame.left(), frame.top(), frame.side()}, 0, 3);
          Point least = new Point(bounds[0], bounds[1]);
          line(json, "bounds", List.of(least, new Point(bounds[2], bounds[3])));
          json.writeFieldName("info");
          json.writeRawValue(Replies.text(out -> InfoFormat.JSON.write(snapshot.router(), out)));
          int count = snapshot.router().map().vertexCount();
          if (count > 0) {
            json.writeStringField("first_id", snapshot.router().map().id(0));
            json.writeStringField("middle_id", snapshot.router().map().id(count / 2));
          }
          if (background != null && drawing.layout() == Layout.GEOGRAPHIC) {
            json.writeStringField("tiles", background.tiles());
            json.writeStringField("attribution", background.attribution());
          }
        });
  }

  private static boolean isOsm(Snapshot snapshot) {
    return snapshot.router().info().format().startsWith("OpenStreetMap");
  }

  private void tile(Context context, Snapshot snapshot) {
    Deadline deadline = new Deadline(limits.work());
    Query query = new Query(context, List.of("z", "x", "y", "version"));
    int zoom = query.integer("z", 0, Tile.MAX_ZOOM);
    int last = (1 << zoom) - 1;
    int column = query.integer("x", 0, last);
    Tile tile = new Tile(snapshot.drawing(), zoom, column, query.integer("y", 0, last), deadline);
    boolean current = query.all("version").contains(snapshot.version());
    context.header("Cache-Control", current ? "private, max-age=86400, immutable" : "no-store");
    Replies.sendObject(context, tile::write);
  }

  /** The stores in a view, and its vertices if they are few and their ids mean something. */
  private static void places(Context context, Snapshot snapshot) {
    Query query = new Query(context, List.of("west", "north", "east", "south", "category"));
    Drawing drawing = snapshot.drawing();
    Frame frame = drawing.frame();
    Box view =
        new Box(
            frame.across(query.number("west")),
            frame.down(query.number("north")),
            frame.across(query.number("east")),
            frame.down(query.number("south")));
    List<Store> stores = query.select(snapshot).stores();
    int[] vertices = isOsm(snapshot) ? new int[0] : drawing.fewVerticesIn(view, NAMED_VERTICES);
    Replies.sendObject(
        context,
        json -> {
          json.writeStringField("version", snapshot.version());
          json.writeArrayFieldStart("stores");
          spacedStores(json, drawing, view, stores);
          json.writeEndArray();
          json.writeArrayFieldStart("vertices");
          for (int vertex : vertices) {
            place(json, snapshot.router().map().id(vertex), null, drawing.position(vertex));
          }
          json.writeEndArray();
        });
  }

  /** Cells are fixed in the frame and a power of two wide, so panning shows the same stores. */
  private static void spacedStores(JsonGenerator json, Drawing drawing, Box view, List<Store> all)
      throws IOException {
    double extent = Math.max(view.right() - view.left(), view.bottom() - view.top());
    double cell = Math.scalb(2.0, Math.getExponent(extent / STORE_CELLS));
    boolean crowded = all.size() > STORE_CELLS * STORE_CELLS / 4;
    Set<Point> taken = new HashSet<>();
    for (Store store : all) {
      Optional<Point> at = drawing.position(store).filter(point -> drawing.isIn(view, point));
      if (at.isPresent()) {
        double column = Math.floor(drawing.frame().across(at.get().x()) / cell);
        double row = Math.floor(drawing.frame().down(at.get().y()) / cell);
        if (!crowded || taken.add(new Point(column, row))) {
          place(json, store.id(), store.name().orElse(null), at);
        }
      }
    }
  }

  private static void nearest(Context context, Snapshot snapshot) {
    Query query = new Query(context, List.of("x", "y"));
    Drawing drawing = snapshot.drawing();
    if (drawing.layout() != Layout.CIRCLE) {
      throw Refusal.badRequest("the network is not drawn on a circle");
    }
    String id = drawing.nearestOnCircle(query.number("x"), query.number("y"));
    Replies.sendObject(context, json -> json.writeStringField("id", id));
  }

  /** The best stops, and the way past the first or past the one that via names. */
  private static void trip(Context context, Snapshot snapshot) {
    Query query = new Query(context, List.of("from", "to", "category", "via"));
    Drawing drawing = snapshot.drawing();
    Optional<String> from = query.optional("from");
    Optional<String> to = query.optional("to");
    Router router = query.select(snapshot);
    Replies.sendObject(
        context,
        json -> {
          json.writeStringField("version", snapshot.version());
          end(json, "from", from, snapshot);
          end(json, "to", to, snapshot);
          if (from.isEmpty() || to.isEmpty()) {
            return;
          }
          Route best = router.route(from.get(), to.get(), STOPS, Double.POSITIVE_INFINITY);
          Route taken = best;
          if (query.has("via")) {
            StoreFilter via = StoreFilter.standard().only(List.of(query.required("via")));
            taken = snapshot.select(via).route(from.get(), to.get());
          }
          ways(json, drawing, taken);
          json.writeArrayFieldStart("stops");
          for (Stop stop : best.stops()) {
            stop(json, drawing, stop);
          }
          json.writeEndArray();
        });
  }

  /** Where an end is, if it is a vertex, and what is wrong with it, if anything. */
  private static void end(
      JsonGenerator json, String name, Optional<String> place, Snapshot snapshot)
      throws IOException {
    json.writeObjectFieldStart(name);
    point(json, place.flatMap(snapshot.drawing()::position));
    json.writeStringField("problem", place.flatMap(snapshot.router()::problemWith).orElse(null));
    json.writeEndObject();
  }

  private static void ways(JsonGenerator json, Drawing drawing, Route route) throws IOException {
    json.writeFieldName("route");
    json.writeRawValue(Replies.text(out -> RouteFormat.JSON.write(route, out)));
    boolean circle = drawing.layout() == Layout.CIRCLE;
    line(json, "line", circle ? drawing.through(route.path()) : route.line());
    line(json, "direct", circle ? drawing.through(route.directPath()) : route.directLine());
    if (!route.stops().isEmpty()) {
      json.writeFieldName("stop");
      stop(json, drawing, route.stops().get(0));
    }
  }

  private static void stop(JsonGenerator json, Drawing drawing, Stop stop) throws IOException {
    Store store = stop.store();
    json.writeStartObject();
    json.writeStringField("id", store.id());
    json.writeStringField("name", store.name().orElse(null));
    json.writeStringField("category", String.join(", ", store.categories()));
    Replies.number(json, "detour", stop.detour());
    point(json, drawing.position(store));
    json.writeEndObject();
  }

  private static void place(
      JsonGenerator json, String id, @Nullable String name, Optional<Point> at) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", id);
    json.writeStringField("name", name);
    point(json, at);
    json.writeEndObject();
  }

  private static void point(JsonGenerator json, Optional<Point> at) throws IOException {
    if (at.isPresent()) {
      json.writeFieldName("at");
      point(json, at.get());
    }
  }

  private static void point(JsonGenerator json, Point point) throws IOException {
    json.writeStartArray();
    Replies.number(json, point.y());
    Replies.number(json, point.x());
    json.writeEndArray();
  }

  private static void line(JsonGenerator json, String name, List<Point> line) throws IOException {
    json.writeArrayFieldStart(name);
    for (Point point : line) {
      point(json, point);
    }
    json.writeEndArray();
  }
}
