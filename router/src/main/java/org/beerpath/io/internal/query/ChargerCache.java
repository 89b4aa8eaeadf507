package org.beerpath.io.internal.query;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.index.Odometers;
import org.beerpath.internal.range.Chargers;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.jspecify.annotations.Nullable;

/**
 * What trips with a range share on one network: the {@link Chargers} of the selections that were
 * last asked for, and the powers of stores. Chargers depend on the weights alone, so networks that
 * differ only in which stores are open share them. Safe for any number of threads.
 */
public final class ChargerCache {
  private static final int SELECTIONS_KEPT = 4;

  /** A selection uses the chargers of a wider one, if that has at most so many times its stores. */
  private static final int WIDEST = 2;

  /** Some stores as chargers, with the candidate of each. */
  static final class Prepared {
    private final int[] candidates;
    private final BitSet stores;
    private @Nullable Chargers chargers;

    private Prepared(BitSet stores, int[] candidates) {
      this.stores = stores;
      this.candidates = candidates;
    }

    int size() {
      return candidates.length;
    }

    int candidate(int charger) {
      return candidates[charger];
    }
  }

  private final IndexedNetwork indexed;
  private final Map<List<String>, double[]> powers = new ConcurrentHashMap<>();
  private final Lazy<Integer> unmeasured;

  /** The newest first. It is its own lock. */
  private final Deque<Prepared> prepared;

  /** Takes the cache of a network that has the same weights, if there is one. */
  ChargerCache(IndexedNetwork indexed, Network network, @Nullable ChargerCache same) {
    this.indexed = indexed;
    unmeasured = same == null ? new Lazy<>(() -> findUnmeasured(network)) : same.unmeasured;
    prepared = same == null ? new ArrayDeque<>() : same.prepared;
  }

  /** Takes little time: the chargers are prepared when they are first asked for. */
  Prepared of(Selection stores) {
    int most = WIDEST * stores.members().cardinality();
    synchronized (prepared) {
      for (Prepared known : prepared) {
        if (known.size() <= most && stores.isWithin(known.stores)) {
          return known;
        }
      }
      BitSet wider = withClosed(stores.members());
      BitSet members = wider.cardinality() <= most ? wider : stores.members();
      prepared.addFirst(new Prepared(members, indexed.cuts().order().candidatesOf(members)));
      if (prepared.size() > SELECTIONS_KEPT) {
        prepared.removeLast();
      }
      return prepared.getFirst();
    }
  }

  /** Some stores, and all the closed ones, which an update may add to them. */
  private BitSet withClosed(BitSet members) {
    StoreTable table = indexed.network().stores();
    BitSet wider = (BitSet) members.clone();
    IntStream.range(0, table.size()).filter(store -> !table.get(store).open()).forEach(wider::set);
    return wider;
  }

  Chargers chargers(Prepared stores) {
    synchronized (stores) {
      stores.chargers = stores.chargers != null ? stores.chargers : chargersOf(stores.candidates);
      return stores.chargers;
    }
  }

  private Chargers chargersOf(int[] candidates) {
    long[] places =
        Arrays.stream(candidates)
            .map(indexed.cuts().order()::store)
            .mapToLong(store -> Place.of(indexed.network().stores().get(store).site()))
            .toArray();
    Odometers odometers = indexed.lengths().odometers();
    return new Chargers(
        indexed.lengths().places(Side.LEAVING, places), odometers.shortest(), odometers.relaxed());
  }

  /**
   * By store: the greatest number of an attribute, or NaN if it has none above 0.
   *
   * @throws IllegalArgumentException if no store has the attribute
   */
  public IntToDoubleFunction powers(String attribute) {
    AttributeColumn column = AttributeColumn.of(indexed.network().stores(), attribute);
    double[] numbers =
        powers.computeIfAbsent(
            column.keys(),
            keys ->
                IntStream.range(0, column.stores().size())
                    .mapToDouble(column::number)
                    .map(power -> power > 0 && Double.isFinite(power) ? power : Double.NaN)
                    .toArray());
    return store -> numbers[store];
  }

  /** Refuses a network on which only some roads have a length. */
  public void requireLengths() {
    int edge = unmeasured.get();
    if (edge >= 0) {
      Network network = indexed.network();
      throw new IllegalArgumentException(
          "a range needs the length of every road, and that from %s to %s has none"
              .formatted(
                  network.ids().get(network.sourceJunction(edge)),
                  network.ids().get(network.targetJunction(edge))));
    }
  }

  /** The first edge with no length, or -1. One that only joins copies of a junction needs none. */
  private static int findUnmeasured(Network network) {
    Edges edges = network.edges();
    return IntStream.range(0, edges.hasLengths() ? edges.count() : 0)
        .filter(edge -> Double.isNaN(edges.lengthM(edge)))
        .filter(edge -> network.sourceJunction(edge) != network.targetJunction(edge))
        .findFirst()
        .orElse(-1);
  }
}
