package org.beerpath.io.internal.names;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.snap.Ruler;
import org.jspecify.annotations.Nullable;

/**
 * Tells the town of a point. A map gives a town as one point and no border, so each has a
 * <em>reach</em> by its size, and a point belongs to the town within whose reach it lies deepest.
 * As in an address, a hamlet or a suburb counts only where no village or larger town reaches.
 */
public final class Towns {
  private static final Ruler RULER = new Ruler(Coordinates.GEOGRAPHIC);
  private static final double METRES_PER_DEGREE = 111_000;
  private static final int CELLS_PER_DEGREE = 16;

  /** Near a border, the true town may be this many times as far as the one that is told. */
  private static final double DOUBT = 1.5;

  /**
   * A town may hold all within this share of its reach, as its parts are often mapped as villages.
   */
  private static final double SURELY = 0.4;

  private final List<Named> all = new ArrayList<>();

  /** For each cell of a grid of degrees, the towns that may reach it. */
  private final Long2ObjectMap<List<Named>> cells = new Long2ObjectOpenHashMap<>();

  Towns(List<Landmark> landmarks) {
    landmarks.stream()
        .filter(Landmark::isTown)
        .sorted(Comparator.comparing(Landmark::kind))
        .forEach(this::add);
  }

  /** The larger towns are there already, so a suburb finds the one that it is part of. */
  private void add(Landmark mark) {
    Named parent = isMinor(mark.kind()) ? at(mark.lon(), mark.lat()) : null;
    parent = parent == null || isMinor(parent.kind()) ? null : parent;
    Named town = new Named(mark.name(), mark.kind(), -1, mark.lon(), mark.lat(), parent);
    all.add(town);
    double up = reach(town) / METRES_PER_DEGREE;
    double across = up / Math.max(0.05, Math.cos(Math.toRadians(town.y())));
    for (int row = cell(town.y() - up); row <= cell(town.y() + up); row++) {
      for (int column = cell(town.x() - across); column <= cell(town.x() + across); column++) {
        cells.computeIfAbsent(key(column, row), key -> new ArrayList<>()).add(town);
      }
    }
  }

  private static int cell(double degrees) {
    return (int) Math.floor(degrees * CELLS_PER_DEGREE);
  }

  private static long key(int column, int row) {
    return (long) row << Integer.SIZE | Math.floorMod(column, 360 * CELLS_PER_DEGREE);
  }

  private static boolean isMinor(Landmark.@Nullable Kind kind) {
    return Objects.requireNonNull(kind).compareTo(Landmark.Kind.VILLAGE) > 0;
  }

  private static double reach(Named town) {
    return switch (Objects.requireNonNull(town.kind())) {
      case CITY -> 15_000;
      case TOWN -> 6_000;
      case VILLAGE -> 5_000;
      default -> 2_000;
    };
  }

  /** The distance from a town as a share of its reach. */
  private static double share(Named town, double x, double y) {
    return RULER.distance(town.x(), town.y(), x, y) / reach(town);
  }

  /** All towns, the largest first. */
  public List<Named> all() {
    return all;
  }

  /** The town of a point, or null if none reaches it. */
  public @Nullable Named at(double x, double y) {
    Named best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Named town : cells.getOrDefault(key(cell(x), cell(y)), List.of())) {
      double share = share(town, x, y);
      double score = share + (isMinor(town.kind()) ? 1 : 0);
      if (share <= 1 && score < least) {
        best = town;
        least = score;
      }
    }
    return best;
  }

  static boolean reaches(Named town, Named place) {
    return share(town, place.x(), place.y()) <= 1;
  }

  /** Whether a place may lie in a town other than its own: near their border, or in a suburb. */
  static boolean mayHold(Named town, Named place) {
    Named own = place.town();
    double bound = own == null ? 1 : Math.min(1, DOUBT * share(own, place.x(), place.y()));
    return share(town, place) <= (isMinor(town.kind()) ? 0.5 : Math.max(bound, SURELY));
  }

  static double share(Named town, Named place) {
    return share(town, place.x(), place.y());
  }

  /** The town of this name that reaches a point, or else the town of the point. */
  @Nullable Named at(double x, double y, @Nullable String name) {
    for (Named town : cells.getOrDefault(key(cell(x), cell(y)), List.of())) {
      if (town.name().equalsIgnoreCase(name) && share(town, x, y) <= 1) {
        return town;
      }
    }
    return at(x, y);
  }
}
