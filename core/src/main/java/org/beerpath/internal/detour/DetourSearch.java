package org.beerpath.internal.detour;

import java.util.List;
import java.util.Optional;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Trip;

/**
 * Finds the best stops of a trip by taking stores in order of detour, until it has enough.
 *
 * <p>Each round has a bound on the trip's weight. It takes the {@link Corridor} of that bound, and
 * answers the question there by {@link Layers}. No trip within the bound leaves the corridor, so an
 * answer within the bound is the best of all. Otherwise the next round allows a longer detour. The
 * work follows the size of the last corridor, and stores outside it cost nothing.
 */
public final class DetourSearch {
  /** Each round allows so many times the detour of the last. */
  private static final double GROWTH = 3;

  /** The first round allows a detour of this share of a mean edge. */
  private static final double FIRST = 0.5;

  /** Two ways of summing one walk in doubles differ by less than this factor. */
  private static final double ROUNDING = 1 + 0x1p-30;

  /** With no step, a stop on a shortest path must pass a limit of 0 however its sum is rounded. */
  private static final double LAST_DIGITS = 1 + 0x1p-44;

  private DetourSearch() {}

  /** The {@link Question#limit} that allows a detour from a distance. Both are in steps. */
  public static double limit(Graph graph, double distance, double detour) {
    return graph.step().fits() ? distance + detour : (distance + detour) * LAST_DIGITS;
  }

  /**
   * The best trips between the only places of two lists: by weight, then by the vertex of the last
   * stop, then by its candidate. That stop is reached as early as it can be, from the lowest vertex
   * that allows it, and so on backwards.
   */
  public static List<Tour> best(
      QueryEngine engine, AccessLists from, AccessLists to, Question question) {
    Corridor corridor = engine.corridors().take();
    try {
      return search(corridor, engine.graph(), from, to, question)
          .map(Layers::tours)
          .orElse(List.of());
    } finally {
      engine.corridors().release(corridor);
    }
  }

  /** Sets {@code out} to the distance, and to the best trip by one of some stores. */
  public static void trip(
      QueryEngine engine, AccessLists from, AccessLists to, Candidates stores, Trip out) {
    Corridor corridor = engine.corridors().take();
    Question question = Question.best(stores, 1, Double.POSITIVE_INFINITY);
    Optional<Layers> answer = search(corridor, engine.graph(), from, to, question);
    out.clear();
    for (Tour tour : answer.map(Layers::tours).orElse(List.of())) {
      out.set(answer.orElseThrow().direct(from), tour.weight(), tour.first().vertex());
    }
    engine.corridors().release(corridor);
    // The corridor holds the direct way too, unless a stop has opened a shorter one.
    if (out.store() == Trip.NO_STORE || out.distance() > out.beer() - stores.leastCost()) {
      out.set(engine.distance(from, to), out.beer(), out.store());
    }
  }

  private static Optional<Layers> search(
      Corridor corridor, Graph graph, AccessLists from, AccessLists to, Question question) {
    int[][] wanted = new int[question.visits().size()][];
    double costs = 0;
    for (int visit = 0; visit < wanted.length; visit++) {
      wanted[visit] = question.visits().get(visit).stores().keys();
      costs += question.visits().get(visit).stores().leastCost();
    }
    double least = costs + corridor.start(from, to);
    if (question.count() == 0 || least == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    // One who wants all stores within a limit needs its corridor, and none that is narrower.
    boolean all = question.count() == Integer.MAX_VALUE && question.limit() < Graph.MAX_WEIGHT;
    double first = all ? question.limit() : least + FIRST * graph.meanWeight();
    for (double bound = Math.min(question.limit(), first); ; ) {
      question.checkpoint().run();
      double wider = costs + corridor.widen(bound * ROUNDING - costs, wanted);
      Layers answer = new Layers(corridor, from, to, question);
      double enough = Math.min(question.limit(), answer.worst());
      if (enough <= bound || wider == Double.POSITIVE_INFINITY) {
        return Optional.of(answer);
      }
      double grown = Math.max(least + GROWTH * (bound - least), Math.nextUp(bound));
      bound = Math.min(enough, Math.max(grown, wider));
    }
  }
}
