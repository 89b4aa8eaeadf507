package org.beerpath.io.internal.query;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.beerpath.Engine;
import org.beerpath.internal.index.Budget;
import org.beerpath.internal.index.Kind;
import org.beerpath.io.internal.model.StoreTable;

/**
 * The choices that an index was made with. They are saved with it.
 *
 * @param memory a budget in bytes, {@link #FIT_HEAP} or {@link #SMALLEST}
 * @param maxSnap how far a coordinate may lie from a road
 * @param categories those that count unless a query names others; empty for all stores
 * @param prepared the categories that get an index each
 * @param conditions what every store must meet, whatever a query says
 * @param heapPart how much of the heap a default budget reckons with; this alone is not saved
 */
public record Settings(
    Engine engine,
    long memory,
    double maxSnap,
    List<String> categories,
    List<String> prepared,
    List<Condition> conditions,
    double heapPart) {
  public static final long FIT_HEAP = 0;
  public static final long SMALLEST = -1;

  /** The settings of a network that has the heap to itself. */
  public Settings(
      Engine engine, long memory, double maxSnap, List<String> categories, List<String> prepared) {
    this(engine, memory, maxSnap, categories, prepared, List.of(), 1);
  }

  /** The budget of one of so many indexes, or a default one if none was chosen. */
  Budget budget(Budget unchosen, int indexes) {
    Budget chosen = memory > 0 ? Budget.atMost(memory) : Budget.SMALLEST;
    return (memory == FIT_HEAP ? unchosen : chosen).sharedBy(indexes).inPartOfHeap(heapPart);
  }

  Kind kind() {
    return Kind.valueOf(engine.name());
  }

  public Settings withoutCategories() {
    return new Settings(engine, memory, maxSnap, List.of(), List.of(), List.of(), heapPart);
  }

  public Settings withIndex(Engine newEngine, long newMemory) {
    return new Settings(newEngine, newMemory, maxSnap, categories, prepared, conditions, heapPart);
  }

  /** The same, with these conditions as well. */
  public Settings where(List<Condition> more) {
    List<Condition> all = Stream.concat(conditions.stream(), more.stream()).distinct().toList();
    return new Settings(engine, memory, maxSnap, categories, prepared, all, heapPart);
  }

  /** The attributes that the conditions name, as the stores spell them, in a new set. */
  public Set<String> conditionKeys(StoreTable table) {
    Set<String> keys = new HashSet<>();
    conditions.forEach(condition -> keys.addAll(AttributeColumn.of(table, condition.key()).keys()));
    return keys;
  }

  /** The usable stores of some categories, or of any, that meet the conditions, as a new set. */
  BitSet storesOf(StoreTable table, List<String> names) {
    return Condition.retain(conditions, table, table.usableOf(names));
  }
}
