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
 * One state of a network. A request takes one snapshot, so no reply mixes two networks.
 *
 * @param router the network with its changes
 * @param base the network as it was loaded, for all that changes leave alone
 * @param generation counts the loadings, from 1
 * @param revision counts the states of this loading, from 0
 * @param idsWithCommas the ids of stores that must not be taken for lists of ids
 * @param drawn holds the drawing of the base once it is made
 */
record Snapshot(
    Server.Network network,
    Router router,
    Router base,
    Defaults defaults,
    int generation,
    long revision,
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
        router,
        router,
        defaults,
        generation,
        0,
        now,
        categories,
        withCommas,
        new AtomicReference<>());
  }

  /** The next state of this loading, in constant time. It has the same stores, open or not. */
  Snapshot with(Router changed) {
    return new Snapshot(
        network,
        changed,
        base,
        defaults,
        generation,
        revision + 1,
        loadedAt,
        categories,
        idsWithCommas,
        drawn);
  }

  String name() {
    return network.name();
  }

  /** Differs between networks and states, also across restarts, so a browser may cache by it. */
  String version() {
    return name()
        + "-"
        + Long.toHexString(loadedAt.toEpochMilli())
        + "-"
        + generation
        + "-"
        + revision;
  }

  /** Made when the page first asks, so a server that only answers programs never pays for it. */
  Drawing drawing() {
    synchronized (drawn) {
      Drawing ofBase = drawn.updateAndGet(made -> made == null ? new Drawing(base.map()) : made);
      return Objects.requireNonNull(ofBase).on(router.map());
    }
  }
}
