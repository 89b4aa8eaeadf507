package org.beerpath.server;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.Store;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.output.JsonObject;

/** The stores that the page shows: those in a view, and those that a search by name finds. */
final class PageStores {
  private static final int NAMED_VERTICES = 120;
  private static final int FOUND = 8;

  /** A view shows one store in each cell of a grid that is at most this many cells across. */
  private static final int STORE_CELLS = 48;

  private static final Pattern ACCENTS_AND_APOSTROPHES = Pattern.compile("[\\p{M}'’]");

  private PageStores() {}

  /** The stores in a view, and its vertices if they are few and their ids mean something. */
  static Reply inView(Exchange exchange) {
    Snapshot snapshot = exchange.snapshot();
    Query query =
        new Query(exchange, List.of("west", "north", "east", "south", "category", "depart"));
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
        describe(stores, query, snapshot)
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

  private record Match(Store store, boolean startsWord, double distance) {}

  /**
   * The stores whose names hold every word asked for, whatever their case and accents. Names in
   * which a word starts so come first, and then those nearest to x and y. It scans all stores.
   */
  static Reply search(Exchange exchange) {
    Snapshot snapshot = exchange.snapshot();
    Query query = new Query(exchange, List.of("name", "x", "y", "depart"));
    String[] words = plain(query.required("name")).strip().split("\\s+", -1);
    Point centre = query.has("x") ? new Point(query.number("x"), query.number("y")) : null;
    Drawing drawing = snapshot.drawing();
    List<Match> matches = new ArrayList<>();
    for (Store store : snapshot.router().allStores()) {
      exchange.deadline().check();
      String name = " " + plain(store.name().orElse(store.id()));
      if (store.isOpen() && Stream.of(words).allMatch(name::contains)) {
        double distance = centre == null ? 0 : distance(drawing, store, centre);
        matches.add(new Match(store, name.contains(" " + words[0]), distance));
      }
    }
    matches.sort(
        Comparator.comparing((Match match) -> !match.startsWord())
            .thenComparingDouble(Match::distance));
    List<Store> best = matches.stream().limit(FOUND).map(Match::store).toList();
    return exchange.reply(describe(best, query, snapshot));
  }

  private static String plain(String text) {
    String split = Normalizer.normalize(text, Normalizer.Form.NFKD);
    return ACCENTS_AND_APOSTROPHES.matcher(split).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** How far a store is drawn from a point. */
  private static double distance(Drawing drawing, Store store, Point point) {
    Frame frame = drawing.frame();
    return drawing
        .position(store)
        .map(
            at ->
                Math.hypot(
                    frame.across(at.x()) - frame.across(point.x()),
                    frame.down(at.y()) - frame.down(point.y())))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Lists stores, and says of each whether it is closed at the time of leaving. */
  private static JsonObject describe(List<Store> stores, Query query, Snapshot snapshot) {
    Optional<LocalDateTime> leaving = query.optional("depart").map(Errand::parseTime);
    Set<LocalDate> holidays = Set.copyOf(snapshot.defaults().holidays());
    List<JsonObject> list = new ArrayList<>();
    for (Store store : stores) {
      JsonObject json = describe(store, snapshot.drawing());
      boolean closed = leaving.isPresent() && !store.isOpenAt(leaving.get(), holidays);
      list.add(closed ? json.put("closed", true) : json);
    }
    return new JsonObject().put("stores", list);
  }

  static JsonObject describe(Store store, Drawing drawing) {
    return new JsonObject()
        .put("id", store.id())
        .put("name", store.name())
        .put("label", store.label())
        .put("categories", store.categories())
        .put("hours", store.hours())
        .put("at", drawing.position(store).map(Page::yx));
  }
}
