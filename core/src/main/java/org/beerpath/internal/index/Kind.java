package org.beerpath.internal.index;

/** The engines, under the names of the public {@code Engine}, which lies above this package. */
public enum Kind {
  AUTO,
  OUTERPLANAR,
  SEPARATOR,
  SEARCH
}
