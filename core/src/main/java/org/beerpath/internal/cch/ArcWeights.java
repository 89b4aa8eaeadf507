package org.beerpath.internal.cch;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.kernel.Values;

/**
 * The plain weights of a {@link Hierarchy}, which no store affects. In each direction, an arc has
 * the shortest walk between its ends through its tail's subtree. An undirected graph has one column
 * for both directions. Immutable once it is shared.
 *
 * <p>Each arc has two ints of <em>parts</em>, which say how its walk is made:
 *
 * <pre>
 *   an edge:     ~(its number)                the XOR of its two vertices
 *   a shortcut:  a lower node's arc to tail   that node's arc to head
 * </pre>
 *
 * It also has a <em>relaxed</em> weight, for which stop edges are open and weigh nothing.
 */
public final class ArcWeights {
  /** The parts of an arc that has no walk. */
  static final int NO_PARTS = ~0;

  /** By direction. With no stop edges, the relaxed weights are the plain ones. */
  private final Column[] plain;

  private final Column[] relaxed;
  private final Column[] parts;

  private ArcWeights(Column[] plain, Column[] relaxed, Column[] parts) {
    this.plain = plain;
    this.relaxed = relaxed;
    this.parts = parts;
  }

  /** Takes time linear in the hierarchy's triangles. */
  public static ArcWeights of(Graph graph, Hierarchy tree) {
    Column[] parts = new Column[graph.directions()];
    Column[] plain = new Column[parts.length];
    Column[] relaxed = graph.edges().hasStopEdges() ? new Column[parts.length] : plain;
    IntStream.range(0, relaxed == plain ? 1 : 2)
        .parallel()
        .forEach(
            pass -> {
              FullCustomization full = new FullCustomization(graph, tree, pass == 1);
              Arrays.setAll(pass == 0 ? plain : relaxed, full::weights);
              if (pass == 0) {
                Arrays.setAll(parts, full::parts);
              }
            });
    return new ArcWeights(plain, relaxed, parts);
  }

  /** A version that may be written to until it is shared. */
  ArcWeights next() {
    return map(Column::next);
  }

  /** The same weights with their patches worked in, which takes linear time if there are any. */
  ArcWeights compact() {
    return map(column -> column.patch().isEmpty() ? column : column.compact());
  }

  private ArcWeights map(UnaryOperator<Column> change) {
    UnaryOperator<Column[]> each = all -> Arrays.stream(all).map(change).toArray(Column[]::new);
    Column[] newPlain = each.apply(plain);
    return new ArcWeights(
        newPlain, hasRelaxed() ? each.apply(relaxed) : newPlain, each.apply(parts));
  }

  /** Relaxed weights are saved only where they differ from the plain ones. */
  public static ArcWeights read(ArrayReader in, int arcCount) throws IOException {
    Column[] parts = new Column[in.readBoolean() ? 2 : 1];
    Column[] plain = new Column[parts.length];
    Column[] relaxed = in.readBoolean() ? new Column[parts.length] : plain;
    for (int direction = 0; direction < parts.length; direction++) {
      plain[direction] = new Column(Values.read(in, in.readBoolean(), arcCount));
      parts[direction] = new Column(new Values(in.readInts()));
      if (relaxed != plain) {
        Column lowered = plain[direction];
        int[] arcs = in.readInts();
        Values weights = Values.read(in, in.readBoolean(), arcs.length);
        boolean narrow = weights.isNarrow() && lowered.base().isNarrow();
        Values all =
            narrow
                ? new Values(lowered.base().ints().clone())
                : new Values(lowered.flat(false).doubles().clone());
        for (int i = 0; i < arcs.length; i++) {
          ArrayReader.require(arcs[i] >= 0 && arcs[i] < arcCount, "a weight has no arc");
          all.set(arcs[i], weights.get(i));
        }
        relaxed[direction] = new Column(all);
      }
    }
    return new ArcWeights(plain, relaxed, parts);
  }

  /** Checks what was read against its graph. Parts lie after their shortcut, so unpacking ends. */
  public void check(Graph graph) throws IOException {
    boolean valid = parts.length == graph.directions();
    valid &= hasRelaxed() == graph.edges().hasStopEdges();
    int arcCount = plain[0].base().size();
    int edgeCount = Math.max(1, graph.edgeCount());
    for (Column column : parts) {
      int[] pairs = column.base().ints();
      valid &= pairs.length == 2L * arcCount;
      for (int arc = 0; valid && arc < arcCount; arc++) {
        int a = pairs[2 * arc];
        int b = pairs[2 * arc + 1];
        valid = a < 0 ? ~a < edgeCount : arc < b && b < a && a < arcCount;
      }
    }
    ArrayReader.require(valid, "a shortcut cannot be unpacked");
  }

  /** For weights that are {@link #compact}. */
  void write(ArrayWriter out) throws IOException {
    out.writeBoolean(parts.length == 2);
    out.writeBoolean(hasRelaxed());
    for (int direction = 0; direction < parts.length; direction++) {
      write(plain[direction], out);
      out.write(parts[direction].base().ints());
      if (hasRelaxed()) {
        Column own = relaxed[direction];
        Column other = plain[direction];
        int[] arcs =
            IntStream.range(0, own.base().size()).filter(a -> own.get(a) != other.get(a)).toArray();
        out.write(arcs);
        write(
            new Column(new Values(Arrays.stream(arcs).mapToDouble(own::get).toArray())).compact(),
            out);
      }
    }
  }

  private static void write(Column weights, ArrayWriter out) throws IOException {
    out.writeBoolean(weights.base().isNarrow());
    weights.base().write(out);
  }

  /** Whether the relaxed weights are other than the plain ones. */
  boolean hasRelaxed() {
    return relaxed != plain;
  }

  Column plain(int direction) {
    return plain[Math.min(direction, plain.length - 1)];
  }

  Column relaxed(int direction) {
    return relaxed[Math.min(direction, plain.length - 1)];
  }

  Column parts(int direction) {
    return parts[Math.min(direction, plain.length - 1)];
  }

  /** Without the patches, which are small. */
  long sizeInBytes() {
    long bytes = 0;
    for (int direction = 0; direction < plain.length; direction++) {
      bytes += plain[direction].base().sizeInBytes() + parts[direction].base().sizeInBytes();
      bytes += hasRelaxed() ? relaxed[direction].base().sizeInBytes() : 0;
    }
    return bytes;
  }
}
