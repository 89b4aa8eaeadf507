package org.beerpath.io;

import static org.beerpath.io.FlowBlocks.rounded;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.planning.Choice;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.StoreScan;

/**
 * Where the next stores should go: some of a set of candidates, chosen so that a table of trips
 * gains much, with a proven bound on what any choice of as many could gain. Immutable.
 *
 * <pre>{@code
 * Sites.Candidates carParks = Sites.candidates(chargers, new Changes().openStores(file));
 * Sites best = carParks.choose(5, commutes, 180, Sites.Objective.CAPTURED);
 * }</pre>
 */
public final class Sites {
  /** What a choice gains. Each trip counts by its weight. */
  public enum Objective {
    /** The trips that no existing store serves within the detour, and a chosen one does. */
    CAPTURED,
    /** The detour that is saved. A trip that no store serves counts as the greatest detour. */
    DETOUR
  }

  /**
   * A chosen candidate.
   *
   * @param gain what it adds to those before it
   * @param total what it gains together with them
   */
  public record Site(Store store, double gain, double total) {}

  /** The places at which a store could open, beside the stores that exist. Immutable. */
  public static final class Candidates {
    private final SiteSearch search;
    private final List<String> notes;

    private Candidates(SiteSearch search, List<String> notes) {
      this.search = search;
      this.notes = notes;
    }

    /** Returns the warnings that came up when they were read, each a sentence for people. */
    public List<String> notes() {
      return notes;
    }

    /**
     * Chooses some, on every core. The result does not depend on the number of cores.
     *
     * <p>It keeps 150 bytes for each flow that could gain and, on a large network, 12 more for each
     * candidate within that flow's detour; and 128 bytes times the candidates times {@code count}.
     *
     * @throws IllegalArgumentException if the count or the detour is out of range, or as soon as
     *     that memory would be more than half of the heap that the index leaves
     */
    public Sites choose(int count, Stream<Flow> flows, double maxDetour, Objective objective) {
      return choose(count, flows, maxDetour, objective, FlowBlocks.Means.available());
    }

    Sites choose(
        int count, Stream<Flow> flows, double most, Objective objective, FlowBlocks.Means means) {
      return search.choose(count, flows.iterator(), most, objective, means);
    }
  }

  private final List<Site> sites;
  private final double bound;
  private final boolean optimal;
  private final Coverage coverage;

  /** The scan numbers the candidates, and {@code toUnits} converts the choice's gains. */
  Sites(
      IndexedNetwork indexed,
      StoreScan scan,
      Choice choice,
      DoubleUnaryOperator toUnits,
      Coverage coverage) {
    this.coverage = coverage;
    sites =
        choice.picks().stream()
            .map(
                pick ->
                    new Site(
                        new Store(indexed, scan.store(pick.candidate())),
                        rounded(toUnits.applyAsDouble(pick.gain())),
                        rounded(toUnits.applyAsDouble(pick.total()))))
            .toList();
    bound = rounded(toUnits.applyAsDouble(choice.bound()));
    optimal = choice.isOptimal();
  }

  /**
   * Takes as candidates the stores that some changes open or add. The router stays as it is.
   *
   * @param router its stores exist already, and there may be none; see {@link Router#select}
   * @throws InputException as {@link Router#update} does
   */
  public static Candidates candidates(Router router, Changes opening) throws InputException {
    Router wider = router.update(opening);
    List<String> notes = wider.notes().stream().filter(n -> !router.notes().contains(n)).toList();
    return new Candidates(
        new SiteSearch(wider.indexed, router.planner.stores().members(), opening.opened), notes);
  }

  /**
   * Takes as candidates those of a network's own stores that pass a filter. They do not count as
   * existing.
   *
   * @throws IllegalArgumentException if the filter names an unknown category or store
   */
  public static Candidates candidates(Router router, StoreFilter filter) {
    BitSet candidates = router.select(filter).planner.stores().members();
    BitSet existing = (BitSet) router.planner.stores().members().clone();
    existing.andNot(candidates);
    return new Candidates(new SiteSearch(router.indexed, existing, candidates), List.of());
  }

  /** Returns the chosen candidates, the most useful first. */
  public List<Site> sites() {
    return sites;
  }

  /** Returns a gain that no choice of as many candidates exceeds. */
  public double bound() {
    return bound;
  }

  /** Returns whether the choice gains as much as the bound. If not, it may still be the best. */
  public boolean isOptimal() {
    return optimal;
  }

  /** Returns how many of the trips the existing stores serve. */
  public Coverage coverage() {
    return coverage;
  }
}
