package org.beerpath.internal.detour;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.QueryEngine;

/**
 * The distances between every vertex and each of a list of stores, as ints. A trip's weights by all
 * stores are then sums of a few rows, in loops that the compiler turns into vector code. That beats
 * a {@link DetourSearch} where the graph is small or the stores are few. Immutable.
 */
public final class StoreDistances {
  /** A trip of this weight or more does not exist. Two of it and a little more fit an int. */
  public static final int NEVER = 1 << 29;

  /** Every finite entry and edge is below this, so the four parts of a trip stay below NEVER. */
  private static final int GREATEST = NEVER / 4;

  /** By vertex and store: the way to the store with its stop cost, and the way from the store. */
  private final int[][] toStore;

  private final int[][] fromStore;

  private StoreDistances(int vertices, int stores) {
    toStore = new int[vertices][stores];
    fromStore = new int[vertices][stores];
  }

  /** The heap that a table would take. */
  public static long bytes(Graph graph, int stores) {
    return 2L * graph.vertexCount() * (Integer.BYTES * (long) stores + 24);
  }

  /**
   * Takes two single-source runs for each store. Gives nothing if the weights fit no step, or are
   * too large for ints.
   *
   * @param costs in steps
   */
  public static Optional<StoreDistances> of(QueryEngine engine, int[] vertices, double[] costs) {
    Graph graph = engine.graph();
    if (!graph.step().fits()
        || !IntStream.range(0, graph.edgeCount()).allMatch(edge -> fits(graph.weight(edge)))) {
      return Optional.empty();
    }
    StoreDistances table = new StoreDistances(graph.vertexCount(), vertices.length);
    WholeCorridor all = WholeCorridor.of(engine);
    for (int store = 0; store < vertices.length; store++) {
      double[] to = all.distances(AccessLists.of(graph.edges().entrances(vertices[store])), true);
      double[] from = all.distances(AccessLists.of(vertices[store]), false);
      for (int v = 0; v < graph.vertexCount(); v++) {
        double there = all.at(to, v) + costs[store];
        double back = all.at(from, v);
        if (!fits(there) || !fits(back)) {
          return Optional.empty();
        }
        table.toStore[v][store] = Math.min((int) there, NEVER);
        table.fromStore[v][store] = Math.min((int) back, NEVER);
      }
    }
    return Optional.of(table);
  }

  private static boolean fits(double steps) {
    return steps < GREATEST || steps == Double.POSITIVE_INFINITY;
  }

  /**
   * Sets {@code out} to the weight, by each store, of the trip at one position of two lists.
   *
   * @param scratch as long as {@code out}, which has an entry for each store
   */
  public void weights(AccessLists from, AccessLists to, int trip, int[] out, int[] scratch) {
    least(toStore, from, trip, out);
    least(fromStore, to, trip, scratch);
    for (int store = 0; store < out.length; store++) {
      out[store] += scratch[store];
    }
  }

  private static void least(int[][] rows, AccessLists places, int place, int[] out) {
    Arrays.fill(out, NEVER);
    for (int access = places.begin(place); access < places.end(place); access++) {
      int[] row = rows[places.vertex(access)];
      int weight = (int) places.weight(access);
      for (int store = 0; store < out.length; store++) {
        out[store] = Math.min(out[store], row[store] + weight);
      }
    }
  }

  /** Like {@link #weights}, for one store. */
  public int weight(AccessLists from, AccessLists to, int trip, int store) {
    return least(toStore, from, trip, store) + least(fromStore, to, trip, store);
  }

  private static int least(int[][] rows, AccessLists places, int place, int store) {
    int least = NEVER;
    for (int access = places.begin(place); access < places.end(place); access++) {
      least = Math.min(least, rows[places.vertex(access)][store] + (int) places.weight(access));
    }
    return least;
  }
}
