package org.beerpath.io.internal.query;

import java.util.BitSet;
import org.beerpath.internal.detour.Candidates;
import org.beerpath.internal.graph.Lazy;

/** The usable stores that count for a trip or for one visit. Safe for any number of threads. */
public final class Selection {
  private final BitSet members;
  private final Lazy<Candidates> candidates;

  /** Takes no time: the stores are picked out of the sorted list when a search first needs them. */
  Selection(BitSet members, StoreOrder order, Lazy<Candidates> all) {
    this.members = members;
    candidates = new Lazy<>(() -> all.get().only(c -> members.get(order.store(c))));
  }

  /** By store number. Callers leave the set as it is. */
  public BitSet members() {
    return members;
  }

  Candidates candidates() {
    return candidates.get();
  }

  boolean isWithin(Selection other) {
    return this == other || isWithin(other.members);
  }

  boolean isWithin(BitSet stores) {
    BitSet outside = (BitSet) members.clone();
    outside.andNot(stores);
    return outside.isEmpty();
  }
}
