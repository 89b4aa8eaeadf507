package org.beerpath.internal.graph;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when a thread first asks for it. */
public final class Lazy<T> {
  /** Dropped once it has run, with all that it refers to. */
  private @Nullable Supplier<T> supplier;

  private volatile @Nullable T value;

  public Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  public boolean isComputed() {
    return value != null;
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = Objects.requireNonNull(supplier).get();
      value = known;
      supplier = null;
    }
    return known;
  }
}
