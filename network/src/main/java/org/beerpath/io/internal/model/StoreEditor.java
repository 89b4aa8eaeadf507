package org.beerpath.io.internal.model;

import static org.beerpath.io.internal.model.Ids.ABSENT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beerpath.io.internal.model.StoreRecord.Details;
import org.beerpath.io.internal.model.StoreRecord.ImportKey;

/**
 * Makes a {@link StoreTable} from rows, starting from nothing or from an older table. A build and
 * an update both go through here, which is why they give the same stores the same ids.
 *
 * <p>A row means a known store if it has that store's {@link ImportKey}, or else its id and its
 * point. The editor looks known stores up in the older table, and indexes only what it adds or
 * names itself. Each row takes constant time, apart from the stores that it changes.
 */
public final class StoreEditor {
  /** Lists of stores are written with nine decimals of a degree, or 15 digits. */
  private static final double SAME_POINT = 1e-9;

  private final StoreTable older;
  private final Geometry geometry;
  private final double flatCost;
  private final List<StoreRecord> stores;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, String> facts = new LinkedHashMap<>();

  /** The stores that this editor has added, as {@link StoreTable#list} lists them. */
  private final Map<ImportKey, List<Integer>> added = new HashMap<>();

  /** The ids that this editor has given. An entry is stale once its store has another id. */
  private final Map<String, Integer> named = new HashMap<>();

  /** For each point that a row with no id has opened, the older stores left for such rows. */
  private final Map<ImportKey, Iterator<Integer>> unclaimed = new HashMap<>();

  /** The points at which a row has closed all stores, so that a repeated row costs nothing. */
  private final Set<ImportKey> closedPoints = new HashSet<>();

  /** The open stores that a row has named since this editor was made. */
  private final BitSet listed = new BitSet();

  private final BitSet closedByPoint = new BitSet();

  /** The stores that a row has opened or closed by their point. */
  private final BitSet namedByPoint = new BitSet();

  private StopCost stopCost;
  private int openCount;

  /** How many are open only because the older table had them so. At 0, rows build afresh. */
  private int leftOpen;

  public StoreEditor(StoreTable older, Geometry geometry, StopCost stopCost) {
    this.older = older;
    this.geometry = geometry;
    this.stopCost = stopCost;
    flatCost = stopCost.number();
    stores = new ArrayList<>(older);
    openCount = (int) stores.stream().filter(StoreRecord::open).count();
    leftOpen = openCount;
  }

  public StopCost stopCost() {
    return stopCost;
  }

  /** The attributes of the older stores, for which later files are read too. */
  public Map<String, Boolean> attributeKeys() {
    return older.attributeKeys();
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
    if (row.key().givenId() == null) {
      openNameless(row);
      return;
    }
    int same = first(row.key());
    int shown = find(row.id());
    if (same != ABSENT) {
      open(same, row, true);
    } else if (isOlder(shown) && isAt(stores.get(shown), row)) {
      open(shown, row, false);
    } else {
      add(row);
    }
  }

  /** Each row takes one known store without an id; failing those, all that are at its point. */
  private void openNameless(StoreRecord row) {
    List<Integer> here = older.find(row.key());
    boolean firstRow = !unclaimed.containsKey(row.key());
    Iterator<Integer> left =
        unclaimed.computeIfAbsent(
            row.key(), key -> here.stream().filter(this::isNameless).iterator());
    List<Integer> meant = List.of();
    if (left.hasNext()) {
      meant = List.of(left.next());
    } else if (firstRow) {
      meant = here.stream().filter(store -> !closedByPoint.get(store)).toList();
    }
    meant.forEach(store -> open(store, row, isNameless(store)));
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
    int known = find(row.id());
    if (known != ABSENT && !stores.get(known).open() && openAdded(row)) {
      return true;
    }
    boolean hasJunction = row.junction() != ABSENT;
    if (isOlder(known) && !(hasJunction && namedByPoint.get(known))) {
      open(known, row, false);
      return true;
    }
    if (hasJunction) {
      open(row);
    }
    return hasJunction;
  }

  /** Opens the store that has a row's id, if this editor has added it; says whether it has. */
  public boolean openAdded(StoreRecord row) {
    int known = find(row.id());
    boolean isAdded = known != ABSENT && !isOlder(known);
    if (isAdded) {
      open(known, row, false);
    }
    return isAdded;
  }

  /** The id that a file means: its own, unless an older store has it with or without a guard. */
  public String meant(String id) {
    String other = FormulaGuard.toggle(id);
    return !other.equals(id) && older.find(id) == ABSENT && older.find(other) != ABSENT
        ? other
        : id;
  }

  /** The store that has an id now, or {@link Ids#ABSENT}. */
  private int find(String id) {
    int number = named.getOrDefault(id, older.find(id));
    return number != ABSENT && stores.get(number).id().equals(id) ? number : ABSENT;
  }

  private Stream<Integer> all(ImportKey key) {
    return Stream.concat(older.find(key).stream(), added.getOrDefault(key, List.of()).stream());
  }

  private int first(ImportKey key) {
    return all(key).findFirst().orElse(ABSENT);
  }

  private boolean isOlder(int number) {
    return number != ABSENT && number < older.size();
  }

  private boolean isNameless(int number) {
    return stores.get(number).key().givenId() == null;
  }

