package org.beerpath.internal.cch;

import org.beerpath.internal.graph.Patch;
import org.beerpath.internal.kernel.Values;

/** A value for each arc: an array as it was computed in full, and the changes since. */
record Column(Values base, Patch patch) {
  Column(Values base) {
    this(base, Patch.NONE);
  }

  double get(int index) {
    return patch.isEmpty() ? base.get(index) : patch.get(index, base.get(index));
  }

  /** A version that may be written to until it is shared. */
  Column next() {
    return new Column(base, patch.next());
  }

  /** Returns whether the value was another. */
  boolean set(int index, double value) {
    boolean differs = get(index) != value;
    if (differs) {
      patch.set(index, value);
    }
    return differs;
  }

  /** As one array of some width. In a narrow one, what is too heavy for an int is infinite. */
  Values flat(boolean narrow) {
    if (patch.isEmpty() && base.isNarrow() == narrow) {
      return base;
    }
    Values flat = Values.of(base.size(), narrow);
    for (int index = 0; index < flat.size(); index++) {
      flat.set(index, get(index));
    }
    return flat;
  }

  /** The same values with no patch: as ints if those hold each of them. */
  Column compact() {
    boolean narrow = true;
    for (int index = 0; narrow && index < base.size(); index++) {
      double value = get(index);
      narrow = value == Double.POSITIVE_INFINITY || Values.widen(Values.narrow(value)) == value;
    }
    return new Column(flat(narrow));
  }
}
