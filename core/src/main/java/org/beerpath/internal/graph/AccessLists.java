package org.beerpath.internal.graph;

import java.util.Arrays;

/**
 * Places, each a short run of access nodes: a vertex, and the weight in steps between it and the
 * place. Those of place p are {@code begin(p)} to {@code end(p) - 1}. Add a place's access nodes,
 * then end it.
 */
public final class AccessLists {
  private int size;
  private int[] first;
  private int[] vertices;
  private double[] weights;
  private int accessCount;

  /** An empty list with room for so many places of two access nodes each. */
  public AccessLists(int expected) {
    first = new int[Math.max(1, expected) + 1];
    vertices = new int[Math.multiplyExact(2, Math.max(1, expected))];
    weights = new double[vertices.length];
  }

  /** One place that is at each of these vertices. */
  public static AccessLists of(int... vertices) {
    AccessLists place = new AccessLists(1);
    for (int vertex : vertices) {
      place.add(vertex, 0);
    }
    return place.endPlace();
  }

  public void add(int vertex, double weight) {
    if (accessCount == vertices.length) {
      vertices = Arrays.copyOf(vertices, Math.multiplyExact(2, accessCount));
      weights = Arrays.copyOf(weights, vertices.length);
    }
    vertices[accessCount] = vertex;
    weights[accessCount++] = weight;
  }

  public AccessLists endPlace() {
    if (++size == first.length) {
      first = Arrays.copyOf(first, Math.multiplyExact(2, size));
    }
    first[size] = accessCount;
    return this;
  }

  public void clear() {
    size = 0;
    accessCount = 0;
  }

  /** A list of one of these places. */
  public AccessLists only(int place) {
    AccessLists one = new AccessLists(1);
    for (int access = begin(place); access < end(place); access++) {
      one.add(vertices[access], weights[access]);
    }
    return one.endPlace();
  }

  /** The same places, whose weights were given in the user's unit. It shares all but those. */
  public AccessLists inSteps(WeightStep step) {
    AccessLists same = new AccessLists(0);
    same.size = size;
    same.first = first;
    same.vertices = vertices;
    same.weights = new double[first[size]];
    Arrays.setAll(same.weights, access -> step.toSteps(weights[access]));
    return same;
  }

  public int size() {
    return size;
  }

  /** Whether each place is one vertex, at no weight. */
  public boolean areVertices() {
    for (int place = 0; place < size; place++) {
      if (!isVertex(place)) {
        return false;
      }
    }
    return true;
  }

  public boolean isVertex(int place) {
    return end(place) == begin(place) + 1 && weights[begin(place)] == 0;
  }

  /** The vertices of all access nodes, as a new array. */
  public int[] vertices() {
    return Arrays.copyOf(vertices, first[size]);
  }

  public int begin(int place) {
    return first[place];
  }

  public int end(int place) {
    return first[place + 1];
  }

  public int vertex(int access) {
    return vertices[access];
  }

  public double weight(int access) {
    return weights[access];
  }

  /** The least sum, over a place's access nodes, of its weight and its entry in an array. */
  double least(int place, double[] byAccess) {
    double least = Double.POSITIVE_INFINITY;
    for (int access = begin(place); access < end(place); access++) {
      least = Math.min(least, weights[access] + byAccess[access]);
    }
    return least;
  }
}
