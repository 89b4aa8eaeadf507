package org.beerpath.io.internal.query;

import java.lang.ref.WeakReference;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Refusal;

/**
 * The engine that answers for one selection of stores at full speed, which need not exist yet.
 * Trips are answered without it until they have cost about as much as building it does. It is then
 * built on a thread that all routers share, so no two are under way at once. Safe for any number of
 * threads.
 */
final class OwnIndex {
  /** Labels cost about as much as one search for each so many vertices. */
  private static final int VERTICES_PER_SEARCH = 32;

  /** On a small network, fewer searches than this do not repay a thread. */
  private static final int FEW_SEARCHES = 256;

  private static final ExecutorService BUILDER =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "beerpath-labels");
            thread.setDaemon(true);
            return thread;
          });

  private final Lazy<QueryEngine> engine;
  private final AtomicLong searchesLeft;
  private final AtomicBoolean queued = new AtomicBoolean();

  OwnIndex(int vertexCount, Supplier<QueryEngine> builder) {
    engine = new Lazy<>(builder);
    searchesLeft = new AtomicLong(FEW_SEARCHES + vertexCount / VERTICES_PER_SEARCH);
  }

  /** Builds it now, or waits for the build that is under way. */
  QueryEngine get() {
    return engine.get();
  }

  boolean isReady() {
    return engine.isComputed();
  }

  /** Counts trips that it would have spared a search. */
  void charge(int searches) {
    if (searches > 0 && searchesLeft.addAndGet(-searches) <= 0 && !queued.getAndSet(true)) {
      inBackground(this, OwnIndex::get);
    }
  }

  /** Work for an owner that has been dropped meanwhile is skipped. */
  static <T> void inBackground(T owner, Consumer<T> work) {
    WeakReference<T> waiting = new WeakReference<>(owner);
    BUILDER.execute(
        () -> {
          T still = waiting.get();
          try {
            if (still != null) {
              work.accept(still);
            }
          } catch (OutOfMemoryError | Refusal noRoom) {
            // The answers stay exact without labels, and the router says that it has none.
            System.getLogger("org.beerpath")
                .log(System.Logger.Level.WARNING, "labels were not built: " + noRoom.getMessage());
          }
        });
  }
}
