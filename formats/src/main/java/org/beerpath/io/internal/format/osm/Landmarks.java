package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.model.NetworkBuilder;

/** The towns, squares and unusable streets of a file, by which a trip's end may be named. */
final class Landmarks {
  /** A street keeps one point in each square of a grid with so many lines to a degree. */
  private static final int GRID = 400;

  private static final Map<String, Landmark.Kind> PLACES =
      TAGS.meanings("place", Landmark.Kind.values());

  /** A street, and where {@link Nodes} lists its middle node. */
  private record Pending(String name, int reference) {}

  private record Cell(String name, long column, long row) {}

  private final Nodes nodes;
  private final NetworkBuilder into;
  private final List<Pending> streets = new ArrayList<>();

  Landmarks(Nodes nodes, NetworkBuilder into) {
    this.nodes = nodes;
    this.into = into;
  }

  void node(double lon, double lat, Map<String, String> tags) {
    Landmark.Kind kind = PLACES.get(tags.get("place"));
    if (kind != null && !StreetTags.name(tags).isEmpty()) {
      into.landmark(new Landmark(StreetTags.name(tags), kind, lon, lat));
    }
  }

  /** Takes a way that is no road for the profile. */
  void way(long[] refs, Map<String, String> tags) {
    boolean street = StreetTags.isStreet(tags) || "square".equals(tags.get("place"));
    if (street && refs.length > 0 && !StreetTags.name(tags).isEmpty()) {
      long[] middle = {refs[refs.length / 2]};
      streets.add(new Pending(StreetTags.name(tags), nodes.want(middle).start()));
    }
  }

  /** Adds the streets, once nodes are placed. */
  void finish() {
    Set<Cell> taken = new HashSet<>();
    for (Pending street : streets) {
      int node = nodes.at(street.reference());
      if (nodes.isPlaced(node)) {
        double[] at = nodes.line(new int[] {node});
        if (taken.add(
            new Cell(street.name(), Math.round(at[0] * GRID), Math.round(at[1] * GRID)))) {
          into.landmark(new Landmark(street.name(), Landmark.Kind.STREET, at[0], at[1]));
        }
      }
    }
  }
}
