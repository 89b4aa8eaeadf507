package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beerpath.BeerIndex;
import org.beerpath.BeerPathTree;
import org.beerpath.io.internal.query.PlaceLinks.Link;
import org.beerpath.io.internal.query.PlaceLinks.Side;

/** The trips from one place to all others, by a single-source run from each of its links. */
final class Sweep {
  /** The best of a trip's ways so far, and how its beer path leaves and arrives. */
  private static final class Best {
    double distance = Double.POSITIVE_INFINITY;
    double beer = Double.POSITIVE_INFINITY;
    int stop = BeerIndex.NO_STORE;
    int departure;
    int arrival;
  }

  private final IndexedNetwork indexed;
  private final List<Link> departures;
  private final List<BeerPathTree> trees = new ArrayList<>();

  Sweep(IndexedNetwork indexed, BeerIndex index, long from) {
    this.indexed = indexed;
    departures = indexed.links().of(from, Side.LEAVING);
    for (Link departure : departures) {
      trees.add(index.from(departure.vertex()));
    }
  }

  /** Fills in a row as the core would: with the vertex of its stop. */
  void answer(Answers into, int row) {
    Best best = best(indexed.links().of(into.to(row), Side.ARRIVING));
    into.distance[row] = best.distance;
    into.beer[row] = best.beer;
    into.stop[row] = best.stop;
  }

  private Best best(List<Link> arrivals) {
    CutGraph cuts = indexed.cuts();
    Best best = new Best();
    for (int d = 0; d < trees.size(); d++) {
      BeerPathTree tree = trees.get(d);
      for (int a = 0; a < arrivals.size(); a++) {
        int end = arrivals.get(a).vertex();
        double ends = departures.get(d).weight() + arrivals.get(a).weight();
        best.distance = Math.min(best.distance, cuts.step().round(ends + tree.distance(end)));
        double beer = cuts.sums().round(ends + tree.beerDistance(end));
        if (beer < best.beer || (beer == best.beer && tree.beerStore(end) < best.stop)) {
          best.beer = beer;
          best.stop = tree.beerStore(end);
          best.departure = d;
          best.arrival = a;
        }
      }
    }
    return best;
  }

  /** The beer path to a place that has one, read from its tree with no further search. */
  Itinerary itinerary(long to, int store) {
    List<Link> arrivals = indexed.links().of(to, Side.ARRIVING);
    Best best = best(arrivals);
    Link arrival = arrivals.get(best.arrival);
    int[] walk = trees.get(best.departure).beerPath(arrival.vertex()).orElseThrow().vertices();
    int stop = 0;
    while (walk[stop] != best.stop) {
      stop++;
    }
    int bay = indexed.cuts().hasBays() ? 1 : 0; // which is no part of a road, so of neither leg
    int[] there = Arrays.copyOf(walk, stop + 1 - bay);
    int[] onward = Arrays.copyOfRange(walk, stop + bay, walk.length);
    return new Itinerary(
        indexed,
        List.of(
            new Itinerary.Leg(departures.get(best.departure).segment(), there, null),
            new Itinerary.Leg(null, onward, arrival.segment())),
        store);
  }
}
