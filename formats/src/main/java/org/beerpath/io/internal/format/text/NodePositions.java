package org.beerpath.io.internal.format.text;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.model.NetworkBuilder;

/** Takes the rows of a file of nodes. An id that no edge has becomes an isolated vertex. */
public final class NodePositions {
  private final Source source;
  private final NetworkBuilder into;
  private final int before;
  private final Degrees degrees = new Degrees();

  /** By vertex: an odd hash of its point, or 0. */
  private final LongArrayList seen = new LongArrayList();

  private boolean matched;

  public NodePositions(Source source, NetworkBuilder into) {
    this.source = source;
    this.into = into;
    before = into.junctionCount();
  }

  public void put(String id, double x, double y, long line) throws InputException {
    int vertex = into.vertex(id);
    while (seen.size() <= vertex) {
      seen.add(0);
    }
    long hash = (31 * Double.doubleToLongBits(x) + Double.doubleToLongBits(y)) * 2 + 1;
    long earlier = seen.set(vertex, hash);
    if (earlier != 0 && earlier != hash) {
      throw source.error(line, Texts.quote(id) + " was already given another position");
    }
    matched |= vertex < before;
    into.position(vertex, x, y);
    degrees.add(x, y);
  }

  public boolean lookLikeDegrees() {
    return degrees.likely();
  }

  /** Returns the kind of coordinates that the points look like, for a file that does not say. */
  public Coordinates guessKind() {
    if (!lookLikeDegrees()) {
      return Coordinates.PLANAR;
    }
    source.note("its coordinates were read as longitude, then latitude");
    return Coordinates.GEOGRAPHIC;
  }

  public void finish(Coordinates kind) throws InputException {
    if (!matched) {
      throw source.error("gives coordinates to none of the network's vertices");
    }
    if (into.junctionCount() > before) {
      source.note(
          (into.junctionCount() - before) + " of its ids are on no edge, and stay isolated");
    }
    into.coordinates(kind);
  }
}
