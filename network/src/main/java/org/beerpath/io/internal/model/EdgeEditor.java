package org.beerpath.io.internal.model;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Changes to weights, kept apart so that the old network is untouched whatever happens. A change
 * that names no edge causes an {@link IllegalArgumentException}.
 */
public final class EdgeEditor {
  private final Network network;
  private final SortedMap<Integer, Edges.State> changes = new TreeMap<>();

  public EdgeEditor(Network network) {
    this.network = network;
  }

  /** Sets all edges from one junction to another. Infinity closes them and keeps their weights. */
  public void setWeight(String source, String target, double newWeight, boolean bothWays) {
    double checked = NetworkBuilder.checkWeight(newWeight);
    boolean closes = Double.isInfinite(checked);
    for (int edge : edges(source, target, bothWays)) {
      changes.put(edge, new Edges.State(closes ? weight(edge) : checked, closes));
    }
  }

  /** Gives closed edges back the weights that they had. */
  public void reopen(String source, String target, boolean bothWays) {
    int[] edges = edges(source, target, bothWays);
    if (IntStream.of(edges).allMatch(edge -> Double.isInfinite(weight(edge)))) {
      throw new IllegalArgumentException(
          "the edge from \"" + source + "\" to \"" + target + "\" never had a weight; give it one");
    }
    IntStream.of(edges).forEach(edge -> changes.put(edge, new Edges.State(weight(edge), false)));
  }

  private double weight(int edge) {
    return changes.getOrDefault(edge, network.edges().state(edge)).weight();
  }

  private int[] edges(String source, String target, boolean bothWays) {
    int u = junction(source);
    int v = junction(target);
    boolean either = bothWays || !network.edges().directed();
    int[] edges = (either ? IntStream.concat(from(u, v), from(v, u)) : from(u, v)).toArray();
    if (edges.length == 0) {
      String hint = from(v, u).findAny().isPresent() ? ", only one the other way" : "";
      throw new IllegalArgumentException(
          "there is no edge from \"" + source + "\" to \"" + target + '"' + hint);
    }
    return edges;
  }

  private int junction(String id) {
    int junction = network.ids().find(id);
    if (junction == Ids.ABSENT) {
      throw new IllegalArgumentException(
          "no vertex has the id \"" + id + '"' + NearIds.hint(network.ids(), id));
    }
    return junction;
  }

  /** Looks at the end with fewer edges, so that a hub is not scanned for each of its spokes. */
  private IntStream from(int u, int v) {
    Groups ends = network.ends();
    return IntStream.of(ends.items(ends.size(u) <= ends.size(v) ? u : v))
        .map(end -> end / 2)
        .filter(edge -> network.sourceJunction(edge) == u && network.targetJunction(edge) == v);
  }

  public Edges build() {
    return network.edges().with(changes);
  }
}
