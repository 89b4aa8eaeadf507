package org.beerpath.io.internal.names;

import org.beerpath.io.internal.model.Landmark;
import org.jspecify.annotations.Nullable;

/**
 * A town, a store, or the part of a street that lies in one town.
 *
 * @param kind null for a store
 * @param store the store's number, or -1
 * @param x NaN for a store at a junction that has no position
 * @param town the town that it lies in, if any; for a town, the larger one that it is part of
 */
public record Named(
    String name,
    Landmark.@Nullable Kind kind,
    int store,
    double x,
    double y,
    @Nullable Named town) {
  public boolean isStore() {
    return store >= 0;
  }

  public boolean isStreet() {
    return kind == Landmark.Kind.STREET;
  }

  public boolean isTown() {
    return !isStore() && !isStreet();
  }

  /** Of places that fit equally well, the lowest is meant: towns by size, stores, then streets. */
  @SuppressWarnings("EnumOrdinal") // the kinds are declared in that order
  int rank() {
    return kind == null ? Landmark.Kind.STREET.ordinal() : kind.ordinal() + (isStreet() ? 1 : 0);
  }
}
