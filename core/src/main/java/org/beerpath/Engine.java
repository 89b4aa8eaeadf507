package org.beerpath;

/** The ways in which an index can answer. All give the same weights. */
public enum Engine {
  /** The fastest engine that can take the graph. A built index reports the one that it got. */
  AUTO,
  /** For undirected outerplanar graphs: linear preparation and nearly constant query time. */
  OUTERPLANAR,
  /** For graphs with small separators, such as roads, directed or not: a hierarchy with labels. */
  SEPARATOR,
  /** For any graph: no preparation, and a search for each query. */
  SEARCH
}
