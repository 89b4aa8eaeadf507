package org.beerpath.server;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.jspecify.annotations.Nullable;

/**
 * One loading of the network. A request takes one snapshot, so no reply mixes two networks.
 *
 * @param generation counts the loadings, from 1
 * @param idsWithCommas the ids of stores that must not be taken for lists of ids
 * @param drawn holds the drawing once it is made
 */
record Snapshot(
    Server.Network network,
    Router router,
    Defaults defaults,
    int generation,
    Instant loadedAt,
    Set<String> categories,
    Set<String> idsWithCommas,
    AtomicReference<@Nullable Drawing> drawn) {
  /**
   * What the operator has said for all requests.
   *
   * @param categories those that a request means when it names none
   */
  record Defaults(List<String> categories, List<LocalDate> holidays) {
    static final Defaults NONE = new Defaults(List.of(), List.of());
  }

  static Snapshot of(Server.Network network, Router router, Defaults defaults, int generation) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    Stream<String> ids = router.allStores().stream().map(Store::id);
    Set<String> withCommas = ids.filter(id -> id.contains(",")).collect(Collectors.toSet());
    Set<String> categories = router.categories().keySet();
    return new Snapshot(
        network,
        router.warmUp(),
        defaults,
        generation,
        now,
        categories,
        withCommas,
        new AtomicReference<>());
  }

  String name() {
    return network.name();
  }

  /** Differs between networks and loadings, also across restarts, so a browser may cache by it. */
  String version() {
    return name() + "-" + Long.toHexString(loadedAt.toEpochMilli()) + "-" + generation;
  }

  /** Made when the page first asks, so a server that only answers programs never pays for it. */
  synchronized Drawing drawing() {
    return Objects.requireNonNull(
        drawn.updateAndGet(made -> made == null ? new Drawing(router.map()) : made));
  }
}
