package org.beerpath.io.internal.snap;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.StrongComponents;

/**
 * Tells the connected network from stray fragments. A fragment is a strongly connected component of
 * junctions that is small, and far smaller than the largest. Closures are ignored, so that they
 * never move a store. Immutable.
 */
public final class Fragments {
  private static final int SMALL = 1000;
  private static final int FAR_SMALLER = 5;

  private final Network network;
  private final BitSet stray;

  private Fragments(Network network, BitSet stray) {
    this.network = network;
    this.stray = stray;
  }

  /** Takes linear time. */
  Fragments(Network network) {
    this(network, new BitSet());
    int[] sizes = componentSizes(network);
    int largest = Arrays.stream(sizes).max().orElse(0);
    for (int junction = 0; junction < sizes.length; junction++) {
      if (sizes[junction] < Math.min(SMALL, largest / FAR_SMALLER)) {
        stray.set(junction);
      }
    }
  }

  /** The size of each junction's strongly connected component. */
  static int[] componentSizes(Network network) {
    boolean directed = network.edges().directed();
    int[] component =
        StrongComponents.of(
            network.junctionCount(),
            2 * network.edges().count(),
            end -> directed && end % 2 == 1 ? -1 : network.endJunction(end),
            end -> network.endJunction(end ^ 1));
    int[] sizes = new int[component.length];
    Arrays.stream(component).forEach(c -> sizes[c]++);
    return Arrays.stream(component).map(c -> sizes[c]).toArray();
  }

  void write(ArrayWriter out) throws IOException {
    out.write(stray.toByteArray());
  }

  static Fragments read(ArrayReader in, Network network) throws IOException {
    return new Fragments(network, in.readBits(network.junctionCount()));
  }

  boolean isStrayJunction(int junction) {
    return stray.get(junction);
  }

  boolean isStrayEdge(int edge) {
    return stray.get(network.sourceJunction(edge)) || stray.get(network.targetJunction(edge));
  }

  /** Whether a site cannot be reached from the connected network, or cannot be left for it. */
  public boolean isStray(Site site) {
    return site.isJunction() ? isStrayJunction(site.junction()) : isStrayEdge(site.edges()[0]);
  }
}
