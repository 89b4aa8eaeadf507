package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.internal.format.osm.BannedTurns.State;

/**
 * Finds the arcs that turn restrictions name, and bans their sequences. A restriction binds only
 * those who ride or drive, so a bicycle may be pushed past it.
 */
final class RestrictionPaths {
  /** Stretches in the via ways of one restriction. Real ones have a handful. */
  static final int MAX_VIA_STRETCHES = 200;

  /** The arcs of a from way and then the via ways, and the arcs of to ways that follow them. */
  private record Path(IntList arcs, IntList exits) {}

  private final RoadGraph roads;
  private final BannedTurns into;

  /** By from or via way: its arcs, in both directions. */
  private final Long2ObjectMap<IntList> arcsOfWays = new Long2ObjectOpenHashMap<>();

  RestrictionPaths(RoadGraph roads, List<Restriction> restrictions, BannedTurns into) {
    this.roads = roads;
    this.into = into;
    restrictions.stream()
        .flatMap(r -> Stream.concat(r.from().stream(), r.viaWays().stream()))
        .forEach(way -> arcsOfWays.putIfAbsent(way.longValue(), new IntArrayList()));
    for (int arc = 0; arc < roads.arcCount(); arc++) {
      IntList arcs = arcsOfWays.get(roads.way(arc));
      if (arcs != null) {
        arcs.add(arc);
      }
    }
  }

  /** Bans what a restriction bans, or else returns why it cannot be applied. */
  Optional<String> apply(Restriction restriction) {
    int length = restriction.viaWays().stream().mapToInt(way -> arcsOf(way).size() / 2).sum();
    if (length > MAX_VIA_STRETCHES) {
      return Optional.of("too long");
    }
    List<Path> paths = paths(restriction, length, roads::isRidden);
    boolean ordersTheImpossible = restriction.only() && !paths.isEmpty();
    paths.removeIf(path -> path.exits().isEmpty());
    if (paths.isEmpty()) {
      // If its ways do join, then only their directions keep traffic from it, and it is obeyed.
      boolean joins =
          paths(restriction, length, arc -> true).stream().anyMatch(p -> !p.exits().isEmpty());
      return joins && !ordersTheImpossible
          ? Optional.empty()
          : Optional.of("on a road that is missing or closed");
    } else if (isAmbiguous(restriction, paths)) {
      return Optional.of("ambiguous");
    }
    paths.forEach(path -> ban(path, restriction.only()));
    return Optional.empty();
  }

  /** The paths along usable arcs that lead through a restriction's via ways of so many arcs. */
  private List<Path> paths(Restriction restriction, int length, IntPredicate usable) {
    List<Path> paths = new ArrayList<>();
    boolean whole = restriction.viaWays().stream().noneMatch(way -> arcsOf(way).isEmpty());
    for (int first : whole ? approaches(restriction, usable) : new int[0]) {
      IntList arcs = follow(first, restriction.viaWays(), length, usable);
      if (arcs.size() == 1 + length) {
        paths.add(new Path(arcs, exits(restriction, arcs.getInt(length), usable)));
      }
    }
    return paths;
  }

  private IntList arcsOf(long way) {
    return arcsOfWays.getOrDefault(way, IntList.of());
  }

  /** The arcs of from ways that may start the restriction. */
  private int[] approaches(Restriction restriction, IntPredicate usable) {
    return restriction.from().stream()
        .flatMapToInt(way -> arcsOf(way).intStream())
        .filter(usable)
        .filter(arc -> !restriction.viaWays().isEmpty() || endsAtOneOf(arc, restriction.viaNodes()))
        .sorted()
        .toArray();
  }

  /** A gate has the name of its neighbour, but is not at that node. */
  private boolean endsAtOneOf(int arc, Set<Long> nodes) {
    return nodes.contains(roads.node(roads.head(arc))) && !roads.isGate(roads.head(arc));
  }

  /** Follows the via ways, in whatever order they are listed, for as long as they do not fork. */
  private IntList follow(int first, Set<Long> via, int length, IntPredicate usable) {
    IntList arcs = IntArrayList.of(first);
    while (arcs.size() <= length) {
      int[] onward =
          exitsOn(via, arcs.getInt(arcs.size() - 1), usable)
              .filter(arc -> !arcs.contains(arc) && !arcs.contains(RoadGraph.reverse(arc)))
              .toArray();
      if (onward.length != 1) {
        break;
      }
      arcs.add(onward[0]);
    }
    return arcs;
  }

  private IntStream exitsOn(Set<Long> ways, int arrival, IntPredicate usable) {
    return Arrays.stream(roads.exits(roads.head(arrival)))
        .filter(arc -> usable.test(arc) && ways.contains(roads.way(arc)));
  }

  /** An order to turn into a private drive would leave all others with no exit. */
  private IntList exits(Restriction restriction, int arrival, IntPredicate usable) {
    boolean inside = roads.isPrivate(arrival);
    return IntArrayList.toList(
        exitsOn(restriction.to(), arrival, usable)
            .filter(arc -> !turnsBack(restriction) || arc == RoadGraph.reverse(arrival))
            .filter(arc -> !restriction.only() || inside || !roads.isPrivate(arc)));
  }

  private static boolean turnsBack(Restriction restriction) {
    return restriction.uTurn()
        && restriction.viaWays().isEmpty()
        && restriction.from().equals(restriction.to());
  }

  /** Whether a from or a to way runs on through its junction, so that it names two turns. */
  private static boolean isAmbiguous(Restriction restriction, List<Path> paths) {
    return !turnsBack(restriction)
        && (paths.size() > restriction.from().size()
            || paths.stream().anyMatch(path -> path.exits().size() > restriction.to().size()));
  }

  /**
   * An "only" bans every exit from its path, from the end of the from way on. A "no" also bans
   * turning round on its via ways, or a route could go back, turn again, and take the banned turn
   * after all.
   */
  private void ban(Path path, boolean only) {
    IntList arcs = path.arcs();
    for (int i = 0; i < arcs.size(); i++) {
      int arc = arcs.getInt(i);
      boolean last = i + 1 == arcs.size();
      for (int exit : roads.exits(roads.head(arc))) {
        boolean named = last ? path.exits().contains(exit) : exit == arcs.getInt(i + 1);
        boolean turnsOnVia = i > 0 && exit == RoadGraph.reverse(arc);
        if (roads.isRidden(exit) && (only ? !named : (last && named) || turnsOnVia)) {
          state(arcs.subList(0, i + 1)).ban(exit);
        }
      }
    }
  }

  private State state(IntList arcs) {
    State state = into.start();
    for (int arc : arcs) {
      state = state.extend(arc);
    }
    return state;
  }
}
