package org.beerpath.internal.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.cch.ArcWeights;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.HierarchyEngine;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * An index as it is saved: all that is slow to compute, and nothing that depends on the heap. The
 * fields below are in the notation of docs/beer-file.md.
 *
 * <p>A flag here is an {@code i32}. The index's graph is not saved, as it follows from the roads
 * and the stores: it is the network with each edge cut at the stores inside it. Where there are
 * copies, each site of stores also has a vertex of its own, which is entered by stop edges; {@code
 * CutGraph} gives the numbering.
 *
 * <ol>
 *   <li>{@code i32}: the index's own version, which is that of the format
 *   <li>{@code i32}, {@code text}: the engine (0 search, 1 outerplanar, 2 separator), and why
 *   <li>flag (from format 2): whether that engine was asked for
 *   <li>{@code i64}, {@code i64}: the budget's limit, and its target or -1 to fit the heap
 *   <li>{@code i64[]}, {@code i64}: the stores as a bit set, and a hash of the graph
 * </ol>
 *
 * <p>{@code BeerIndex.writeTo} writes the same bytes with the graph in place of that last field, as
 * formats 1 and 2 did:
 *
 * <ol>
 *   <li>{@code i32}, flag, {@code i64[]}: the number of vertices, directed, and the stores as a bit
 *       set
 *   <li>{@code i32[]}, {@code i32[]}, {@code f64[]}: each edge's tail, head and weight
 *   <li>{@code f64[]}, {@code i32[]}, {@code i32} (from format 2): the stores' costs, by ascending
 *       vertex; the stop edges; the fewest decimal places of the step
 * </ol>
 *
 * <p>The outerplanar engine is rebuilt from that in linear time. The separator engine adds its
 * hierarchy, as {@code Hierarchy} and {@code ArcWeights} lay it out. <em>Weights</em> are a flag
 * and then either {@code i32[]} counts of steps, with 2^30 - 1 for infinity, or {@code f64[]}.
 *
 * <ol>
 *   <li>{@code i32[]}, {@code i32[]}, {@code i32[]}: each node's vertex, each node's first arc,
 *       each arc's head
 *   <li>flag, flag: whether there are two directions; whether there are relaxed weights
 *   <li>for each direction: the arcs' weights and their {@code i32[]} parts for unpacking; with
 *       stop edges, the {@code i32[]} arcs whose relaxed weight differs, and those weights
 * </ol>
 *
 * <p>In place of the last two fields, format 2 has an {@code f64} bound on distances, which decides
 * the width of weights, and format 1 a flag for that. Then come, for each direction, distances,
 * beer distances, stores and parts; and the first three for the nodes. All of that is computed
 * again on opening.
 *
 * @param tree of the separator engine alone
 * @param weights absent too in earlier versions, which give only the order
 */
