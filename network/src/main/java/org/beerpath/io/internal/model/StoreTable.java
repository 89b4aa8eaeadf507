package org.beerpath.io.internal.model;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.TreeMap;

/** All stores of a network, open or not. A store's number is its index. Immutable. */
public final class StoreTable extends AbstractList<StoreRecord> implements RandomAccess {
  public static final StoreTable EMPTY =
      new StoreTable(List.of(), StopCost.FREE, List.of(), List.of());

  private static final int CATEGORIES_SHOWN = 12;
  private static final int FAR_METRES = 200;

  private final List<StoreRecord> stores;
  private final StopCost stopCost;
  private final Map<String, String> facts;
  private final List<String> readingNotes;
  private final List<String> snappingNotes;
  private final Lazy<Map<String, Integer>> numbers = new Lazy<>(this::numberStores);
  private final Lazy<SortedMap<String, BitSet>> categories = new Lazy<>(this::groupStores);

  public StoreTable(
      List<StoreRecord> stores,
      StopCost stopCost,
      List<String> readingNotes,
      List<String> snappingNotes) {
    this(stores, stopCost, Map.of(), readingNotes, snappingNotes);
  }

  public StoreTable(
      List<StoreRecord> stores,
      StopCost stopCost,
      Map<String, String> facts,
      List<String> readingNotes,
      List<String> snappingNotes) {
    this.facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
    this.stores = List.copyOf(stores);
    this.stopCost = stopCost;
    this.readingNotes = List.copyOf(readingNotes);
    this.snappingNotes = List.copyOf(snappingNotes);
  }

  /** The same stores with their sites, and with the warnings about those. */
  public StoreTable snapped(List<StoreRecord> withSites, List<String> notes) {
    return new StoreTable(withSites, stopCost, facts, readingNotes, notes);
  }

  public StoreTable withOffRoad(double weight) {
    return new StoreTable(stores, stopCost.withOffRoad(weight), facts, readingNotes, snappingNotes);
  }

  @Override
  public int size() {
    return stores.size();
  }

  @Override
  public StoreRecord get(int store) {
    return stores.get(store);
  }

  /** Where the costs came from, and so where those of later stores do. */
  public StopCost stopCost() {
    return stopCost;
  }

  /** How the files of the stores were read, such as the column that gave the names. */
  public Map<String, String> facts() {
    return facts;
  }

  /** Warnings about the files of the stores. */
  public List<String> readingNotes() {
    return readingNotes;
  }

  /** Warnings about open stores that are far from the roads. */
  public List<String> snappingNotes() {
    return snappingNotes;
  }

  /** The warning, if any, that stores far from their roads count as if they were on them. */
  List<String> farNote() {
    int far = 0;
    int usable = 0;
    for (StoreRecord store : stores) {
      Site site = store.site();
      if (store.open() && site != null) {
        usable++;
        far += site.distance() > FAR_METRES ? 1 : 0;
      }
    }
    if (far == 0 || stopCost.offRoad() > 0) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "%,d of %,d stores lie over %d m from a road, and the way to them costs nothing;"
                + " --off-road gives it a weight",
            far,
            usable,
            FAR_METRES));
  }

  /**
   * The number of the store with an id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int numberOf(String id) {
    Integer store = numbers.get().get(id);
    store = store != null ? store : numbers.get().get(Ids.composed(id));
    if (store == null) {
      throw noSuchStore(stores, id);
    }
    return store;
  }

  static IllegalArgumentException noSuchStore(List<StoreRecord> stores, String id) {
    String hint = NearIds.hint(stores.size(), store -> stores.get(store).id(), id);
    return new IllegalArgumentException("no store has the id \"" + id + '"' + hint);
  }

  /** The stores of each category, open or not. Callers leave the sets as they are. */
  public SortedMap<String, BitSet> categories() {
    return categories.get();
  }

  /**
   * The usable stores of any of the categories, or of all if none is named, as a new set.
   *
   * @throws IllegalArgumentException if no store has one of them
   */
  public BitSet usableOf(Collection<String> names) {
    BitSet chosen = new BitSet();
    if (names.isEmpty()) {
      chosen.set(0, size());
    }
    for (String name : names) {
      BitSet members = categories().getOrDefault(name, categories().get(Ids.composed(name)));
      if (members == null) {
        throw new IllegalArgumentException(noSuchCategory(name));
      }
      chosen.or(members);
    }
    for (int store = chosen.nextSetBit(0); store >= 0; store = chosen.nextSetBit(store + 1)) {
      chosen.set(store, get(store).isUsable());
    }
    return chosen;
  }

  private String noSuchCategory(String name) {
    List<String> known = List.copyOf(categories().keySet());
    String hint = NearIds.hint(known.size(), known::get, name);
    if (hint.isEmpty()) {
      int shown = Math.min(known.size(), CATEGORIES_SHOWN);
      hint =
          known.isEmpty()
              ? "; the stores have no categories"
              : "; there are "
                  + String.join(", ", known.subList(0, shown))
                  + (shown < known.size() ? " and " + (known.size() - shown) + " more" : "");
    }
    return "no store has the category \"" + name + '"' + hint;
  }

  private Map<String, Integer> numberStores() {
    Map<String, Integer> byId = new HashMap<>();
    for (int store = 0; store < size(); store++) {
      byId.put(get(store).id(), store);
    }
    return byId;
  }

  private SortedMap<String, BitSet> groupStores() {
    SortedMap<String, BitSet> byCategory = new TreeMap<>();
    for (int store = 0; store < size(); store++) {
      for (String category : get(store).categories()) {
        byCategory.computeIfAbsent(category, name -> new BitSet()).set(store);
      }
    }
    return byCategory;
  }
}
