package org.beerpath;

import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Graph;

/**
 * A list of places that need not be vertices, such as points along roads, for {@link
 * BeerIndex#trips(BeerPlaces, BeerPlaces, double[], double[], int[])}.
 *
 * <p>A place is given by its <em>access nodes</em>: the vertices by which a trip leaves it or
 * reaches it, each with the weight of the way between the two. Add a place's access nodes, then end
 * it. A list can be cleared and used again. Not safe for several threads while it changes.
 */
public final class BeerPlaces {
  /** Its weights are in the user's unit. */
  private final AccessLists places;

  /** Starts an empty list. */
  public BeerPlaces() {
    this(1);
  }

  /** Starts an empty list that has room for so many places of two access nodes each. */
  public BeerPlaces(int expected) {
    places = new AccessLists(expected);
  }

  /**
   * Gives the place that is being added an access node. Answers are exact, and fastest, if the
   * weight is a multiple of {@link BeerGraph#step}.
   *
   * @param weight from 0 to {@link BeerGraph#MAX_WEIGHT}
   * @throws IllegalArgumentException for any other weight
   */
  public BeerPlaces add(int vertex, double weight) {
    if (!Graph.isCost(weight)) {
      throw new IllegalArgumentException(
          "access node "
              + vertex
              + " has weight "
              + weight
              + "; weights are 0 to "
              + Graph.MAX_WEIGHT);
    }
    places.add(vertex, weight + 0.0); // turns -0.0 into 0.0
    return this;
  }

  /** Ends a place. One with no access node has no trips. */
  public BeerPlaces endPlace() {
    places.endPlace();
    return this;
  }

  /** Returns the number of places that have been ended. */
  public int size() {
    return places.size();
  }

  /** Removes all places. */
  public void clear() {
    places.clear();
  }

  /** Checks the vertices against a graph, and gives the weights in its steps. */
  AccessLists on(Graph graph) {
    for (int i = 0; i < places.begin(size()); i++) {
      BeerGraph.checkVertex(places.vertex(i), graph.vertexCount());
    }
    return places.inSteps(graph.step());
  }
}
