package org.beerpath.server;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.beerpath.io.NamedPlace;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.output.InfoFormat;
import org.beerpath.io.output.JsonObject;
import org.beerpath.server.Drawing.Layout;
import org.jspecify.annotations.Nullable;

/** What the page asks for, under /page. It is no part of the API, and changes with the page. */
record Page(List<String> profiles, @Nullable Background background) {
  Map<String, Routes.Endpoint> endpoints() {
    return Map.of(
        "/page/network", exchange -> exchange.reply(describe(exchange.snapshot())),
        "/page/tile", Page::tile,
        "/page/places", PageStores::inView,
        "/page/search", PageStores::search,
        "/page/attributes", PageAttributes::list,
        "/page/suggest", PageNames::suggest,
        "/page/nearest", Page::nearest,
        "/page/trip", exchange -> new PageTrip(exchange).show(),
        "/page/download", exchange -> new PageTrip(exchange).download());
  }

  private JsonObject describe(Snapshot snapshot) {
    Drawing drawing = snapshot.drawing();
    Frame frame = drawing.frame();
    double[] bounds = drawing.bounds();
    String info = Reply.text(out -> InfoFormat.JSON.write(snapshot.base(), out));
    JsonObject json =
        new JsonObject()
            .put("version", snapshot.version())
            .put("title", String.valueOf(snapshot.network().file().getFileName()))
            .put("profile", snapshot.name())
            .put("profiles", profiles)
            .put("layout", drawing.layout().name().toLowerCase(Locale.ROOT))
            .put("osm", isOsm(snapshot))
            .put(
                "frame",
                new JsonObject.Raw(List.of(frame.left(), frame.top(), frame.side()).toString()))
            .put("bounds", List.of(List.of(bounds[1], bounds[0]), List.of(bounds[3], bounds[2])))
            .put("info", new JsonObject.Raw(info))
            .put("stores", snapshot.router().stores().size())
            .put("categories", openStoresByCategory(snapshot.router()))
            .put("has_towns", !snapshot.router().gazetteer().towns().isEmpty())
            .put("example", example(snapshot.router()));
    if (background != null && drawing.layout() == Layout.GEOGRAPHIC) {
      json.put("tiles", background.tiles()).put("attribution", background.attribution());
    }
    return json;
  }

  /** A category stays on the list when all its stores are closed. */
  private static Map<String, Integer> openStoresByCategory(Router router) {
    Map<String, Integer> sizes = new TreeMap<>();
    for (Store store : router.allStores()) {
      store.categories().forEach(name -> sizes.merge(name, store.isOpen() ? 1 : 0, Integer::sum));
    }
    return sizes;
  }

  /** The ends of a trip to try: two of the largest towns that roads reach, or else two vertices. */
  private static List<String> example(Router router) {
    List<String> towns =
        router.gazetteer().towns().stream()
            .map(NamedPlace::text)
            .filter(town -> router.problemWith(town).isEmpty())
            .limit(2)
            .toList();
    NetworkMap map = router.map();
    if (towns.size() == 2 || map.vertexCount() == 0) {
      return towns;
    }
    return List.of(map.id(0), map.id(map.vertexCount() / 2));
  }

  /** A point as Leaflet takes it. */
  static List<Double> yx(Point point) {
    return List.of(point.y(), point.x());
  }

  static boolean isOsm(Snapshot snapshot) {
    return snapshot.base().info().format().startsWith("OpenStreetMap");
  }

  private static Reply tile(Exchange exchange) {
    Query query = new Query(exchange, List.of("z", "x", "y", "version"));
    int zoom = query.integer("z", 0, Tile.MAX_ZOOM);
    int column = query.integer("x", 0, (1 << zoom) - 1);
    int row = query.integer("y", 0, (1 << zoom) - 1);
    Tile tile = new Tile(exchange.snapshot().drawing(), zoom, column, row, exchange.deadline());
    boolean current = query.all("version").contains(exchange.snapshot().version());
    exchange
        .replyHeaders()
        .put("Cache-Control", current ? "private, max-age=86400, immutable" : "no-store");
    return exchange.reply(tile.json());
  }

  private static Reply nearest(Exchange exchange) {
    Query query = new Query(exchange, List.of("x", "y"));
    Drawing drawing = exchange.snapshot().drawing();
    if (drawing.layout() != Layout.CIRCLE) {
      throw Refusal.badRequest("the network is not drawn on a circle");
    }
    String id = drawing.nearestOnCircle(query.number("x"), query.number("y"));
    return exchange.reply(new JsonObject().put("id", id));
  }
}
