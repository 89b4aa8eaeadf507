package org.beerpath.io.internal.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.internal.model.StoreRecord.ImportKey;
import org.jspecify.annotations.Nullable;

/**
 * All stores of a network, open or not. A store's number is its index, which no edit changes.
 * Immutable.
 *
 * <p>Each lookup is built when it is first used. A table that is made from this one shares them
 * unless an id or a category differs, so closing and opening known stores hashes no other store.
 */
public final class StoreTable extends AbstractList<StoreRecord> implements RandomAccess {
  /**
   * What there is to say about the stores.
   *
   * @param facts how their files were read, such as the column that gave the names
   * @param reading warnings about those files
   * @param snapping warnings about open stores that are far from the roads. They take a look at
   *     every store, so an update leaves them until they are wanted
   */
  public record Notes(
      Map<String, String> facts, List<String> reading, Lazy<List<String>> snapping) {
    /** Takes warnings that are known already. */
    public Notes(Map<String, String> facts, List<String> reading, List<String> snapping) {
      this(facts, reading, new Lazy<>(() -> snapping));
    }
  }

  public static final StoreTable EMPTY = empty(StopCost.FREE);

  private static final int CATEGORIES_SHOWN = 12;
  private static final int FAR_METRES = 200;

  private final List<StoreRecord> stores;
  private final StopCost stopCost;
  private final Notes notes;
  private final Lazy<BitSet> usable = new Lazy<>(this::findUsable);
  private final Lazy<Map<String, Integer>> byId;
  private final Lazy<Map<ImportKey, List<Integer>>> byKey;
  private final Lazy<SortedMap<String, BitSet>> categories;
  private final Lazy<Map<String, Boolean>> attributeKeys = new Lazy<>(this::listAttributeKeys);

  /** Makes a table, which shares the lookups of an older one if they hold for it too. */
  public StoreTable(
      List<StoreRecord> stores, StopCost stopCost, Notes notes, @Nullable StoreTable older) {
    this.stores = List.copyOf(stores);
    this.stopCost = stopCost;
    this.notes = notes;
    StoreTable same = older != null && older.hasTheLookupsOf(stores) ? older : null;
    byId = same != null ? same.byId : new Lazy<>(this::numberById);
    byKey = same != null ? same.byKey : new Lazy<>(this::groupByKey);
    categories = same != null ? same.categories : new Lazy<>(this::groupByCategory);
  }

  @SuppressWarnings("ReferenceEquality") // an edit keeps the records that it does not change
  private boolean hasTheLookupsOf(List<StoreRecord> others) {
    boolean same = size() == others.size();
    for (int store = 0; same && store < size(); store++) {
      StoreRecord other = others.get(store);
      assert get(store).key().equals(other.key()) : "a store keeps its number and its key";
      same =
          get(store) == other
              || (get(store).id().equals(other.id())
                  && get(store).categories().equals(other.categories()));
    }
    return same;
  }

  public static StoreTable empty(StopCost stopCost) {
    return new StoreTable(List.of(), stopCost, new Notes(Map.of(), List.of(), List.of()), null);
  }

  /** The same stores with their sites, and with the warnings about those. */
  public StoreTable snapped(List<StoreRecord> withSites, Lazy<List<String>> warnings) {
    return new StoreTable(withSites, stopCost, new Notes(facts(), notes.reading, warnings), this);
  }

