package org.beerpath.server;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beerpath.io.Errand;
import org.beerpath.io.NamedPlace;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.Route;
import org.beerpath.io.Stop;
import org.beerpath.io.Store;
import org.beerpath.io.output.JsonObject;
import org.beerpath.io.output.RouteFormat;
import org.beerpath.server.Drawing.Layout;

/**
 * The trip that the page asks for. Each {@code stop} is a row of its list: {@code category:NAME},
 * with no name for any store; {@code store:ID} for one that the visitor chose; or {@code
 * place:TEXT} for a waypoint, which is passed over while it has no text. The stores of {@code
 * category} are ranked for a single stop, and are where a {@code range} is filled up.
 */
final class PageTrip {
  private static final List<String> PARAMETERS =
      List.of(
          ("from to stop category order depart reach where known_hours range start_range power"
                  + " format")
              .split(" "));
  private static final String CATEGORY = "category:";
  private static final String STORE = "store:";
  private static final String PLACE = "place:";
  private static final int RANKED = 5;

  private final Exchange exchange;
  private final Snapshot snapshot;
  private final Query query;
  private final List<String> rows;

  /** The numbers of the rows that are stops at a store. */
  private final int[] visits;

  PageTrip(Exchange exchange) {
    this.exchange = exchange;
    snapshot = exchange.snapshot();
    query = new Query(exchange, PARAMETERS);
    rows = query.all("stop");
    visits = IntStream.range(0, rows.size()).filter(i -> !rows.get(i).startsWith(PLACE)).toArray();
  }

  Reply download() {
    String format = query.choice("format", List.of("gpx", "geojson")).orElse("geojson");
    return RouteEndpoint.reply(exchange, query.route(errand(false)), format);
  }

  /** Describes the ends and each row, and the route if they allow one. */
  Reply show() {
    JsonObject json =
        new JsonObject()
            .put("version", snapshot.version())
            .put("from", place(query.optional("from").orElse("")))
            .put("to", place(query.optional("to").orElse("")))
            .put("rows", rows.stream().map(this::describeRow));
    if (query.has("from") && query.has("to") && rows.stream().noneMatch(this::isMissing)) {
      addRoute(json);
    }
    return exchange.reply(json);
  }

  private void addRoute(JsonObject json) {
    boolean ranked = visits.length == 1 && !query.has("range");
    boolean pinned = rows.stream().anyMatch(row -> row.startsWith(STORE));
    Route ranking = ranked ? query.route(errand(true).withSteps().withTop(RANKED)) : null;
    Route route = ranking != null && !pinned ? ranking : query.route(errand(false).withSteps());
    Drawing drawing = snapshot.drawing();
    boolean circle = drawing.layout() == Layout.CIRCLE;
    List<Point> line = circle ? drawing.through(route.path()) : route.line();
    List<Point> direct = circle ? drawing.through(route.directPath()) : route.directLine();
    json.put("route", new JsonObject.Raw(Reply.text(out -> RouteFormat.JSON.write(route, out))))
        .put("line", line.stream().map(Page::yx))
        .put("direct", direct.stream().map(Page::yx))
        .put("visits", route.visits().stream().map(this::describe))
        .put("stops", ranking == null ? List.of() : ranking.stops().stream().map(this::describe));
  }

  private static String name(String row) {
    return row.substring(row.indexOf(':') + 1);
  }

  /** The trip past every row. If it is to be ranked, its stop is at any store of the category. */
  private Request errand(boolean ranked) {
    Request request = query.request();
    Errand errand = request.errand().orElse(Errand.of());
    // A range chooses its own stops, among the stores of the category.
    boolean ownStops = query.has("range") && visits.length == 1;
    for (String row : rows) {
      if (row.startsWith(PLACE)) {
        errand = row.equals(PLACE) ? errand : errand.via(name(row));
      } else if (row.startsWith(STORE) && !ranked) {
        errand = errand.visitStore(name(row));
      } else if (!ownStops) {
        boolean unnamed = ranked || query.has("category") || row.equals(CATEGORY);
        errand = unnamed ? errand.visit() : errand.visit(name(row));
      }
    }
    errand = query.choice("order", List.of("any")).isPresent() ? errand.anyOrder() : errand;
    errand =
        visits.length == 0 && !rows.isEmpty() && !query.has("range") ? errand.direct() : errand;
    return request.withErrand(errand);
  }

  /** The store that a row names, if the network has it and it is not closed. */
  private Optional<Store> chosen(String row) {
    return Optional.of(row)
        .filter(text -> text.startsWith(STORE))
        .flatMap(snapshot.router().gazetteer()::find)
        .flatMap(NamedPlace::store)
        .filter(Store::isOpen);
  }

  /** Whether a row names a store or a category that cannot be had. */
  private boolean isMissing(String row) {
    if (row.startsWith(CATEGORY)) {
      return !row.equals(CATEGORY) && !snapshot.categories().contains(name(row));
    }
    return row.startsWith(STORE) && chosen(row).isEmpty();
  }

  private JsonObject describeRow(String row) {
    if (row.startsWith(PLACE)) {
      return place(name(row));
    }
    return chosen(row)
        .map(store -> PageStores.located(store, snapshot))
        .orElseGet(() -> new JsonObject().put("missing", isMissing(row)));
  }

  private JsonObject place(String text) {
    return text.isEmpty() ? new JsonObject() : PageNames.place(snapshot, text);
  }

  /** A stop, with the row that it serves. Those of a range serve none. */
  private JsonObject describe(Stop stop) {
    boolean ofRow = !query.has("range") && stop.visit() < visits.length;
    return PageStores.located(stop.store(), snapshot)
        .put("row", ofRow ? visits[stop.visit()] : null)
        .put("detour", stop.detour())
        .put("wait", stop.waiting());
  }
}
