package org.beerpath.io.internal.query;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.Groups;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.NearIds;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.RoadName;
import org.beerpath.io.internal.snap.Roads;
import org.beerpath.io.internal.snap.Snapper;

/**
 * Changes to weights, kept apart so that the old network is untouched whatever happens. Each costs
 * what it touches, and reaches the edges of all copies of a road's junctions. One that names no
 * road, or cannot be made, causes an {@link IllegalArgumentException}.
 */
public final class RoadEditor {
  private static final double KMH_PER_METRE_A_SECOND = 3.6;

  private final Network network;
  private final Edges edges;
  private final Lazy<Snapper> snapper;
  private final double maxSnap;
  private final WeightStep grid;
  private final boolean bothWays;
  private final SortedMap<Integer, Edges.State> changes = new TreeMap<>();

  /**
   * Starts with no change.
   *
   * @param grid the step to which computed weights are rounded, so that the index keeps its own
   * @param bothWays whether two ends also name the edges from the second to the first
   */
  public RoadEditor(
      Network network, Lazy<Snapper> snapper, double maxSnap, WeightStep grid, boolean bothWays) {
    this.network = network;
    this.snapper = snapper;
    this.maxSnap = maxSnap;
    this.grid = grid;
    this.bothWays = bothWays;
    edges = network.edges();
  }

  /** Sets a road's weight. Infinity closes its edges, which keep the weights that they had. */
  public void setWeight(RoadName road, double weight) {
    double checked = NetworkBuilder.checkWeight(weight);
    int[] named = edgesOf(road);
    if (road instanceof RoadName.Way && Double.isFinite(checked)) {
      share(named, checked);
    } else {
      IntStream.of(named).forEach(edge -> set(edge, checked));
    }
  }

  /**
   * Shares the weight of a whole way among its stretches by length. Twins are one stretch. The
   * running sum is rounded, and not each share, so the shares add up to the weight.
   */
  private void share(int[] way, double weight) {
    Roads roads = snapper.get().roads();
    Map<Integer, Integer> stretchOf = new HashMap<>();
    Map<Integer, Double> shares = new LinkedHashMap<>();
    for (int edge : way) {
      int last = edge;
      while (roads.nextTwin(last) >= 0) {
        last = roads.nextTwin(last);
      }
      stretchOf.put(edge, last);
      shares.put(last, Math.max(edges.lengthM(edge), Double.MIN_NORMAL)); // so the total is not 0
    }
    double total = shares.values().stream().reduce(0.0, Double::sum);
    double before = 0;
    for (Map.Entry<Integer, Double> stretch : shares.entrySet()) {
      double after = before + stretch.getValue();
      stretch.setValue(
          grid.round(grid.round(weight * (after / total)) - grid.round(weight * (before / total))));
      before = after;
    }
    stretchOf.forEach((edge, stretch) -> set(edge, shares.getOrDefault(stretch, weight)));
  }

  /** Gives each edge of a road the time that it takes at so many km/h. 0 and infinity close it. */
  public void setSpeed(RoadName road, double speed) {
    if (!(speed >= 0)) {
      throw new IllegalArgumentException("a speed is at least 0, not " + speed);
    } else if (speed == 0 || Double.isInfinite(speed)) {
      setWeight(road, Double.POSITIVE_INFINITY);
      return;
    } else if (network.remarks().unit() != Unit.SECONDS) {
      throw new IllegalArgumentException(
          "a speed needs weights that are seconds, and this network's are not known to be;"
              + " give a weight");
    }
    for (int edge : edgesOf(road)) {
      if (Double.isNaN(edges.lengthM(edge))) {
        throw new IllegalArgumentException(
            "a speed needs the road's length, which the network does not have; give a weight");
      }
      double seconds = edges.lengthM(edge) * KMH_PER_METRE_A_SECOND / speed;
      set(edge, NetworkBuilder.checkWeight(grid.round(seconds)));
    }
  }

