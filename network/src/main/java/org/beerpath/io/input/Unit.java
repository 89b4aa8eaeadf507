package org.beerpath.io.input;

/** What the weights of a network measure. */
public enum Unit {
  /** The file gives weights and does not say of what. */
  UNKNOWN,
  /** The file gives no weights, so each edge counts as one. */
  HOPS,
  /** Length in metres. */
  METRES,
  /** Travel time in seconds. */
  SECONDS
}
