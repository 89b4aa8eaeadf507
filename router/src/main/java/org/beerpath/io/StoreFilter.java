package org.beerpath.io;

import java.util.Collection;
import java.util.List;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Planner;
import org.beerpath.io.internal.query.Selection;
import org.jspecify.annotations.Nullable;

/** Says which of the open stores count. Immutable: each method gives a copy. */
public final class StoreFilter {
  private static final StoreFilter STANDARD = new StoreFilter(List.of(), null, List.of());

  private final List<String> categories;
  private final @Nullable List<String> only;
  private final List<String> except;

  private StoreFilter(List<String> categories, @Nullable List<String> only, List<String> except) {
    this.categories = categories;
    this.only = only;
    this.except = except;
  }

  /** Returns the filter that lets through the stores with which the router was opened. */
  public static StoreFilter standard() {
    return STANDARD;
  }

  /**
   * Counts the stores of any of these categories, in place of the standard ones if any is named.
   */
  public StoreFilter categories(Collection<String> names) {
    return new StoreFilter(List.copyOf(names), only, except);
  }

  /** Counts only the stores with these ids; no store if there are none. */
  public StoreFilter only(Collection<String> ids) {
    return new StoreFilter(categories, List.copyOf(ids), except);
  }

  /** Leaves out the stores with these ids. */
  public StoreFilter except(Collection<String> ids) {
    return new StoreFilter(categories, only, List.copyOf(ids));
  }

  /** The stores of a visit, whose categories stand in for the standard ones. */
  Selection applyTo(IndexedNetwork indexed, List<String> visit) {
    if (!categories.isEmpty()) {
      throw new IllegalArgumentException(
          "a filter by category does not combine with visits, which name their own");
    }
    return indexed.select(visit, only, except);
  }

  Planner applyTo(IndexedNetwork indexed) {
    return categories.isEmpty() && only == null && except.isEmpty()
        ? indexed.standard()
        : indexed.plannerOf(indexed.select(categories, only, except));
  }
}
