package org.beerpath.server;

/** A rectangle in a {@link Frame}'s unit square, where y grows downwards. */
record Box(double left, double top, double right, double bottom) {
  boolean contains(double x, double y) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }
}
