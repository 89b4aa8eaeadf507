package org.beerpath.io;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.beerpath.io.internal.query.Condition;
import org.beerpath.io.internal.query.Criteria;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Planner;
import org.beerpath.io.internal.query.Selection;
import org.jspecify.annotations.Nullable;

/** Says which of the open stores count. Immutable: each method gives a copy. */
public final class StoreFilter {
  private static final StoreFilter STANDARD = new StoreFilter(Criteria.ANY, null, List.of());

  private final Criteria criteria;
  private final @Nullable List<String> only;
  private final List<String> except;

  private StoreFilter(Criteria criteria, @Nullable List<String> only, List<String> except) {
    this.criteria = criteria;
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
    return new StoreFilter(criteria.withCategories(List.copyOf(names)), only, except);
  }

  /**
   * Counts only the stores whose attributes meet all of these conditions, and any that were given
   * before: {@code KEY}, {@code KEY=A,B}, {@code KEY!=A,B}, {@code KEY>=N} or {@code KEY<=N}. "150
   * kW" is the number 150, a list such as "CCS;CHAdeMO" equals each member, and case does not
   * count. An absent value meets only {@code !=}. A router refuses a key that no store has.
   *
   * @throws IllegalArgumentException if one is malformed or longer than 1,024 characters, or there
   *     are more than 32
   */
  public StoreFilter where(Collection<String> conditions) {
    Stream<String> known = criteria.conditions().stream().map(Condition::toString);
    List<Condition> all = Condition.parseAll(Stream.concat(known, conditions.stream()));
    return new StoreFilter(
        new Criteria(criteria.categories(), all, criteria.knownHours()), only, except);
  }

  /** Counts only the stores whose opening hours are understood. */
  public StoreFilter knownHours() {
    return new StoreFilter(
        new Criteria(criteria.categories(), criteria.conditions(), true), only, except);
  }

  /** Returns the keys that the conditions name, for {@code ReadOptions.withNeededAttributes}. */
  public List<String> attributes() {
    return criteria.conditions().stream().map(Condition::key).toList();
  }

  /** Counts only the stores with these ids; no store if there are none. */
  public StoreFilter only(Collection<String> ids) {
    return new StoreFilter(criteria, List.copyOf(ids), except);
  }

  /** Leaves out the stores with these ids. */
  public StoreFilter except(Collection<String> ids) {
    return new StoreFilter(criteria, only, List.copyOf(ids));
  }

  /** The stores of a visit, whose categories stand in for the standard ones. */
  Selection applyTo(IndexedNetwork indexed, List<String> visit) {
    if (!criteria.categories().isEmpty()) {
      throw new IllegalArgumentException(
          "a filter by category does not combine with visits, which name their own");
    }
    return indexed.select(criteria.withCategories(visit), only, except);
  }

  Planner applyTo(IndexedNetwork indexed) {
    return criteria.equals(Criteria.ANY) && only == null && except.isEmpty()
        ? indexed.standard()
        : indexed.plannerOf(indexed.select(criteria, only, except));
  }
}
