package org.beerpath.io;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.query.EdgePart;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.snap.Snap;
import org.beerpath.io.internal.snap.Snapper;

/**
 * The point of a road that is nearest to some other point.
 *
 * @param distance from that point, in metres or planar units
 * @param street the road's name or else its number; empty if it has neither
 * @param from the id of the vertex at one end of the road
 * @param to that at the other
 */
public record RoadPoint(Point point, double distance, String street, String from, String to) {
  /** Snaps again and again, each time as if the roads found so far were closed. */
  static List<RoadPoint> near(IndexedNetwork indexed, Point point, int count) {
    List<RoadPoint> found = new ArrayList<>();
    Network network = indexed.network();
    IntSet taken = new IntOpenHashSet();
    IntPredicate closed = edge -> taken.contains(edge) || network.edges().isBlocked(edge);
    double limit = indexed.settings().maxSnap();
    while (found.size() < count && network.geometry().kind() != Coordinates.NONE) {
      Snapper snapper = indexed.snapper().get();
      Snap snap = snapper.snap(point.x(), point.y(), Level.GROUND, limit, closed);
      if (snap == null || !taken.add(snap.edge())) {
        break;
      }
      found.add(of(indexed, snap));
      for (int twin = snap.edge(); twin >= 0; twin = snapper.roads().nextTwin(twin)) {
        taken.add(twin);
      }
    }
    found.sort(Comparator.comparingDouble(RoadPoint::distance));
    return found;
  }

  private static RoadPoint of(IndexedNetwork indexed, Snap snap) {
    Network network = indexed.network();
    int edge = snap.edge();
    if (edge < 0) { // a junction with no road
      int at = snap.junction();
      Point point = new Point(network.geometry().x(at), network.geometry().y(at));
      return new RoadPoint(point, snap.distance(), "", network.id(at), network.id(at));
    }
    double[] xy = indexed.slice(new EdgePart(edge, snap.position(), snap.position()));
    return new RoadPoint(
        new Point(xy[0], xy[1]),
        snap.distance(),
        network.edges().streets().of(edge).name(),
        network.id(network.edges().source(edge)),
        network.id(network.edges().target(edge)));
  }
}
