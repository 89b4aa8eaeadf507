package org.beerpath.server;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.Gazetteer;
import org.beerpath.io.NamedPlace;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.output.JsonObject;

/** Places in words, for the page: what a text may mean, and what a point is called. */
final class PageNames {
  private static final int SUGGESTED = 7;

  /** The ids of a network are suggested only up to this size, as each search scans them. */
  private static final int SCANNED_IDS = 20_000;

  private static final Point NOWHERE = new Point(Double.NaN, Double.NaN);

  private PageNames() {}

  /** The places that fit what has been typed so far; of equals, the nearest to x and y first. */
  static Reply suggest(Exchange exchange) {
    Query query = new Query(exchange, List.of("name", "x", "y"));
    exchange.deadline().check();
    List<JsonObject> places = fitting(exchange.snapshot(), query.required("name"), centre(query));
    return exchange.reply(new JsonObject().put("places", places));
  }

  /** The middle of the visitor's map, if there is one. */
  static Point centre(Query query) {
    return query.has("x") ? new Point(query.number("x"), query.number("y")) : NOWHERE;
  }

  private static List<JsonObject> fitting(Snapshot snapshot, String typed, Point near) {
    Router router = snapshot.router();
    NetworkMap map = router.map();
    boolean scanned = !Page.isOsm(snapshot) && map.vertexCount() <= SCANNED_IDS;
    Stream<JsonObject> ids =
        IntStream.range(0, scanned ? map.vertexCount() : 0)
            .mapToObj(map::id)
            .filter(id -> holds(id, typed))
            .map(id -> new JsonObject().put("text", id).put("name", id));
    Stream<JsonObject> named =
        router.gazetteer().suggest(typed, SUGGESTED, near).stream().map(PageNames::describe);
    return Stream.concat(named, ids).limit(SUGGESTED).toList();
  }

  static boolean holds(String id, String typed) {
    return id.toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT));
  }

  private static JsonObject describe(NamedPlace place) {
    List<String> kinds =
        place
            .store()
            .map(Store::categories)
            .orElseGet(() -> List.of(place.kind().name().toLowerCase(Locale.ROOT)));
    return new JsonObject()
        .put("text", place.text())
        .put("name", place.name())
        .put("categories", kinds)
        .put("address", Stream.concat(place.street().stream(), place.town().stream()));
  }

  /** The street and the town of a point, as far as they are known. */
  static List<String> address(Router router, Optional<Point> point) {
    Gazetteer names = router.gazetteer();
    return Stream.concat(
            point.flatMap(names::streetAt).stream(), point.flatMap(names::townAt).stream())
        .toList();
  }

  /**
   * An end or a waypoint: where it is, and what to show in place of a text that says nothing to a
   * person. If it is wrong, the cause, and the places that may have been meant.
   */
  static JsonObject place(Snapshot snapshot, String text) {
    Router router = snapshot.router();
    Optional<NamedPlace> named = router.gazetteer().find(text);
    Optional<Store> store = named.flatMap(NamedPlace::store);
    Optional<Point> at =
        store
            .flatMap(snapshot.drawing()::position)
            .or(() -> snapshot.drawing().position(text))
            .or(() -> router.gazetteer().position(text));
    JsonObject json = new JsonObject().put("at", at.map(Page::yx));
    Optional<String> problem = router.problemWith(text);
    if (problem.isPresent()) {
      List<JsonObject> meant = at.isPresent() ? List.of() : fitting(snapshot, text, NOWHERE);
      return json.put("problem", problem).put("meant", meant);
    }
    if (store.isPresent() && text.startsWith("store:")) {
      return json.put("label", store.get().label()).put("address", address(router, at));
    }
    boolean ownId = !Page.isOsm(snapshot) && router.map().vertex(text) >= 0;
    return named.isPresent() || ownId ? json : json.put("address", address(router, at));
  }
}
