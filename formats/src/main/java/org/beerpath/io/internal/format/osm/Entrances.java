package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.beerpath.io.internal.model.Approach;
import org.beerpath.io.internal.model.Level;
import org.jspecify.annotations.Nullable;

/** The doors and gates by which a customer may enter a store that is mapped as an area. */
final class Entrances {
  /** The best first. */
  private enum Rank {
    MAIN,
    ORDINARY,
    SIDE,
    UNUSABLE
  }

  /** Its level is null if it is that of its store. */
  private record Door(Rank rank, double lon, double lat, @Nullable Level level) {}

  private static final Set<String> NOT_FOR_CUSTOMERS = TAGS.set("not_for_customers");
  private static final Map<String, Rank> RANKS = TAGS.meanings("entrance", Rank.values());

  private final Int2ObjectMap<Door> doors = new Int2ObjectOpenHashMap<>();

  /** Keeps a node, known by its number in {@link Nodes}, if it is an entrance. */
  void add(int node, double lon, double lat, Map<String, String> tags) {
    Rank rank = RANKS.getOrDefault(tags.getOrDefault("entrance", "no"), Rank.ORDINARY);
    String access = tags.getOrDefault("foot", tags.getOrDefault("access", "yes"));
    if (rank != Rank.UNUSABLE && !NOT_FOR_CUSTOMERS.contains(access)) {
      Level level = tags.containsKey("level") ? StreetTags.level(tags) : null;
      doors.put(node, new Door(rank, lon, lat, level));
    }
  }

  /** Returns how a store on some level is entered: by the best doors on its outline. */
  Approach approach(Level level, int[] outline) {
    List<Door> found =
        Arrays.stream(outline).distinct().mapToObj(doors::get).filter(Objects::nonNull).toList();
    Rank best = found.stream().map(Door::rank).min(Rank::compareTo).orElse(Rank.MAIN);
    return new Approach(
        level,
        found.stream()
            .filter(door -> door.rank() == best)
            .map(
                door ->
                    new Approach.Entrance(
                        door.lon(), door.lat(), Objects.requireNonNullElse(door.level(), level)))
            .toList());
  }
}
