package org.beerpath.internal.order;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.beerpath.internal.graph.Refusal;

/**
 * Orders vertices from the last to be eliminated to the first: a separator, then each component
 * that it leaves, in the same way. Trees and chains are set aside first, and come at the end.
 *
 * <p>Each subgraph owns a range of the order, so the result does not depend on the threads.
 */
public final class Dissection {
  /** A tree or a chain loses a constant share in each round; only strips last longer. */
  private static final int FRINGE_ROUNDS = 48;

  /** Smaller subgraphs are not worth a task of their own. */
  private static final int TASK_SIZE = 1000;

  private final int[] order;

  private Dissection(int vertexCount) {
    order = new int[vertexCount];
  }

  /**
   * Returns the vertices, highest first.
   *
   * @throws Refusal if some part of the graph has no small separator
   */
  public static int[] order(Subgraph whole) {
    Dissection dissection = new Dissection(whole.size());
    dissection.dissect(dissection.removeFringe(whole), new int[0], 0);
    return dissection.order;
  }

  /**
   * Miller and Reif's rake and compress: each round eliminates an independent set of vertices of
   * degree at most two, so a tree or a chain ends up with logarithmic depth.
   */
  private Subgraph removeFringe(Subgraph whole) {
    Subgraph rest = whole;
    for (int round = 0; round < FRINGE_ROUNDS; round++) {
      boolean[] gone = new boolean[rest.size()];
      int left = rest.size();
      for (int v = 0; v < gone.length; v++) {
        boolean free = rest.degree(v) <= 2;
        for (int arc = rest.begin(v); free && arc < rest.end(v); arc++) {
          free = !gone[rest.neighbour(arc)];
        }
        if (free) {
          gone[v] = true;
          order[--left] = rest.original(v);
        }
      }
      if (left == rest.size()) {
        break;
      }
      rest = rest.bypass(gone);
    }
    return rest;
  }

  /**
   * Orders a subgraph from {@code start} on. Large subgraphs are cut in balance, so the recursion
   * has logarithmic depth until a part has only about a thousand vertices.
   */
  private void dissect(Subgraph subgraph, int[] separator, int start) {
    int next = start;
    for (int v : separator) {
      order[next++] = subgraph.original(v);
    }
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (Subgraph part : subgraph.without(separator)) {
      int first = next;
      next += part.size();
      if (part.size() < TASK_SIZE) {
        dissect(part, Cuts.best(part), first);
      } else {
        tasks.add(ForkJoinTask.adapt(() -> dissect(part, Cuts.best(part), first)));
      }
    }
    assert next == start + subgraph.size() : "the parts fill the subgraph's range";
    ForkJoinTask.invokeAll(tasks);
  }
}
