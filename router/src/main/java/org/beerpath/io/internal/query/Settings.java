package org.beerpath.io.internal.query;

import java.util.List;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;

/**
 * The choices that an index was made with. They are saved with it.
 *
 * @param memory a budget in bytes, {@link #FIT_HEAP} or {@link #SMALLEST}
 * @param maxSnap how far a coordinate may lie from a road
 * @param categories those that count unless a query names others; empty for all stores
 * @param prepared the categories that get an index each
 */
public record Settings(
    Engine engine, long memory, double maxSnap, List<String> categories, List<String> prepared) {
  public static final long FIT_HEAP = 0;
  public static final long SMALLEST = -1;

  /** Builds one of so many indexes, with this engine and memory where they are not defaults. */
  BeerIndex build(BeerIndex.Builder builder, int indexes) {
    builder.engine(engine).sharedBy(indexes);
    if (memory == SMALLEST) {
      builder.smallest();
    } else if (memory != FIT_HEAP) {
      builder.memoryBudget(memory);
    }
    return builder.build();
  }

  public Settings withoutCategories() {
    return new Settings(engine, memory, maxSnap, List.of(), List.of());
  }

  public Settings withIndex(Engine newEngine, long newMemory) {
    return new Settings(newEngine, newMemory, maxSnap, categories, prepared);
  }
}