  public StoreTable withOffRoad(double weight) {
    return new StoreTable(stores, stopCost.withOffRoad(weight), notes, this);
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

  public Notes notes() {
    return notes;
  }

  public Map<String, String> facts() {
    return notes.facts;
  }

  /** The warning, if any, that stores far from their roads count as if they were on them. */
  List<String> farNote() {
    List<Site> sites =
        stores.stream()
            .filter(StoreRecord::open)
            .map(StoreRecord::site)
            .filter(Objects::nonNull)
            .toList();
    long far = sites.stream().filter(site -> site.distance() > FAR_METRES).count();
    if (far == 0 || stopCost.offRoad() > 0) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "%,d of %,d stores lie over %d m from a road, and the way to them costs nothing;"
                + " the option `off-road` gives it a weight",
            far,
            sites.size(),
            FAR_METRES));
  }

  /**
   * The number of the store with an id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int numberOf(String id) {
    return numberOf(id, this::find, stores);
  }

  static int numberOf(String id, ToIntFunction<String> finder, List<StoreRecord> stores) {
    int number = finder.applyAsInt(id);
    number = number != Ids.ABSENT ? number : finder.applyAsInt(Ids.composed(id));
    number = number != Ids.ABSENT ? number : finder.applyAsInt(FormulaGuard.toggle(id));
    if (number == Ids.ABSENT) {
      throw new IllegalArgumentException(noSuchStore(id, stores));
    }
    return number;
  }

  /** Says that no store has an id, and which may have been meant. */
  public static String noSuchStore(String id, List<StoreRecord> stores) {
    String hint = NearIds.hint(stores.size(), store -> stores.get(store).id(), id);
    return "no store has the id \"" + id + '"' + hint;
  }

  /** The number of the store with exactly this id, or {@link Ids#ABSENT}. */
  public int find(String id) {
    return byId.get().getOrDefault(id, Ids.ABSENT);
  }

  /** The stores that have a key, in order. A key with no id finds all the stores at its point. */
  List<Integer> find(ImportKey key) {
    return byKey.get().getOrDefault(key, List.of());
  }

  /** Lists a store under its key and, for rows that have no id, under its point. */
  static void list(int number, StoreRecord store, Map<ImportKey, List<Integer>> lists) {
    lists.computeIfAbsent(store.key(), key -> new ArrayList<>(1)).add(number);
    if (store.isPoint() && store.key().givenId() != null) {
      lists.computeIfAbsent(store.key().point(), key -> new ArrayList<>(1)).add(number);
    }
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
    chosen.and(usable.get());
    return chosen;
  }

  /** The key of each attribute that a store has, sorted, and whether answers show it. */
  public Map<String, Boolean> attributeKeys() {
    return attributeKeys.get();
  }

  private Map<String, Boolean> listAttributeKeys() {
    Map<String, Boolean> keys = new HashMap<>();
    for (StoreRecord store : stores) {
      Attributes attributes = store.attributes();
      for (int i = 0; i < attributes.size(); i++) {
        keys.merge(attributes.key(i), i < attributes.shown(), Boolean::logicalOr);
      }
    }
    return new TreeMap<>(keys);
  }

  /** The same stores with only the attributes that are to be shown or are needed. */
  public StoreTable keepingAttributes(Predicate<String> toShow, Predicate<String> needed) {
    List<StoreRecord> kept =
        stream().map(s -> s.withAttributes(s.attributes().keeping(toShow, needed))).toList();
    return new StoreTable(kept, stopCost, notes, this);
  }

  private BitSet findUsable() {
    BitSet found = new BitSet(size());
    for (int store = 0; store < size(); store++) {
      found.set(store, get(store).isUsable());
    }
    return found;
  }

  private String noSuchCategory(String name) {
    List<String> known = List.copyOf(categories().keySet());
    String hint = NearIds.hint(known.size(), known::get, name);
    if (hint.isEmpty()) {
      int shown = Math.min(known.size(), CATEGORIES_SHOWN);
      String more = shown < known.size() ? " and " + (known.size() - shown) + " more" : "";
      String list = String.join(", ", known.subList(0, shown)) + more;
      hint = known.isEmpty() ? "; the stores have no categories" : "; there are " + list;
    }
    return "no store has the category \"" + name + '"' + hint;
  }

  private Map<String, Integer> numberById() {
    Map<String, Integer> numbers = new HashMap<>();
    IntStream.range(0, size()).forEach(store -> numbers.put(get(store).id(), store));
    return numbers;
  }

  private Map<ImportKey, List<Integer>> groupByKey() {
    Map<ImportKey, List<Integer>> lists = new HashMap<>();
    IntStream.range(0, size()).forEach(store -> list(store, get(store), lists));
    return lists;
  }

  private SortedMap<String, BitSet> groupByCategory() {
    SortedMap<String, BitSet> byCategory = new TreeMap<>();
    for (int store = 0; store < size(); store++) {
      for (String category : get(store).categories()) {
        byCategory.computeIfAbsent(category, name -> new BitSet()).set(store);
      }
    }
    return byCategory;
  }
}
