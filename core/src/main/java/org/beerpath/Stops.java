package org.beerpath;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.beerpath.internal.detour.Candidates;
import org.beerpath.internal.detour.DetourSearch;
import org.beerpath.internal.detour.Question;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.StoreSet;
import org.beerpath.internal.graph.WeightStep;

/** Hands one index's rankings and errands to {@link DetourSearch}. Safe for many threads. */
final class Stops {
  private final QueryEngine engine;
  private final WeightStep step;

  /** By the identity of a {@link StoreSet} or of {@link BeerStores#vertices}. */
  private final Map<Object, Candidates> sorted = Collections.synchronizedMap(new WeakHashMap<>());

  Stops(QueryEngine engine) {
    this.engine = engine;
    step = engine.graph().step();
  }

  List<BeerStop> ranked(int s, int t, int k, double maxDetour, StoreSet stores) {
    if (!(maxDetour >= 0)) {
      throw new IllegalArgumentException("the greatest detour is 0 or more, not " + maxDetour);
    }
    double direct = maxDetour < Double.POSITIVE_INFINITY ? engine.distance(s, t) : 0;
    double limit = DetourSearch.limit(engine.graph(), direct, step.toSteps(maxDetour));
    Candidates candidates = sort(stores, stores::vertices, stores::givenCost);
    Question question = Question.best(candidates, checkCount(k), limit);
    return DetourSearch.best(engine, AccessLists.of(s), AccessLists.of(t), question).stream()
        .map(tour -> new BeerStop(tour, candidates.cost(tour.first().candidate()), step))
        .toList();
  }

  List<BeerTour> best(AccessLists from, AccessLists to, BeerErrand errand, int k) {
    if (from.size() != 1 || to.size() != 1) {
      throw new IllegalArgumentException(
          "an errand has one start and one end, not " + from.size() + " and " + to.size());
    }
    Question question =
        new Question(
            errand.visits.stream().map(this::visit).toList(),
            errand.inOrder,
            step.toSteps(errand.reach),
            checkCount(k),
            Double.POSITIVE_INFINITY,
            () -> {});
    return DetourSearch.best(engine, from, to, question).stream()
        .map(tour -> new BeerTour(tour, step))
        .toList();
  }

  private static int checkCount(int k) {
    if (k < 0) {
      throw new IllegalArgumentException("the number of stops is 0 or more, not " + k);
    }
    return k;
  }

  private Question.Visit visit(BeerStores stores) {

    Candidates candidates = sort(stores.vertices, stores.vertices::clone, i -> stores.costs[i]);
    return new Question.Visit(candidates, stores.opening(step));
  }

  /** Sorts a list on its first use. It gets a copy of the vertices, as it must not hold its key. */
  private Candidates sort(Object list, Supplier<int[]> copy, IntToDoubleFunction costs) {
    Candidates candidates = sorted.get(list);
    if (candidates == null) {
      int[] vertices = copy.get();
      Arrays.stream(vertices).forEach(v -> BeerGraph.checkVertex(v, engine.graph().vertexCount()));
      double[] steps = new double[vertices.length];
      Arrays.setAll(steps, i -> step.toSteps(costs.applyAsDouble(i)));
      candidates = Candidates.of(engine, vertices, steps);
      sorted.put(list, candidates);
    }
    return candidates;
  }
}
