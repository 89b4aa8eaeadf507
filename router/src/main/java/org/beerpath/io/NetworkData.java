package org.beerpath.io;

import java.util.Objects;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A network that a program holds in memory, for {@link Router#builder(NetworkData)}.
 *
 * <pre>{@code
 * NetworkData town =
 *     NetworkData.undirected(Coordinates.GEOGRAPHIC)
 *         .vertex("quay", new Point(10.588, 49.851))
 *         .vertex("mill", new Point(10.592, 49.853))
 *         .edge("quay", "mill", 360)
 *         .store(NewStore.atPoint("anchor", new Point(10.590, 49.852)).withCategories("pub"));
 * Router router = Router.builder(town).open();
 * }</pre>
 *
 * <p>Vertices and edges are numbered from 0 as they are added, which is how {@link NetworkMap} and
 * {@link PathEdge} know them. A value that no network can hold causes an {@link
 * IllegalArgumentException}. Once a router has been opened from it, it can be opened again but not
 * changed. Not safe for several threads.
 */
public final class NetworkData {
  private final NetworkBuilder builder = new NetworkBuilder();
  private final boolean directed;
  private @Nullable Network built;

  private NetworkData(boolean directed, Coordinates kind) {
    this.directed = directed;
    builder.coordinates(Objects.requireNonNull(kind));
    builder.format("memory");
    if (directed) {
      builder.directed();
    }
  }

  /** Starts a network whose edges can be travelled both ways. */
  public static NetworkData undirected(Coordinates kind) {
    return new NetworkData(false, kind);
  }

  /** Starts a network whose edges are one-way. */
  public static NetworkData directed(Coordinates kind) {
    return new NetworkData(true, kind);
  }

  /** Says what the weights measure. */
  public NetworkData unit(Unit unit) {
    open().unit(Objects.requireNonNull(unit));
    return this;
  }

  /** Adds a vertex, unless it is there. Only one with no edge and no position needs this. */
  public NetworkData vertex(String id) {
    junction(id);
    return this;
  }

  /** Gives a vertex its position, and adds it if it is new. */
  public NetworkData vertex(String id, Point position) {
    check(position, builder.coordinates());
    builder.position(junction(id), position.x(), position.y());
    return this;
  }

  /**
   * Adds an edge, and any end of it that is new.
   *
   * @param weight 0 or more; positive infinity for an edge that is closed
   * @param bends the points that it passes between its ends, if it is not straight
   */
  public NetworkData edge(String source, String target, double weight, Point... bends) {
    NetworkBuilder.checkWeight(weight);
    double[] shape = new double[2 * bends.length];
    for (int i = 0; i < bends.length; i++) {
      check(bends[i], builder.coordinates());
      shape[2 * i] = bends[i].x();
      shape[2 * i + 1] = bends[i].y();
    }
    if (directed) {
      builder.oneWay(junction(source), junction(target), weight);
    } else {
      builder.twoWay(junction(source), junction(target), weight);
    }
    builder.shape(shape);
    return this;
  }

  /** Adds a store. If it is at a vertex, that has been added before. */
  public NetworkData store(NewStore store) {
    store.openIn(open().stores(), builder.coordinates(), builder::find);
    return this;
  }

  private int junction(String id) {
    return open().vertex(Ids.composed(id));
  }

  private NetworkBuilder open() {
    if (built != null) {
      throw new IllegalStateException("a router has been opened from this network; update that");
    }
    return builder;
  }

  static void check(Point point, Coordinates kind) {
    if (kind == Coordinates.NONE) {
      throw new IllegalArgumentException("a point was given, and the network has no coordinates");
    }
    if (!Double.isFinite(point.x() + point.y())) {
      throw new IllegalArgumentException(point + " is not finite");
    }
    if (kind == Coordinates.GEOGRAPHIC && !Degrees.inRange(point.x(), point.y())) {
      throw new IllegalArgumentException(point + " is not in degrees; x is the longitude");
    }
  }

  Network network() {
    built = built != null ? built : builder.build();
    return built;
  }
}
