package org.beerpath.server;

import java.util.List;
import java.util.Optional;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.Route;
import org.beerpath.io.Stop;
import org.beerpath.io.Store;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.output.JsonObject;
import org.beerpath.io.output.RouteFormat;
import org.beerpath.server.Drawing.Layout;

/**
 * The trip that the page asks for. Each {@code stop} is {@code category:NAME}, with no name for any
 * store, or {@code store:ID} for one that the visitor chose. With a single stop, the best stores of
 * {@code category} are ranked as well.
 */
final class PageTrip {
  private static final List<String> PARAMETERS =
      List.of("from", "to", "stop", "category", "order", "depart", "reach", "format");
  private static final String CATEGORY = "category:";
  private static final String STORE = "store:";
  private static final int RANKED = 5;

  private final Exchange exchange;
  private final Snapshot snapshot;
  private final Query query;
  private final List<String> stops;

  /** The category, the time of leaving and the reach, if there are any. */
  private final Request conditions;

  PageTrip(Exchange exchange) {
    this.exchange = exchange;
    snapshot = exchange.snapshot();
    query = new Query(exchange, PARAMETERS);
    stops = query.all("stop");
    conditions = query.request();
  }

  Reply download() {
    String format = query.choice("format", List.of("gpx", "geojson")).orElse("geojson");
    return RouteEndpoint.reply(exchange, errand(), format);
  }

  Reply show() {
    Drawing drawing = snapshot.drawing();
    List<String> ids =
        stops.stream().filter(stop -> stop.startsWith(STORE)).map(PageTrip::name).toList();
    List<Store> chosen =
        ids.isEmpty()
            ? List.of()
            : snapshot.router().select(StoreFilter.standard().only(ids)).stores();
    JsonObject json =
        new JsonObject()
            .put("version", snapshot.version())
            .put("from", end("from"))
            .put("to", end("to"))
            .put("chosen", chosen.stream().map(store -> PageStores.describe(store, drawing)));
    if (query.has("from") && query.has("to")) {
      Route ranking = stops.size() > 1 ? null : query.route(conditions.withTop(RANKED));
      Route route = ranking != null && ids.isEmpty() ? ranking : errand();
      boolean circle = drawing.layout() == Layout.CIRCLE;
      List<Point> line = circle ? drawing.through(route.path()) : route.line();
      List<Point> direct = circle ? drawing.through(route.directPath()) : route.directLine();
      json.put("route", new JsonObject.Raw(Reply.text(out -> RouteFormat.JSON.write(route, out))))
          .put("line", line.stream().map(Page::yx))
          .put("direct", direct.stream().map(Page::yx))
          .put("visits", route.visits().stream().map(this::describe))
          .put("stops", ranking == null ? List.of() : ranking.stops().stream().map(this::describe));
    }
    return exchange.reply(json);
  }

  private static String name(String stop) {
    return stop.substring(stop.indexOf(':') + 1);
  }

  /** The best trip that makes every stop. */
  private Route errand() {
    Errand errand = conditions.errand().orElse(Errand.of());
    for (String stop : stops) {
      if (stop.startsWith(STORE)) {
        errand = errand.visitStore(name(stop));
      } else {
        errand = stop.equals(CATEGORY) ? errand.visit() : errand.visit(name(stop));
      }
    }
    errand = query.choice("order", List.of("any")).isPresent() ? errand.anyOrder() : errand;
    return query.route(Request.of().withErrand(errand));
  }

  /** Where an end is, if it is a vertex, and what is wrong with it, if anything. */
  private JsonObject end(String name) {
    Optional<String> place = query.optional(name);
    return new JsonObject()
        .put("at", place.flatMap(snapshot.drawing()::position).map(Page::yx))
        .put("problem", place.flatMap(snapshot.router()::problemWith));
  }

  private JsonObject describe(Stop stop) {
    JsonObject store = PageStores.describe(stop.store(), snapshot.drawing());
    return store.put("detour", stop.detour()).put("wait", stop.waiting());
  }
}
