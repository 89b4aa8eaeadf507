package org.beerpath.io;

import java.util.List;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.EdgePart;
import org.beerpath.io.internal.query.Itinerary;

/**
 * One edge of a path, or the part of it that the path travels where it starts, stops or ends inside
 * a road. Immutable.
 */
public final class PathEdge {
  private final CutGraph cuts;
  private final EdgePart part;

  private PathEdge(CutGraph cuts, EdgePart part) {
    this.cuts = cuts;
    this.part = part;
  }

  static List<PathEdge> of(CutGraph cuts, Itinerary path) {
    return path.parts().stream().map(part -> new PathEdge(cuts, part)).toList();
  }

  /**
   * Returns the edge's number, which tells parallel edges apart. Edges are numbered from 0 in the
   * order of their input; in a directed network, a two-way road of a file is two in a row.
   */
  public int edge() {
    return part.edge();
  }

  /** Returns the id of the edge's end that lies behind, in the direction of travel. */
  public String from() {
    return end(part.isForward());
  }

  /** Returns the id of the edge's end that lies ahead. */
  public String to() {
    return end(!part.isForward());
  }

  private String end(boolean source) {
    Network network = cuts.network();
    return network
        .ids()
        .get(source ? network.sourceJunction(edge()) : network.targetJunction(edge()));
  }

  /** Returns how much of the edge's length is travelled: above 0, and 1 for all of it. */
  public double share() {
    return part.share();
  }

  /** Returns the weight of what is travelled. */
  public double weight() {
    return cuts.step().toUnits(cuts.weight(part));
  }

  @Override
  public String toString() {
    return "edge " + edge() + ", " + from() + " to " + to() + ": " + weight();
  }
}
