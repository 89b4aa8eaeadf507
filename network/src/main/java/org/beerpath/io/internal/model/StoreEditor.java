package org.beerpath.io.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link StoreTable} from rows, starting from nothing or from an older table. A build and
 * an update both go through here, which is why they give the same stores the same ids.
 *
 * <p>A row means a known store if it has that store's given id and place. The same id at another
 * place is another store, and one of the two gets a suffix such as "#2": the newer, unless the
 * older is closed. Each row takes constant time, apart from the stores that it changes.
 */
public final class StoreEditor {
  /** Lists of stores are written with nine decimals of a degree, or 15 digits. */
  private static final double SAME_POINT = 1e-9;

  private record Identity(@Nullable String givenId, int junction, double x, double y) {
    Identity(@Nullable String givenId, StoreRecord place) {
      this(givenId, place.junction(), place.x(), place.y());
    }
  }

  /** The stores at one point. */
  private static final class Stack {
    final List<Integer> all = new ArrayList<>(1);

    /** The older table's stores here that have no given id, until a row takes each. */
    final Deque<Integer> nameless = new ArrayDeque<>(1);

    boolean taken;
    boolean closed;
  }

  private final StoreTable older;
  private final Geometry geometry;
  private final double flatCost;
  private final List<StoreRecord> stores = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Map<String, Integer> byId = new HashMap<>();
  private final Map<@Nullable String, Integer> byJunctionId = new HashMap<>();
  private final Map<Identity, Integer> byIdentity = new HashMap<>();
  private final Map<Identity, Stack> byPoint = new HashMap<>();

  /** The open stores that a row has named since this editor was made. */
  private final BitSet listed = new BitSet();

  private final BitSet closedByPoint = new BitSet();

  /** The stores that a row has opened or closed by their point. */
  private final BitSet namedByPoint = new BitSet();

  private StopCost stopCost;
  private int openCount;

  /** How many are open only because the older table had them so. At 0, rows build afresh. */
  private int leftOpen;

  /** Starts with no store. */
  public StoreEditor(StopCost stopCost) {
    this(StoreTable.EMPTY, Geometry.NONE, stopCost);
  }

  public StoreEditor(StoreTable older, Geometry geometry, StopCost stopCost) {
    this.older = older;
    this.geometry = geometry;
    this.stopCost = stopCost;
    flatCost = stopCost.number();
    for (StoreRecord store : older) {
      int number = append(store);
      byId.put(store.id(), number);
      openCount += store.open() ? 1 : 0;
      if (store.givenId() == null) {
        stackAt(store).nameless.add(number);
      }
    }
    leftOpen = openCount;
  }

  private int append(StoreRecord store) {
    int number = stores.size();
    stores.add(store);
    byIdentity.putIfAbsent(new Identity(store.givenId(), store), number);
    if (store.isPoint()) {
      stackAt(store).all.add(number);
    } else {
      byJunctionId.putIfAbsent(store.givenId(), number);
    }
    return number;
  }

  private Stack stackAt(StoreRecord store) {
    return byPoint.computeIfAbsent(new Identity(null, store), point -> new Stack());
  }

  public StopCost stopCost() {
    return stopCost;
  }

  public int size() {
    return stores.size();
  }

