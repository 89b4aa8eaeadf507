package org.beerpath.io;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.query.Criteria;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Plan;
import org.beerpath.io.internal.query.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Looks up what a request names on one network, which makes it a plan.
 *
 * @param counting the stores that the filter lets through
 */
record Plans(IndexedNetwork indexed, StoreFilter filter, Selection counting) {
  /** {@code departures} gives each row its own time of leaving, or null for the request's. */
  Plan of(Request request, IntFunction<@Nullable LocalDateTime> departures, Runnable checkpoint) {
    Errand errand = request.errand == null ? Errand.of() : request.errand;
    List<Selection> visits = new ArrayList<>();
    errand.visits.forEach(visit -> visits.add(storesOf(visit)));
    if (visits.isEmpty() && !errand.isStopless()) {
      visits.add(counting);
    }
    return new Plan(
        visits,
        errand.waypointsOn(indexed),
        errand.range().map(range -> range.on(indexed)).orElse(null),
        errand.anyOrder,
        errand.reach,
        request.top,
        request.maxDetour,
        row -> clock(errand, departures.apply(row)),
        checkpoint);
  }

  private Selection storesOf(Errand.Choice visit) {
    String store = visit.store();
    if (store != null) {
      return indexed.select(Criteria.ANY, List.of(store), List.of());
    }
    return visit.categories().isEmpty() ? counting : filter.applyTo(indexed, visit.categories());
  }

  private @Nullable Departure clock(Errand errand, @Nullable LocalDateTime own) {
    Departure clock = errand.clock(own);
    if (clock != null && indexed.network().remarks().unit() != Unit.SECONDS) {
      throw new IllegalArgumentException("a time of leaving needs weights that are seconds");
    }
    return clock;
  }
}
