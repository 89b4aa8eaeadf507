package org.beerpath.io.internal.query;

import java.util.List;
import org.beerpath.Engine;
import org.beerpath.internal.index.Budget;
import org.beerpath.internal.index.Kind;

/**
 * The choices that an index was made with. They are saved with it.
 *
 * @param memory a budget in bytes, {@link #FIT_HEAP} or {@link #SMALLEST}
 * @param maxSnap how far a coordinate may lie from a road
 * @param categories those that count unless a query names others; empty for all stores
 * @param prepared the categories that get an index each
 * @param heapPart how much of the heap a default budget reckons with; this alone is not saved
 */
public record Settings(
    Engine engine,
    long memory,
    double maxSnap,
    List<String> categories,
    List<String> prepared,
    double heapPart) {
  public static final long FIT_HEAP = 0;
  public static final long SMALLEST = -1;

  /** The settings of a network that has the heap to itself. */
  public Settings(
      Engine engine, long memory, double maxSnap, List<String> categories, List<String> prepared) {
    this(engine, memory, maxSnap, categories, prepared, 1);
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
    return new Settings(engine, memory, maxSnap, List.of(), List.of(), heapPart);
  }

  public Settings withIndex(Engine newEngine, long newMemory) {
    return new Settings(newEngine, newMemory, maxSnap, categories, prepared, heapPart);
  }
}
