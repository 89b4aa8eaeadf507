package org.beerpath.graph;

import java.util.HashMap;
import java.util.Map;

/** A walk of the user's graph, being written from its first vertex on. */
public final class Walk {
  private final IntList vertices = new IntList(64);
  private final boolean freeLoops;
  private int legStart;

  public Walk(Graph graph, int start) {
    freeLoops = graph.hasFreeLoops();
    vertices.add(start);
  }

  public void add(int vertex) {
    vertices.add(vertex);
  }

  /** Continues along a walk that starts where this one ends. A leg ends at {@code store}. */
  public void addAfterFirst(IntList walk, int store) {
    boolean passed = false;
    for (int i = 1; i < walk.size(); i++) {
      if (!passed && vertices.last() == store) {
        passed = true;
        endLeg();
      }
      vertices.add(walk.get(i));
    }
  }

  /**
   * Ends a shortest path, which began where the last one ended. A shortest walk can hold only
   * cycles that cost nothing; they are cut out here, so that each leg is a simple path.
   */
  public void endLeg() {
    if (freeLoops) {
      Map<Integer, Integer> lastVisit = new HashMap<>();
      for (int i = legStart; i < vertices.size(); i++) {
        lastVisit.put(vertices.get(i), i);
      }
      int length = legStart;
      int next = legStart;
      while (next < vertices.size()) {
        int vertex = vertices.get(next);
        vertices.set(length++, vertex);
        next = lastVisit.getOrDefault(vertex, next) + 1;
      }
      vertices.truncate(length);
    }
    legStart = vertices.size() - 1;
  }

  /** Ends the last leg, and returns the vertices. */
  public int[] finish() {
    endLeg();
    return vertices.toArray();
  }
}