  /** The stores that rows have opened or added. */
  public BitSet listed() {
    return listed;
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Says how a file of stores was read, for {@code info}. A later file adds to the value. */
  public void fact(String name, String value) {
    facts.merge(name, value, (known, next) -> known.equals(next) ? known : known + "; " + next);
  }

  /** Sets the weight of each metre between a store and its road, unless the user gives one. */
  public void offRoad(double weight) {
    stopCost = stopCost.withOffRoad(weight);
  }

  /** Adds a store, or opens the known one that it is. Naming one twice adds to its categories. */
  public void open(StoreRecord row) {
    if (row.givenId() == null) {
      openNameless(row);
      return;
    }
    Integer same = byIdentity.get(new Identity(row.givenId(), row));
    Integer shown = byId.get(row.id());
    if (same != null) {
      open(same, row, true);
    } else if (shown != null && shown < older.size() && isAt(stores.get(shown), row)) {
      open(shown, row, false);
    } else {
      add(row);
    }
  }

  /** Each row takes one known store without an id; failing those, all that are at its point. */
  private void openNameless(StoreRecord row) {
    Stack stack = stackAt(row);
    List<Integer> meant = List.of();
    if (!stack.nameless.isEmpty()) {
      meant = List.of(stack.nameless.remove());
    } else if (!stack.taken) {
      meant = stack.all.stream().filter(s -> s < older.size() && !closedByPoint.get(s)).toList();
    }
    stack.taken = true;
    meant.forEach(store -> open(store, row, stores.get(store).givenId() == null));
    if (meant.isEmpty()) {
      add(row);
    }
  }

  /**
   * Opens the older table's store that has an id, or else the junction that has it. If a row has
   * just given that store by its point, a row with no point means the junction, as in a build.
   *
   * @param row with {@link Ids#ABSENT} if no junction has the id
   * @return whether there is either
   */
  public boolean openById(StoreRecord row) {
    Integer known = byId.get(row.id());
    boolean hasJunction = row.junction() != Ids.ABSENT;
    if (known != null && known < older.size() && !(hasJunction && namedByPoint.get(known))) {
      open(known, row, false);
      return true;
    }
    if (hasJunction) {
      open(row);
    }
    return hasJunction;
  }

  private boolean isAt(StoreRecord store, StoreRecord row) {
    double x = store.isPoint() ? store.x() : geometry.x(store.junction());
    double y = store.isPoint() ? store.y() : geometry.y(store.junction());
    return Math.abs(x - row.x()) <= Math.max(SAME_POINT, 1e-14 * Math.abs(x))
        && Math.abs(y - row.y()) <= Math.max(SAME_POINT, 1e-14 * Math.abs(y));
  }

  private void add(StoreRecord row) {
    double cost = Double.isNaN(flatCost) ? 0 : flatCost;
    open(append(row.with(null, List.of(), cost).withState("", false)), row, true);
  }

  /** A row's details replace those of a closed store, and add to those of an open one. */
  private void open(int number, StoreRecord row, boolean rename) {
    StoreRecord store = stores.get(number);
    boolean again = listed.get(number);
    String name = row.name() == null || (again && store.name() != null) ? store.name() : row.name();
    List<String> categories = new ArrayList<>(row.categories());
    if (store.open() || categories.isEmpty()) {
      categories.addAll(0, store.categories());
    }
    double cost = Double.isNaN(row.cost()) && !stopCost.inherited() ? flatCost : row.cost();
    cost = Double.isNaN(cost) || (again && store.cost() < cost) ? store.cost() : cost;
    String id = store.open() || !rename ? store.id() : idFor(store);
    boolean keepsHours = row.hours() == null || (again && store.hours() != null);
    StoreRecord timed = keepsHours ? store : store.withHours(row.hours());
    stores.set(number, timed.with(name, categories, cost).withState(store.id(), true));
    rename(number, id);
    openCount += store.open() ? 0 : 1;
    leftOpen -= store.open() && !again ? 1 : 0;
    listed.set(number);
    namedByPoint.set(number, namedByPoint.get(number) || row.isPoint());
    if (store.isPoint()) {
      stackAt(store).closed = false;
    }
  }

  /** The id of a store that is about to open: as a build would make it, where nothing forbids. */
  private String idFor(StoreRecord store) {
    String id = store.givenId();
    if (leftOpen > 0 && !store.id().isEmpty() && (id == null || isOpen(id))) {
      return store.id();
    }
    if (leftOpen > 0 && id == null) {
      int number = stores.size();
      while (byId.containsKey("store-" + number)) {
        number++;
      }
      return "store-" + number;
    }
    id = id == null ? "store-" + (openCount + 1) : id;
    while (isOpen(id)) {
      id += "#" + (openCount + 1);
    }
    return id;
  }

  private boolean isOpen(String id) {
    Integer store = byId.get(id);
    return store != null && stores.get(store).open();
  }

  /** A closed store that has the id makes way. */
  private void rename(int number, String id) {
    StoreRecord store = stores.get(number);
    byId.remove(store.id(), number);
    stores.set(number, store.withState(id, store.open()));
    Integer holder = byId.put(id, number);
    if (holder != null) {
      String spare = id;
      while (byId.containsKey(spare)) {
        spare += "#" + (holder + 1);
      }
      rename(holder, spare);
    }
  }

  /**
   * Closes the store that has a row's id and point, or else its id; with no id, all at its point.
   *
   * @throws IllegalArgumentException if there is none
   */
  public void closeAt(StoreRecord row) {
    if (row.givenId() != null) {
      Integer same = byIdentity.get(new Identity(row.givenId(), row));
      int number = same != null ? same : numberOf(row.id());
      close(number);
      closedByPoint.set(number);
      namedByPoint.set(number);
      return;
    }
    Stack stack = stackAt(row);
    if (stack.all.isEmpty()) {
      throw new IllegalArgumentException("no store lies at exactly this point");
    }
    for (int i = 0; !stack.closed && i < stack.all.size(); i++) {
      close(stack.all.get(i));
      closedByPoint.set(stack.all.get(i));
      namedByPoint.set(stack.all.get(i));
    }
    stack.closed = true;
  }

  /**
   * Closes the store that has an id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public void closeById(String id) {
    int number = numberOf(id);
    // A file can list a point and then a junction under one id, which made two stores of them.
    Integer atJunction = namedByPoint.get(number) ? byJunctionId.get(Ids.composed(id)) : null;
    close(atJunction != null ? atJunction : number);
  }

  private int numberOf(String id) {
    Integer number = byId.getOrDefault(id, byId.get(Ids.composed(id)));
    if (number == null) {
      throw StoreTable.noSuchStore(stores, id);
    }
    return number;
  }

  private void close(int number) {
    StoreRecord store = stores.get(number);
    openCount -= store.open() ? 1 : 0;
    leftOpen -= store.open() && !listed.get(number) ? 1 : 0;
    listed.clear(number);
    stores.set(number, store.withState(store.id(), false));
  }

  /**
   * Gives every store the one number of the stop cost.
   *
   * @throws IllegalArgumentException if the stop cost is a column, as a table keeps no columns
   */
  public void costAll() {
    if (Double.isNaN(flatCost)) {
      throw new IllegalArgumentException(
          "the stop cost \""
              + stopCost.text()
              + "\" is no number, and the columns of saved stores"
              + " are not kept; give the file of stores too");
    }
    stores.replaceAll(store -> store.with(store.name(), store.categories(), flatCost));
  }

  /** The table so far, whose new points are yet to be snapped. */
  public StoreTable build() {
    Stream<String> kept = leftOpen > 0 ? older.readingNotes().stream() : Stream.empty();
    List<String> all = Stream.concat(kept, notes.stream()).distinct().toList();
    Map<String, String> known = new LinkedHashMap<>(leftOpen > 0 ? older.facts() : Map.of());
    known.putAll(facts);
    return new StoreTable(stores, stopCost, known, all, List.of());
  }
}
