package org.beerpath.io.internal.query;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.index.Odometers;
import org.beerpath.internal.range.Chargers;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.query.PlaceLinks.Side;

/**
 * What trips with a range share on one network: the {@link Chargers} of the selections that were
 * last asked for, and the powers of stores. Safe for any number of threads.
 */
public final class ChargerCache {
  private static final int SELECTIONS_KEPT = 4;

  /** A selection uses the chargers of a wider one, if that has at most so many times its stores. */
  private static final int WIDEST = 2;

  /** Some stores as chargers, with the candidate of each. */
  @SuppressWarnings("ArrayRecordComponent")
  record Prepared(Selection stores, int[] candidates, Lazy<Chargers> chargers) {}

  private final IndexedNetwork indexed;
  private final Map<List<String>, double[]> powers = new ConcurrentHashMap<>();
  private final Lazy<Integer> unmeasured = new Lazy<>(this::findUnmeasured);

  /** The newest first. */
  private List<Prepared> prepared = List.of();

  ChargerCache(IndexedNetwork indexed) {
    this.indexed = indexed;
  }

  /** Takes no time: the chargers are prepared when they are first asked for. */
  synchronized Prepared of(Selection stores) {
    int most = WIDEST * stores.members().cardinality();
    for (Prepared known : prepared) {
      if (known.candidates.length <= most && stores.isWithin(known.stores)) {
        return known;
      }
    }
    int[] candidates = indexed.cuts().order().candidatesOf(stores.members());
    Prepared fresh = new Prepared(stores, candidates, new Lazy<>(() -> chargersOf(candidates)));
    prepared = Stream.concat(Stream.of(fresh), prepared.stream()).limit(SELECTIONS_KEPT).toList();
    return fresh;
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

  private int findUnmeasured() {
    return IntStream.range(0, indexed.network().edges().count())
        .filter(edge -> Double.isNaN(indexed.lengths().of(new EdgePart(edge, 0, 1))))
        .findFirst()
        .orElse(-1);
  }
}
