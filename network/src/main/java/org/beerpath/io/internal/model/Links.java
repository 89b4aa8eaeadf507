package org.beerpath.io.internal.model;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.BitSet;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * Lets a two-way road of a directed network, which is two edges in a row, be held once. A
 * <em>link</em> is an edge together with its way back, if the next edge is that. Link k has two
 * <em>halves</em>: 2k leaves its first end, and 2k + 1 its second. Immutable.
 */
public final class Links {
  private final int edgeCount;
  private final BitSet backward;

  /** For each 32 edges: {@code | the ways back before them | a bit for each that is one |}. */
  private final long[] ranks;

  /** Takes the edges that are the way back of the edge before. */
  public Links(int edgeCount, BitSet backward) {
    this.edgeCount = edgeCount;
    this.backward = backward;
    long[] words = backward.toLongArray();
    ranks = new long[backward.isEmpty() ? 0 : edgeCount / Integer.SIZE + 1];
    long before = 0;
    for (int i = 0; i < ranks.length; i++) {
      int bits = i / 2 < words.length ? (int) (words[i / 2] >>> (i % 2 * Integer.SIZE)) : 0;
      ranks[i] = before << Integer.SIZE | Integer.toUnsignedLong(bits);
      before += Integer.bitCount(bits);
    }
  }

  public int edgeCount() {
    return edgeCount;
  }

  public int count() {
    return edgeCount - backward.cardinality();
  }

  /** The half of its link that an edge is, in constant time. */
  public int half(int edge) {
    if (ranks.length == 0) {
      return 2 * edge;
    }
    long rank = ranks[edge >>> 5];
    int upToEdge = (int) rank << ~edge;
    return 2 * (edge - (int) (rank >>> Integer.SIZE) - Integer.bitCount(upToEdge))
        + (upToEdge >>> 31);
  }

  boolean isBackward(int edge) {
    return backward.get(edge);
  }

  public int of(int edge) {
    return half(edge) >>> 1;
  }

  /** Whether a column has a value for each link, or is left out. */
  boolean fits(int size) {
    return size == 0 || size == count();
  }

  void write(ArrayWriter out) throws IOException {
    out.write(backward.toByteArray());
  }

  static Links read(ArrayReader in, int edgeCount) throws IOException {
    BitSet backward = in.readBits(edgeCount);
    BitSet before = backward.get(1, Math.max(1, edgeCount));
    require(!backward.get(0) && !backward.intersects(before), "the way back of no edge");
    return new Links(edgeCount, backward);
  }
}
