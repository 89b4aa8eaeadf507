package org.beerpath.io.internal.snap;

import java.util.Arrays;
import java.util.BitSet;
import org.beerpath.io.internal.model.Groups;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;

/**
 * Tells the connected network from stray fragments. A fragment is a strongly connected component of
 * junctions that is small, and far smaller than the largest. Closures are ignored, so that they
 * never move a store. Immutable.
 */
public final class Fragments {
  private static final int SMALL = 1000;
  private static final int FAR_SMALLER = 5;

  private final Network network;
  private final BitSet stray = new BitSet();

  /** Takes linear time. */
  Fragments(Network network) {
    this.network = network;
    int[] sizes = componentSizes(network);
    int largest = Arrays.stream(sizes).max().orElse(0);
    for (int junction = 0; junction < sizes.length; junction++) {
      if (sizes[junction] < Math.min(SMALL, largest / FAR_SMALLER)) {
        stray.set(junction);
      }
    }
  }

  /** The size of each junction's strongly connected component, by Tarjan's search on a stack. */
  static int[] componentSizes(Network network) {
    int count = network.junctionCount();
    boolean directed = network.edges().directed();
    Groups exits =
        new Groups(
            count,
            2 * network.edges().count(),
            end -> directed && end % 2 == 1 ? -1 : network.endJunction(end));
    int[] exitsDone = new int[count];
    int[] open = new int[count + 1]; // from index 1, the junctions seen that have no component yet
    int[] low = new int[count]; // 0 until it is seen, then the least index in open that it reaches
    int[] path = new int[count];
    int[] sizes = new int[count];
    int opened = 0;
    for (int root = 0; root < count; root++) {
      path[0] = root;
      for (int depth = low[root] == 0 ? 0 : -1; depth >= 0; ) {
        int v = path[depth];
        if (low[v] == 0) {
          open[++opened] = v;
          low[v] = opened;
        }
        if (exitsDone[v] < exits.size(v)) {
          int next = network.endJunction(exits.item(v, exitsDone[v]) ^ 1);
          if (low[next] == 0) { // the exit is taken again when the search comes back
            path[++depth] = next;
          } else {
            low[v] = Math.min(low[v], low[next]);
            exitsDone[v]++;
          }
          continue;
        }
        depth--;
        int first = low[v];
        if (open[first] == v) { // v and the junctions opened after it are a component
          for (int size = opened - first + 1; opened >= first; opened--) {
            sizes[open[opened]] = size;
            low[open[opened]] = Integer.MAX_VALUE;
          }
        }
      }
      assert opened == 0 : "a finished search leaves no junction without a component";
    }
    return sizes;
  }

  boolean isStrayJunction(int junction) {
    return stray.get(junction);
  }

  boolean isStrayEdge(int edge) {
    return stray.get(network.sourceJunction(edge)) || stray.get(network.targetJunction(edge));
  }

  /** Whether a site cannot be reached from the connected network, or cannot be left for it. */
  public boolean isStray(Site site) {
    return site.isJunction() ? isStrayJunction(site.junction()) : isStrayEdge(site.edges()[0]);
  }
}
