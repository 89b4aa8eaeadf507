package org.beerpath.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.StoreFiles;
import org.beerpath.io.internal.format.table.WeightChanges;
import org.beerpath.io.internal.format.table.WeightChanges.WeightChange;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.EdgeEditor;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreEditor;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.query.StoreSnapping;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/**
 * Changes to stores and weights for {@link Router#update}, which makes them in the order given, and
 * all or none. Files are read then. Not safe for several threads.
 */
public final class Changes {
  private interface Change {
    void make(Network network, EdgeEditor edges, StoreEditor stores) throws InputException;
  }

  private interface Reading {
    void read(Source source) throws IOException;
  }

  private final List<Change> changes = new ArrayList<>();
  private boolean bothWays;
  private boolean opens;
  private ReadOptions options;

  /** Starts with no change. */
  public Changes() {
    this(ReadOptions.defaults());
  }

  /** Takes the encoding, the columns and the stop cost of these options. */
  Changes(ReadOptions options) {
    this.options = options;
  }

  /** Closes a store. It keeps its place, name, categories and cost. */
  public Changes closeStore(String id) {
    return add((network, edges, stores) -> stores.closeById(id));
  }

  /** Opens a store that was closed, or makes the vertex with this id a store. */
  public Changes openStore(String id) {
    opens = true;
    return add(
        (network, edges, stores) -> {
          if (!stores.openById(StoreRecord.atJunction(Ids.composed(id), network.ids().find(id)))) {
            throw new IllegalArgumentException("no store or vertex has the id \"" + id + '"');
          }
        });
  }

  /** Adds a store, at a vertex or at a point, or opens the one that has its id and its place. */
  public Changes addStore(NewStore store) {
    opens = true;
    return add(
        (network, edges, stores) ->
            store.openIn(stores, network.geometry().kind(), network.ids()::find));
  }

  /** Closes the stores of a stores file. A row with no id means the stores at its exact point. */
  public Changes closeStores(Path file) {
    return add(
        (network, edges, stores) -> read(file, note -> {}, in -> StoreFiles.close(in, stores)));
  }

  /**
   * Opens the stores of a stores file, and adds those that are new. A known id at another point is
   * a new store. The file is refused or warned of as when a network is read with it.
   */
  public Changes openStores(Path file) {
    opens = true;
    return add(
        (network, edges, stores) ->
            read(
                file,
                stores::note,
                in -> StoreFiles.open(in, network.geometry().kind(), network.ids()::find, stores)));
  }

  /**
   * Says what a stop adds, as {@link ReadOptions#withStopCost} does, at the stores that these
   * changes open; if they open none, at every store. Without this, new stores get their costs as
   * the network's stores did.
   */
  public Changes stopCost(String numberOrName) {
    options = options.withStopCost(numberOrName);
    return this;
  }

  /** Sets the weight of all edges from one vertex to another. Positive infinity closes them. */
  public Changes weight(String source, String target, double weight) {
    return add((network, edges, stores) -> edges.setWeight(source, target, weight, bothWays));
  }

  /** Gives closed edges from one vertex to another the weights that they had. */
  public Changes reopenEdge(String source, String target) {
    return add((network, edges, stores) -> edges.reopen(source, target, bothWays));
  }

  /** Sets the weights of a file with the columns source, target and weight. */
  public Changes weights(Path file) {
    return weightsIn(file, null);
  }

  /** Like {@link #weights(Path)}, with the weights in the column of this name. */
  public Changes weights(Path file, String column) {
    return weightsIn(file, column);
  }

  private Changes weightsIn(Path file, @Nullable String column) {
    return add(
        (network, edges, stores) ->
            read(
                file,
                note -> {},
                in ->
                    forEach(
                        in,
                        WeightChanges.read(in, column),
                        row ->
                            edges.setWeight(row.source(), row.target(), row.weight(), bothWays))));
  }

  /** Reopens the edges of a file with the columns source and target. */
  public Changes reopenEdges(Path file) {
    return add(
        (network, edges, stores) ->
            read(
                file,
                note -> {},
                in ->
                    forEach(
                        in,
                        WeightChanges.readEnds(in),
                        row -> edges.reopen(row.source(), row.target(), bothWays))));
  }

  /** Makes each change to an edge of a directed network apply to the opposite direction too. */
  public Changes bothWays() {
    bothWays = true;
    return this;
  }

  /** Names the encoding of files that have no byte-order mark; it is detected by default. */
  public Changes encoding(Charset charset) {
    options = options.withEncoding(charset);
    return this;
  }

  /** Names a column of the files, as {@link ReadOptions#withColumn} does. */
  public Changes column(String role, String nameOrPosition) {
    options = options.withColumn(role, nameOrPosition);
    return this;
  }

  private Changes add(Change change) {
    changes.add(change);
    return this;
  }

  private void read(Path file, Consumer<String> notes, Reading reading) throws InputException {
    try {
      reading.read(Source.of(file, options, notes));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static void forEach(Source source, List<WeightChange> rows, Consumer<WeightChange> change)
      throws InputException {
    for (WeightChange row : rows) {
      try {
        change.accept(row);
      } catch (IllegalArgumentException e) {
        throw source.error(row.line(), String.valueOf(e.getMessage()));
      }
    }
  }

  /** Returns the changed network, with its new stores snapped. */
  Network applyTo(Network network, Lazy<Snapper> snapper, double maxSnap) throws InputException {
    Optional<String> stopCost = options.stopCost();
    StoreTable older = network.stores();
    EdgeEditor edges = new EdgeEditor(network);
    StoreEditor stores =
        new StoreEditor(older, network.geometry(), older.stopCost().overriddenBy(stopCost));
    for (Change change : changes) {
      change.make(network, edges, stores);
    }
    if (stopCost.isPresent() && !opens) {
      stores.costAll();
    }
    return new StoreSnapping(network.with(edges.build(), older), snapper, maxSnap)
        .snap(stores.build(), stores.listed());
  }
}
