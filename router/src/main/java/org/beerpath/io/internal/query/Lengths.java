package org.beerpath.io.internal.query;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Odometer.Places;
import org.beerpath.internal.graph.Odometer.Table;
import org.beerpath.internal.graph.Odometer.Ways;
import org.beerpath.internal.graph.Span;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.internal.index.Odometers;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/**
 * How long the ways of a network are. Lengths are counted in whole <em>ticks</em>, which are
 * micrometres, so a sum is the same in whatever order it is taken. On a network with no lengths of
 * its own, the weights stand in for them. Safe for any number of threads.
 */
public final class Lengths {
  private static final double TICKS_PER_METRE = 1e6;

  private final IndexedNetwork indexed;
  private final CutGraph cuts;
  private final Network network;

  /** Filled by whichever of the networks that share it asks first. */
  private final AtomicReference<@Nullable Odometers> odometers;

  /** The ticks in a metre, or else in a unit of weight. */
  private final double scale;

  /** Shares what is prepared with the lengths of a network that has the same weights, if given. */
  Lengths(IndexedNetwork indexed, CutGraph cuts, @Nullable Lengths same) {
    this.indexed = indexed;
    this.cuts = cuts;
    network = cuts.network();
    WeightStep step = cuts.step();
    scale = areOwn() ? TICKS_PER_METRE : step.fits() ? Math.max(TICKS_PER_METRE, step.scale()) : 1;
    odometers = same == null ? new AtomicReference<>() : same.odometers;
  }

  /** Whether the network has lengths beside its weights. */
  boolean areOwn() {
    return network.edges().hasLengths();
  }

  /** Whether they are metres, as they also are where the weights are. */
  public boolean areMetres() {
    return areOwn() || network.remarks().unit() == Unit.METRES;
  }

  Odometers odometers() {
    if (odometers.get() == null) {
      odometers.compareAndSet(null, new Odometers(indexed.index(), ofPieces(cuts, scale)));
    }
    return Objects.requireNonNull(odometers.get());
  }

  /** The ticks of each edge of the graph. It is static, so that it keeps no index alive. */
  private static IntToDoubleFunction ofPieces(CutGraph cuts, double scale) {
    return edge -> of(cuts, scale, cuts.piece(edge, CutGraph.NOWHERE));
  }

  double toTicks(double length) {
    return toTicks(length, scale);
  }

  private static double toTicks(double length, double scale) {
    return scale == 1 ? length : Math.rint(length * scale);
  }

  /** In metres, or else in the unit of the weights. */
  double toUnits(double ticks) {
    return ticks / scale;
  }

  /** The ticks of a part: 0 for none, and NaN if its edge has no length. Parts add up exactly. */
  double of(@Nullable EdgePart part) {
    return of(cuts, scale, part);
  }

  private static double of(CutGraph cuts, double scale, @Nullable EdgePart part) {
    Network network = cuts.network();
    if (part == null) {
      return 0;
    }
    if (!network.edges().hasLengths()) {
      return cuts.weight(part) * (scale / cuts.step().scale());
    }
    int edge = part.edge();
    double whole = toTicks(network.edges().lengthM(edge), scale);
    if (Double.isNaN(whole) && network.sourceJunction(edge) == network.targetJunction(edge)) {
      return 0; // it joins copies
    }
    return Math.abs(
        Math.rint(whole * part.to() / Snap.END) - Math.rint(whole * part.from() / Snap.END));
  }

  Places places(Side side, long... places) {
    return indexed.links().measured(places, side, this::of);
  }

  /** The ticks of what {@link Itinerary#add} gives. With labels, it is seldom unpacked for that. */
  double ofTrip(long from, int[] stores, long to) {
    PlaceLinks links = indexed.links();
    double sum = stores.length == 0 && links.withinEdge(from, to) != null ? Double.NaN : 0;
    AccessLists here = links.of(from, Side.LEAVING);
    for (int leg = 0; leg <= stores.length && !Double.isNaN(sum); leg++) {
      boolean last = leg == stores.length;
      AccessLists next =
          last ? links.of(to, Side.ARRIVING) : AccessLists.of(cuts.verticesAt(stores[leg]));
      Optional<Span> span = odometers().span(indexed.index().engine(), here, next);
      sum += span.map(Span::length).orElse(Double.NaN);
      if (span.isPresent()) {
        sum += leg == 0 ? of(links.between(from, span.get().first(), Side.LEAVING)) : 0;
        sum += last ? of(links.between(to, span.get().last(), Side.ARRIVING)) : 0;
      }
      here = next;
    }
    return Double.isNaN(sum) ? new Itinerary(indexed).add(from, stores, to).ticks() : sum;
  }

  /**
   * Fills a row of each table for each source: the weight of the direct way to each target, and its
   * metres. A cell is infinite where there is no way, and NaN where a place or a length is unknown.
   */
  public void tabulate(
      long[] sources, long[] targets, double[][] weights, double[][] metres, Runnable checkpoint) {
    Table table =
        (areMetres() ? odometers().ofPaths() : odometers().ofWeights())
            .table(places(Side.ARRIVING, targets), false);
    Places starts = places(Side.LEAVING, sources);
    for (int i = 0; i < sources.length; i++) {
      checkpoint.run();
      Ways row = table.measure(starts, i, Double.POSITIVE_INFINITY);
      weights[i] = row.weights();
      metres[i] = row.lengths();
      for (int j = 0; j < targets.length; j++) {
        finish(sources[i], targets[j], row, j, checkpoint);
      }
    }
  }

  /** Settles what the odometer cannot know of a cell, and converts it to the user's units. */
  private void finish(long from, long to, Ways row, int column, Runnable checkpoint) {
    double weight =
        from == Place.UNKNOWN || to == Place.UNKNOWN ? Double.NaN : row.weights()[column];
    double ticks = row.lengths()[column];
    EdgePart within = indexed.links().withinEdge(from, to);
    if (within != null && cuts.weight(within) <= weight) {
      weight = cuts.weight(within);
      ticks = of(within);
    } else if (!Double.isFinite(weight)) {
      ticks = weight;
    } else if (Double.isNaN(ticks)) {
      checkpoint.run();
      ticks = ofTrip(from, new int[0], to);
    }
    row.weights()[column] = cuts.step().toUnits(weight);
    row.lengths()[column] = areMetres() ? toUnits(ticks) : Double.NaN;
  }
}
