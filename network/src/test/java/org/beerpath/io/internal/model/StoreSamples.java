package org.beerpath.io.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds stores with no cost and no hours to a network that a test builds. */
public final class StoreSamples {
  private StoreSamples() {}

  /** The store has the id of its junction. */
  public static void storeAtVertex(
      NetworkBuilder builder, String id, @Nullable String name, List<String> categories) {
    StoreRecord store = StoreRecord.atJunction(id, builder.vertex(id));
    builder.stores().open(store.with(name, categories, Double.NaN));
  }

  /** The store is to be snapped to the nearest road. With no id, it gets one made. */
  public static void storeAtPoint(
      NetworkBuilder builder,
      @Nullable String id,
      double x,
      double y,
      @Nullable String name,
      List<String> categories) {
    builder.stores().open(StoreRecord.atPoint(id, x, y).with(name, categories, Double.NaN));
  }
}
