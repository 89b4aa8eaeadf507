package org.beerpath.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.StoreFiles;
import org.beerpath.io.internal.format.table.WeightChanges;
import org.beerpath.io.internal.format.table.WeightChanges.WeightChange;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.RoadName;
import org.beerpath.io.internal.model.StoreEditor;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.query.RoadEditor;
import org.beerpath.io.internal.query.StoreSnapping;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/**
 * Changes to stores and weights for {@link Router#update}, which makes them in the order given, and
 * all or none. Files are read then. Not safe for several threads.
 */
public final class Changes {
  private interface Change {
    void make(Network network, RoadEditor edges, StoreEditor stores) throws InputException;
  }

  private interface Reading {
    void read(Source source) throws IOException;
  }

  private final List<Change> changes = new ArrayList<>();
  private final Map<Path, byte[]> contents = new HashMap<>();
  private Consumer<String> listener = note -> {};

  /** The numbers of the stores that these changes opened or added, when they were last made. */
  BitSet opened = new BitSet();

  private boolean bothWays;
  private boolean opens;
  private boolean closes;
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
    closes = true;
    return add((network, edges, stores) -> stores.closeById(id));
  }

  /** Opens a store that was closed, or makes the vertex with this id a store. */
  public Changes openStore(String id) {
    opens = true;
    return add(
        (network, edges, stores) -> {
          StoreRecord row = StoreRecord.atJunction(Ids.composed(id), network.ids().find(id));
          if (!stores.openAdded(row) && !stores.openById(row)) {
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
    closes = true;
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
                in ->
                    StoreFiles.open(
                        in,
                        network.geometry().kind(),
                        network.ids()::find,
                        network.remarks().profile(),
                        stores)));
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
    return onRoads(roads -> roads.setWeight(new RoadName.Ends(source, target), weight));
  }

  /**
   * Sets the weight of an OpenStreetMap way from end to end, in both directions. Its edges share it
   * by their lengths, to the step of {@link Info#step}. Positive infinity closes them.
   */
  public Changes weight(long way, double weight) {
    return onRoads(roads -> roads.setWeight(new RoadName.Way(way), weight));
  }

  /**
   * Sets the weight of the road that is nearest to a point, from one junction to the next and in
   * both directions. Positive infinity closes it.
   */
  public Changes weight(Point near, double weight) {
    return onRoads(roads -> roads.setWeight(road(near), weight));
  }

  /**
   * Gives all edges from one vertex to another the time that they take at so many km/h, to the step
   * of {@link Info#step}. The network must have lengths, and weights in seconds. 0 closes them.
   */
  public Changes speed(String source, String target, double kmh) {
    return onRoads(roads -> roads.setSpeed(new RoadName.Ends(source, target), kmh));
  }

  /** Like {@link #speed(String, String, double)}, for both directions of an OpenStreetMap way. */
  public Changes speed(long way, double kmh) {
    return onRoads(roads -> roads.setSpeed(new RoadName.Way(way), kmh));
  }

  /** Like {@link #speed(String, String, double)}, for both directions of the nearest road. */
  public Changes speed(Point near, double kmh) {
    return onRoads(roads -> roads.setSpeed(road(near), kmh));
  }

  /** Gives closed edges from one vertex to another the weights that they had. */
  public Changes reopenEdge(String source, String target) {
    return onRoads(roads -> roads.reopen(new RoadName.Ends(source, target)));
  }

  /** Gives the closed edges of an OpenStreetMap way the weights that they had. */
  public Changes reopenRoad(long way) {
    return onRoads(roads -> roads.reopen(new RoadName.Way(way)));
  }

  /** Gives the road that is nearest to a point, if it is closed, the weights that it had. */
  public Changes reopenRoad(Point near) {
    return onRoads(roads -> roads.reopen(road(near)));
  }

  private static RoadName road(Point near) {
    return new RoadName.Near(near.x(), near.y(), false);
  }

  private Changes onRoads(Consumer<RoadEditor> change) {
    return add((network, edges, stores) -> change.accept(edges));
  }

  /**
   * Sets the weights of a file. A row names its road by source and target, by way, or by lat and
   * lon, and gives a weight or a speed.
   */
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
                listener,
                in -> forEach(in, WeightChanges.read(in, column), row -> set(row, edges))));
  }

  private static void set(WeightChange row, RoadEditor roads) {
    if (row.isSpeed()) {
      roads.setSpeed(row.road(), row.value());
    } else {
      roads.setWeight(row.road(), row.value());
    }
  }

  /** Reopens the roads of a file, which names them as that of {@link #weights(Path)} does. */
  public Changes reopenEdges(Path file) {
    return add(
        (network, edges, stores) ->
            read(
                file,
                listener,
                in -> forEach(in, WeightChanges.readRoads(in), row -> edges.reopen(row.road()))));
  }

  /** Has these bytes read in place of a file, which then only lends its name to messages. */
  public Changes content(Path file, byte[] bytes) {
    contents.put(file, bytes.clone());
    return this;
  }

  /** Names what takes the notes on how files of roads were read, each a sentence for people. */
  public Changes notes(Consumer<String> taker) {
    listener = taker;
    return this;
  }

  /** Makes each change to an edge of a directed network apply to the opposite direction too. */
  public Changes bothWays() {
    bothWays = true;
    return this;
  }

  /**
   * Names further columns that the stores which are opened keep, as {@link
   * ReadOptions#withAttributes} does. They keep the attributes of the network's stores anyway.
   */
  public Changes attributes(Collection<String> names) {
    options = options.withAttributes(names);
    return this;
  }

  /** Names the encoding of files that have no byte-order mark; it is detected by default. */
  public Changes encoding(Charset charset) {
    options = options.withEncoding(charset);
    return this;
  }

  /** Names a layer, a sheet or a list of the files, as {@link ReadOptions#withLayer} does. */
  public Changes layer(String name) {
    options = options.withLayer(name);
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
      byte[] content = contents.get(file);
      reading.read(
          content == null
              ? Source.of(file, options, notes)
              : Source.of(file, content, options, notes));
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

  /**
   * Returns the changed network, with its new stores snapped and its computed weights on a grid.
   */
  Network applyTo(Network network, Lazy<Snapper> snapper, double maxSnap, WeightStep grid)
      throws InputException {
    Optional<String> stopCost = options.stopCost();
    StoreTable older = network.stores();
    RoadEditor edges = new RoadEditor(network, snapper, maxSnap, grid, bothWays);
    boolean roadsAlone = !opens && !closes && stopCost.isEmpty();
    StoreEditor stores =
        new StoreEditor(
            roadsAlone ? StoreTable.EMPTY : older,
            network.geometry(),
            older.stopCost().overriddenBy(stopCost));
    for (Change change : changes) {
      change.make(network, edges, stores);
    }
    if (stopCost.isPresent() && !opens) {
      stores.costAll();
    }
    opened = stores.listed();
    if (roadsAlone) {
      return network.with(edges.build(), older);
    }
    return new StoreSnapping(network.with(edges.build(), older), snapper, maxSnap)
        .snap(stores.build(), stores.listed());
  }
}