  private boolean isAt(StoreRecord store, StoreRecord row) {
    double x = store.isPoint() ? store.x() : geometry.x(store.junction());
    double y = store.isPoint() ? store.y() : geometry.y(store.junction());
    return Math.abs(x - row.x()) <= Math.max(SAME_POINT, 1e-14 * Math.abs(x))
        && Math.abs(y - row.y()) <= Math.max(SAME_POINT, 1e-14 * Math.abs(y));
  }

  private void add(StoreRecord row) {
    double cost = Double.isNaN(flatCost) ? 0 : flatCost;
    StoreTable.list(stores.size(), row, added);
    stores.add(row.with(null, List.of(), cost).withState("", false));
    open(stores.size() - 1, row, true);
  }

  /** A row's details replace those of a closed store, and add to those of an open one. */
  private void open(int number, StoreRecord row, boolean byKey) {
    if (byKey && !stores.get(number).open()) {
      giveId(number);
    }
    StoreRecord store = stores.get(number);
    boolean again = listed.get(number);
    String name = row.name() == null || (again && store.name() != null) ? store.name() : row.name();
    List<String> categories = new ArrayList<>(row.categories());
    if (store.open() || categories.isEmpty()) {
      categories.addAll(0, store.categories());
    }
    double cost = Double.isNaN(row.cost()) && !stopCost.inherited() ? flatCost : row.cost();
    cost = Double.isNaN(cost) || (again && store.cost() < cost) ? store.cost() : cost;
    boolean keepsHours = row.hours() == null || (again && store.hours() != null);
    Attributes attributes =
        again
            ? store.attributes().over(row.attributes())
            : row.attributes().over(store.attributes());
    Details details =
        new Details(name, categories, cost, (keepsHours ? store : row).hours(), attributes);
    stores.set(number, store.with(details).withState(store.id(), true));
    openCount += store.open() ? 0 : 1;
    leftOpen -= store.open() && !again ? 1 : 0;
    listed.set(number);
    namedByPoint.set(number, namedByPoint.get(number) || row.isPoint());
    closedPoints.remove(store.key().point());
  }

  /**
   * Gives a store that is about to open the id that answers show. All ids are made up here, and
   * released files and scripts rely on these rules.
   *
   * <p>In a build, the Nth store has its given id, or "store-N" if it has none, and then "#N" for
   * as long as an open store has that id. An update does the same once all older stores are closed.
   * Until then, a known store keeps its id unless its given id is free, and a made-up id is one
   * that no store has. A closed store gives up an id that is wanted, and takes its own number as a
   * suffix.
   */
  private void giveId(int number) {
    StoreRecord store = stores.get(number);
    String given = store.key().givenId();
    Predicate<String> taken = id -> find(id) != ABSENT;
    Predicate<String> takenByOpen = taken.and(id -> stores.get(find(id)).open());
    if (leftOpen > 0 && !store.id().isEmpty() && (given == null || takenByOpen.test(given))) {
      return;
    }
    int nth = given == null && leftOpen > 0 ? stores.size() : openCount + 1;
    while (given == null && leftOpen > 0 && taken.test("store-" + nth)) {
      nth++;
    }
    String id = suffixed(given == null ? "store-" + nth : given, nth, takenByOpen);
    int holder = find(id);
    setId(number, id);
    if (holder != ABSENT && holder != number) {
      setId(holder, suffixed(id, holder + 1, taken));
    }
  }

  private static String suffixed(String id, int suffix, Predicate<String> taken) {
    return Stream.iterate(id, last -> last + "#" + suffix)
        .dropWhile(taken)
        .findFirst()
        .orElseThrow();
  }

  private void setId(int number, String id) {
    assert !stores.get(number).open() : "an open store keeps its id";
    stores.set(number, stores.get(number).withState(id, false));
    named.put(id, number);
  }

  /**
   * Closes the store that has a row's id and point, or else its id; with no id, all at its point.
   *
   * @throws IllegalArgumentException if there is none
   */
  public void closeAt(StoreRecord row) {
    int same = first(row.key());
    if (row.key().givenId() != null) {
      closeByPoint(same != ABSENT ? same : StoreTable.numberOf(row.id(), this::find, stores));
    } else if (same == ABSENT) {
      throw new IllegalArgumentException("no store lies at exactly this point");
    } else if (closedPoints.add(row.key())) {
      all(row.key()).forEach(this::closeByPoint);
    }
  }

  private void closeByPoint(int number) {
    close(number);
    closedByPoint.set(number);
    namedByPoint.set(number);
  }

  /**
   * Closes the store that has an id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public void closeById(String id) {
    int number = StoreTable.numberOf(id, this::find, stores);
    // A file can list a point and then a junction under one id, which made two stores of them.
    int atJunction = first(new ImportKey(Ids.composed(id), Double.NaN, Double.NaN));
    close(namedByPoint.get(number) && atJunction != ABSENT ? atJunction : number);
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
    Stream<String> kept = leftOpen > 0 ? older.notes().reading().stream() : Stream.empty();
    List<String> all = Stream.concat(kept, notes.stream()).distinct().toList();
    Map<String, String> known = new LinkedHashMap<>(leftOpen > 0 ? older.facts() : Map.of());
    known.putAll(facts);
    return new StoreTable(stores, stopCost, new StoreTable.Notes(known, all, List.of()), older);
  }
}