public record SavedIndex(
    Graph graph,
    Kind kind,
    boolean asked,
    String reason,
    Budget budget,
    Optional<Hierarchy> tree,
    Optional<ArcWeights> weights) {
  private static final int VERSION = 3;

  /** Version 1 has no flag for an engine that was asked for, and gives this reason instead. */
  private static final String ASKED_IN_VERSION_1 = "it was asked for";

  /** By their codes in the bytes. */
  private static final List<Kind> KINDS = List.of(Kind.SEARCH, Kind.OUTERPLANAR, Kind.SEPARATOR);

  /** Gives the graph of an index that was saved without it. It is asked as late as can be. */
  public interface GraphSource {
    Graph get() throws IOException;
  }

  /** A caller that saves the graph in its own way leaves it out here. */
  public static void write(Index index, boolean withGraph, ArrayWriter out) throws IOException {
    out.writeInt(VERSION);
    out.writeInt(KINDS.indexOf(index.kind()));
    out.write(index.reason());
    out.writeBoolean(index.asked());
    out.writeLong(index.budget().limit());
    out.writeLong(index.budget().target());
    if (withGraph) {
      index.graph().write(out);
    } else {
      // A bit for each vertex keeps a short file from declaring a huge graph.
      out.write(index.graph().storeBits());
      out.writeLong(index.graph().fingerprint());
    }
    index.engine().write(out);
  }

  /** Takes a source exactly if the index was written without its graph. */
  public static SavedIndex read(ArrayReader in, @Nullable GraphSource source) throws IOException {
    int version = in.readInt();
    if (version < 1 || version > VERSION) {
      throw new IOException(
          "the index has version " + version + ", and this release reads up to version " + VERSION);
    }
    int code = in.readInt();
    ArrayReader.require(code >= 0 && code < KINDS.size(), "it names an unknown engine");
    String reason = in.readString();
    boolean asked = version == 1 ? reason.equals(ASKED_IN_VERSION_1) : in.readBoolean();
    Budget budget = new Budget(in.readLong(), in.readLong(), 1);
    ArrayReader.require(budget.isValid(), "its memory budget is impossible");
    Graph own = source == null ? Graph.read(in, version == 1) : null;
    long[] storeBits = source == null ? null : in.readLongs();
    long fingerprint = source == null ? 0 : in.readLong();
    Hierarchy tree = KINDS.get(code) == Kind.SEPARATOR ? Hierarchy.read(in) : null;
    ArcWeights weights =
        tree != null && version == VERSION ? ArcWeights.read(in, tree.arcCount()) : null;
    Graph graph = source == null ? Objects.requireNonNull(own) : source.get();
    ArrayReader.require(
        source == null
            || (Arrays.equals(storeBits, graph.storeBits()) && fingerprint == graph.fingerprint()),
        "it is of another network");

    if (tree != null) {
      ArrayReader.require(tree.size() == graph.vertexCount(), "its order has the wrong length");
      if (weights != null) {
        weights.check(graph);
      } else {
        Metric.skipEarlier(in, graph, version);
      }
    }
    in.requireEnd();
    return new SavedIndex(
        graph,
        KINDS.get(code),
        asked,
        reason,
        budget,
        Optional.ofNullable(tree),
        Optional.ofNullable(weights));
  }

  /**
   * Finishes the index, for its own graph or for one that has changed since. What an earlier
   * release saved must open, so if it no longer fits its own budget, it becomes the smallest index.
   */
  public Index restore(Graph wanted, Kind wantedKind, Budget wantedBudget) {
    if (wantedKind != Kind.AUTO && wantedKind != kind) {
      return Index.build(wanted, wantedKind, wantedBudget);
    }
    try {
      return reuse(wanted, wantedBudget);
    } catch (Refusal refusal) {
      if (weights.isPresent() || wantedBudget.limit() != budget.limit()) {
        throw refusal;
      }
      return reuse(wanted, Budget.SMALLEST);
    }
  }

  /** Whether finishing it for a graph is quick, as that has the same edges and weights. */
  public boolean hasWeightsOf(Graph other) {
    return tree.isPresent() == weights.isPresent()
        && other.edges().isSameAs(graph.edges())
        && other.hasWeightsOf(graph);
  }

  private Index reuse(Graph wanted, Budget room) {
    boolean sameEdges = wanted.edges().isSameAs(graph.edges());
    if (tree.isEmpty() && sameEdges) {
      return new Index(kind, asked, reason, room, Index.engine(wanted, kind, room));
    }
    return weights
        .filter(saved -> sameEdges)
        .map(
            saved ->
                new HierarchyEngine(graph, tree.orElseThrow(), saved)
                    .update(wanted, wanted.hasWeightsOf(graph), 0))
        .or(() -> tree.flatMap(order -> HierarchyEngine.inOrderOf(order, wanted)))
        .map(hierarchy -> new Index(kind, asked, reason, room, hierarchy))
        .orElseGet(() -> Index.build(wanted, asked ? kind : Kind.AUTO, room));
  }
}