  /** Gives closed edges back the weights that they had. */
  public void reopen(RoadName road) {
    int[] named = edgesOf(road);
    if (IntStream.of(named).allMatch(edge -> Double.isInfinite(weight(edge)))) {
      RoadName.Ends ends =
          road instanceof RoadName.Ends given
              ? given
              : new RoadName.Ends(
                  network.id(edges.source(named[0])), network.id(edges.target(named[0])));
      throw new IllegalArgumentException("the " + edge(ends) + " never had a weight; give it one");
    }
    IntStream.of(named).forEach(edge -> changes.put(edge, new Edges.State(weight(edge), false)));
  }

  private void set(int edge, double weight) {
    boolean closes = Double.isInfinite(weight);
    changes.put(edge, new Edges.State(closes ? weight(edge) : weight, closes));
  }

  private double weight(int edge) {
    return changes.getOrDefault(edge, edges.state(edge)).weight();
  }

  /** At least one edge. */
  private int[] edgesOf(RoadName road) {
    if (road instanceof RoadName.Ends ends) {
      return between(ends);
    }
    return road instanceof RoadName.Way way ? ofWay(way.id()) : near((RoadName.Near) road);
  }

  private int[] ofWay(long id) {
    if (!edges.hasWays()) {
      throw new IllegalArgumentException(
          isOsm()
              ? "the network was first saved by a release that kept no ids of ways; build it again"
                  + " from the map, or name the road by lat,lon"
              : "only a network from OpenStreetMap has ways; name the road by source,target");
    }
    int[] found = edges.ofWay(id);
    if (found.length == 0) {
      throw new IllegalArgumentException(
          "the network has no way " + id + "; it is not in the map, or not for this profile");
    }
    return found;
  }

  private int[] near(RoadName.Near point) {
    Coordinates kind = network.geometry().kind();
    if (kind == Coordinates.NONE) {
      throw new IllegalArgumentException(
          "the network has no coordinates; name the road by source,target");
    } else if (kind == Coordinates.PLANAR && point.degrees()) {
      throw new IllegalArgumentException("the point is in degrees, but the network has x and y");
    }
    int first = snapper.get().nearestRoad(point.x(), point.y(), maxSnap);
    if (first < 0) {
      throw new IllegalArgumentException(
          "no road is near the point; check the order of its coordinates, or raise the option"
              + " `max-snap`");
    }
    return IntStream.iterate(first, edge -> edge >= 0, snapper.get().roads()::nextTwin).toArray();
  }

  private int[] between(RoadName.Ends ends) {
    int u = junction(ends.source());
    int v = junction(ends.target());
    boolean either = bothWays || !edges.directed();
    int[] found = (either ? IntStream.concat(from(u, v), from(v, u)) : from(u, v)).toArray();
    if (found.length == 0) {
      String hint = from(v, u).findAny().isPresent() ? ", only one the other way" : "";
      throw new IllegalArgumentException("there is no " + edge(ends) + hint);
    }
    // A loop shares its ends with the edges for turning round at its junction, which are no roads.
    int[] drawn = IntStream.of(found).filter(e -> network.geometry().bendCount(e) > 0).toArray();
    return u == v && isOsm() && drawn.length > 0 ? drawn : found;
  }

  private static String edge(RoadName.Ends ends) {
    return "edge from \"" + ends.source() + "\" to \"" + ends.target() + '"';
  }

  /** On a map, a like id is just another node, and so is no help. */
  private int junction(String id) {
    int junction = network.ids().find(id);
    if (junction != Ids.ABSENT) {
      return junction;
    }
    throw new IllegalArgumentException(
        isOsm()
            ? "the node \"%s\" is no junction: it only shapes a road, or is on none; name the road by %s"
                .formatted(
                    id, edges.hasWays() ? "its way's id (way) or a point (lat,lon)" : "lat,lon")
            : "no vertex has the id \"" + id + '"' + NearIds.hint(network.ids(), id));
  }

  private boolean isOsm() {
    return network.remarks().format().startsWith("OpenStreetMap");
  }

  /** Looks at the end with fewer edges, so that a hub is not scanned for each of its spokes. */
  private IntStream from(int u, int v) {
    Groups ends = network.ends();
    return IntStream.of(ends.items(ends.size(u) <= ends.size(v) ? u : v))
        .map(end -> end / 2)
        .filter(edge -> network.sourceJunction(edge) == u && network.targetJunction(edge) == v);
  }

  public Edges build() {
    return changes.isEmpty() ? edges : edges.with(changes);
  }
}
