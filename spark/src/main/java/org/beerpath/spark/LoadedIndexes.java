package org.beerpath.spark;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.beerpath.io.Router;
import org.jspecify.annotations.Nullable;

/**
 * The indexes of this JVM, by the digest of their file. Nothing tells an executor that an index has
 * been replaced, so one that no task uses is held softly, and goes before the heap runs out.
 */
final class LoadedIndexes {
  private static final Map<String, Slot> SLOTS = new ConcurrentHashMap<>();

  private LoadedIndexes() {}

  /** Tasks that want the same index wait for one load. A load that fails is tried again. */
  static Router get(String digest, Supplier<Router> load) {
    return SLOTS.computeIfAbsent(digest, key -> new Slot()).get(load);
  }

  private static final class Slot {
    private SoftReference<@Nullable Router> held = new SoftReference<>(null);

    synchronized Router get(Supplier<Router> load) {
      Router router = held.get();
      if (router == null) {
        router = load.get();
        held = new SoftReference<>(router);
      }
      return router;
    }
  }
}
