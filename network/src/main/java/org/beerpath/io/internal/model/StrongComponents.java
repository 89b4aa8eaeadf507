package org.beerpath.io.internal.model;

import java.util.function.IntUnaryOperator;
import org.beerpath.internal.graph.Groups;

/** Finds strongly connected components by Tarjan's search, in linear time and with no recursion. */
public final class StrongComponents {
  private StrongComponents() {}

  /**
   * Returns each junction's component. They are numbered from 0 as the search finishes them, so no
   * arc leads to a higher one.
   *
   * @param tail gives the junction that an arc leaves, or -1 to leave the arc out
   */
  public static int[] of(int count, int arcCount, IntUnaryOperator tail, IntUnaryOperator head) {
    Groups exits = new Groups(count, arcCount, tail);
    int[] exitsDone = new int[count];
    int[] open = new int[count + 1]; // from index 1, the junctions seen that have no component yet
    int[] low = new int[count]; // 0 until it is seen, then the least index in open that it reaches
    int[] path = new int[count];
    int[] component = new int[count];
    int finished = 0;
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
          int next = head.applyAsInt(exits.item(v, exitsDone[v]));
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
          for (; opened >= first; opened--) {
            component[open[opened]] = finished;
            low[open[opened]] = Integer.MAX_VALUE;
          }
          finished++;
        }
      }
      assert opened == 0 : "a finished search leaves no junction without a component";
    }
    return component;
  }
}
