package org.beerpath.io.internal.query;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Approach;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.snap.Roads;
import org.beerpath.io.internal.snap.Snap;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/** Puts stores on the roads, and says which of them do not fit. A build and an update share it. */
public final class StoreSnapping {
  private static final int SWAPS_TRIED = 200;

  private final Network network;
  private final Lazy<Snapper> snapper;
  private final double limit;

  public StoreSnapping(Network network, Lazy<Snapper> snapper, double limit) {
    this.network = network;
    this.snapper = snapper;
    this.limit = limit;
  }

  /** Returns the network with all of its stores snapped. */
  public Network snapAll() {
    BitSet all = new BitSet();
    all.set(0, network.stores().size());
    return snap(network.stores(), all);
  }

  /**
   * Returns the network with other stores, snapped on every core.
   *
   * @param listed those that were just read; the others stay as they are
   * @throws IllegalArgumentException if their points cannot be meant as they are
   */
  public Network snap(StoreTable table, BitSet listed) {
    StoreRecord[] stores = table.toArray(new StoreRecord[0]);
    int[] points = listed.stream().filter(store -> stores[store].isPoint()).toArray();
    if (points.length > 0 && network.geometry().kind() == Coordinates.NONE) {
      throw new IllegalArgumentException(
          "the stores are points, and the network has no coordinates; give them in a nodes file");
    }
    if (points.length > 0) {
      snapper.get(); // it is made on every core, which would otherwise be waiting for it
    }
    IntStream.of(points)
        .parallel()
        .filter(store -> stores[store].site() == null)
        .forEach(s -> stores[s] = stores[s].withSite(site(stores[s])));
    List<StoreRecord> given = IntStream.of(points).mapToObj(store -> stores[store]).toList();
    if (given.stream().allMatch(store -> store.site() == null) && fitsSwapped(given)) {
      throw new IllegalArgumentException(
          tooFar(points.length, points.length)
              + ", but they fit with "
              + axes()
              + " swapped; put the columns right");
    }
    List<StoreRecord> snapped = Arrays.asList(stores);
    // The notes must not keep the earlier stores, or a chain of updates would keep every table.
    StoreSnapping roads =
        new StoreSnapping(network.with(network.edges(), StoreTable.EMPTY), snapper, limit);
    return network.with(
        network.edges(), table.snapped(snapped, new Lazy<>(() -> roads.notes(snapped))));
  }

  /** By the entrance that is best placed, or else by the store's own point. */
  private @Nullable Site site(StoreRecord store) {
    Snap best = null;
    for (Approach.Entrance entrance : store.approach().entrances()) {
      Snap snap = snap(entrance.x(), entrance.y(), entrance.level());
      if (snap != null && (best == null || snap.score() < best.score())) {
        best = snap;
      }
    }
    best = best != null ? best : snap(store.x(), store.y(), store.approach().level());
    return best == null ? null : site(best);
  }

  /** A closure never moves a store, so no edge counts as closed. */
  private @Nullable Snap snap(double x, double y, Level level) {
    return snapper.get().snap(x, y, level, limit, edge -> false);
  }

  private Site site(Snap snap) {
    Roads roads = snapper.get().roads();
    IntArrayList edges = new IntArrayList();
    IntArrayList positions = new IntArrayList();
    for (int edge = snap.isJunction() ? -1 : snap.edge(); edge >= 0; edge = roads.nextTwin(edge)) {
      edges.add(edge);
      positions.add(roads.isReversed(edge) ? Snap.END - snap.position() : snap.position());
    }
    return new Site(snap.junction(), edges.toIntArray(), positions.toIntArray(), snap.distance());
  }

  /** Whether a site lies on a fragment that is cut off from the rest of the network. */
  public static boolean isStray(Site site, Snapper snapper) {
    return snapper.fragments().isStray(site);
  }

  private List<String> notes(List<StoreRecord> stores) {
    List<StoreRecord> points = stores.stream().filter(s -> s.open() && s.isPoint()).toList();
    List<StoreRecord> far = new ArrayList<>();
    int stray = 0;
    for (StoreRecord store : points) {
      Site site = store.site();
      if (site == null) {
        far.add(store);
      } else if (isStray(site, snapper.get())) {
        stray++;
      }
    }
    List<String> notes = new ArrayList<>();
    if (!far.isEmpty()) {
      notes.add(
          tooFar(far.size(), points.size())
              + ", and are left out"
              + (fitsSwapped(far) ? "; some would fit with " + axes() + " swapped" : ""));
    }
    if (stray > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%,d of %,d stores lie on fragments that are cut off from the rest of the network",
              stray,
              points.size()));
    }
    return notes;
  }

  private String tooFar(int count, int total) {
    return String.format(
        Locale.ROOT,
        "%,d of %,d stores are more than %s from any road",
        count,
        total,
        PlaceFinder.reach(network.geometry().kind(), limit));
  }

  private boolean fitsSwapped(List<StoreRecord> far) {
    for (int i = 0; i < far.size(); i += 1 + far.size() / SWAPS_TRIED) {
      if (snap(far.get(i).y(), far.get(i).x(), Level.GROUND) != null) {
        return true;
      }
    }
    return false;
  }

  private String axes() {
    return network.geometry().kind() == Coordinates.GEOGRAPHIC ? "lat and lon" : "x and y";
  }
}
