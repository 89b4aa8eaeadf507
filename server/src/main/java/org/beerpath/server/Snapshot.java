package org.beerpath.server;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.jspecify.annotations.Nullable;

/** One loading of the network. A request takes one snapshot, so no reply mixes two networks. */
final class Snapshot {
  /**
   * What the operator has said for all requests.
   *
   * @param categories those that a request means when it names none
   */
  record Defaults(List<String> categories, List<LocalDate> holidays) {
    static final Defaults NONE = new Defaults(List.of(), List.of());
  }

  private final Router router;
  private final Defaults defaults;
  private final Set<String> idsWithCommas;
  private final int generation;
  private final Instant loadedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
  private final Set<String> categories;
  private @Nullable Drawing drawing;

  Snapshot(Router router, Defaults defaults, int generation) {
    this.router = router.warmUp();
    this.defaults = defaults;
    this.generation = generation;
    idsWithCommas =
        router.allStores().stream()
            .map(Store::id)
            .filter(id -> id.contains(","))
            .collect(Collectors.toSet());
    categories = router.categories().keySet();
  }

  Router router() {
    return router;
  }

  Defaults defaults() {
    return defaults;
  }

  /** Whether a text with a comma is a store's id or else a category, and so not a list. */
  boolean isOneName(String text, boolean ofStore) {
    return (ofStore ? idsWithCommas : categories).contains(text);
  }

  /** Counts from 1. */
  int generation() {
    return generation;
  }

  Instant loadedAt() {
    return loadedAt;
  }

  /** Differs between loadings, also across restarts, so a browser may cache by it. */
  String version() {
    return Long.toHexString(loadedAt.toEpochMilli()) + "-" + generation;
  }

  /** Made when the page first asks, so a server that only answers programs never pays for it. */
  synchronized Drawing drawing() {
    drawing = drawing == null ? new Drawing(router.map()) : drawing;
    return drawing;
  }
}
