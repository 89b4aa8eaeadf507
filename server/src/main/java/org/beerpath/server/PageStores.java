package org.beerpath.server;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.output.JsonObject;

/** The stores that the page shows: those in a view, and those that a search by name finds. */
final class PageStores {
  private static final int NAMED_VERTICES = 120;
  private static final int FOUND = 8;

  /** A search takes this many, as some of them may be closed. */
  private static final int CANDIDATES = 100;

  /** A view shows one store in each cell of a grid that is at most this many cells across. */
  private static final int STORE_CELLS = 48;

  private static final List<String> IN_VIEW =
      List.of("west", "north", "east", "south", "category", "where", "known_hours", "depart");

  private PageStores() {}

  /**
   * The stores and names in a view, and its vertices if they are few and their ids mean something.
   */
  static Reply inView(Exchange exchange) {
    Snapshot snapshot = exchange.snapshot();
    Query query = new Query(exchange, IN_VIEW);
    Drawing drawing = snapshot.drawing();
    Frame frame = drawing.frame();
    Box view =
        new Box(
            frame.across(query.number("west")),
            frame.down(query.number("north")),
            frame.across(query.number("east")),
            frame.down(query.number("south")));
    StoreFilter filter = Request.parse(query).filter();
    List<Store> stores = spaced(drawing, view, snapshot.router().select(filter).stores());
    int[] vertices =
        Page.isOsm(snapshot) ? new int[0] : drawing.fewVerticesIn(view, NAMED_VERTICES);
    List<JsonObject> named = new ArrayList<>();
    for (int vertex : vertices) {
      String id = snapshot.router().map().id(vertex);
      named.add(new JsonObject().put("id", id).put("at", drawing.position(vertex).map(Page::yx)));
    }
    return exchange.reply(
        new JsonObject()
            .put("stores", timed(stores, query, snapshot, store -> describe(store, drawing)))
            .put("towns", MapLabels.towns(snapshot.router(), drawing, view))
            .put("streets", MapLabels.streets(snapshot.router().map(), drawing, view))
            .put("version", snapshot.version())
            .put("vertices", named));
  }

  /** Cells are fixed in the frame and a power of two wide, so panning shows the same stores. */
  private static List<Store> spaced(Drawing drawing, Box view, List<Store> all) {
    double extent = Math.max(view.right() - view.left(), view.bottom() - view.top());
    double cell = Math.scalb(2.0, Math.getExponent(extent / STORE_CELLS));
    boolean crowded = all.size() > STORE_CELLS * STORE_CELLS / 4;
    Set<Point> taken = new HashSet<>();
    List<Store> shown = new ArrayList<>();
    for (Store store : all) {
      Optional<Point> at = drawing.position(store).filter(point -> drawing.isIn(view, point));
      if (at.isPresent()) {
        double column = Math.floor(drawing.frame().across(at.get().x()) / cell);
        double row = Math.floor(drawing.frame().down(at.get().y()) / cell);
        if (!crowded || taken.add(new Point(column, row))) {
          shown.add(store);
        }
      }
    }
    return shown;
  }

  /**
   * The open stores whose names fit a text, of equals the nearest to x and y first. A store with no
   * name is found by a part of its id, unless that is OpenStreetMap's number.
   */
  static Reply search(Exchange exchange) {
    Snapshot snapshot = exchange.snapshot();
    Query query = new Query(exchange, List.of("name", "x", "y", "depart"));
    String typed = query.required("name").strip();
    exchange.deadline().check();
    Router router = snapshot.router();
    Stream<Store> named =
        router.gazetteer().suggestStores(typed, CANDIDATES, PageNames.centre(query)).stream()
            .flatMap(place -> place.store().stream());
    Stream<Store> unnamed =
        (Page.isOsm(snapshot) ? Stream.<Store>empty() : router.allStores().stream())
            .filter(store -> store.name().isEmpty() && PageNames.holds(store.id(), typed));
    List<Store> best = Stream.concat(named, unnamed).filter(Store::isOpen).limit(FOUND).toList();
    return exchange.reply(
        new JsonObject()
            .put("stores", timed(best, query, snapshot, store -> located(store, snapshot))));
  }

  /** Describes stores, and says of each whether it is closed at the time of leaving. */
  private static List<JsonObject> timed(
      List<Store> stores, Query query, Snapshot snapshot, Function<Store, JsonObject> describe) {
    Optional<LocalDateTime> leaving = query.optional("depart").map(Errand::parseTime);
    Set<LocalDate> holidays = Set.copyOf(snapshot.defaults().holidays());
    List<JsonObject> list = new ArrayList<>();
    for (Store store : stores) {
      JsonObject json = describe.apply(store);
      boolean closed = leaving.isPresent() && !store.isOpenAt(leaving.get(), holidays);
      list.add(closed ? json.put("closed", true) : json);
    }
    return list;
  }

  /** A store with its street and town, which take a search for the nearest named road. */
  static JsonObject located(Store store, Snapshot snapshot) {
    return describe(store, snapshot.drawing())
        .put("address", PageNames.address(snapshot.router(), store.point()));
  }

  private static JsonObject describe(Store store, Drawing drawing) {
    return new JsonObject()
        .put("id", store.id())
        .put("name", store.name())
        .put("label", store.label())
        .put("categories", store.categories())
        .put("hours", store.hours())
        .put("at", drawing.position(store).map(Page::yx));
  }
}
