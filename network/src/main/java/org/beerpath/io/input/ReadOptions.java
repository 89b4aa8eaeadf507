package org.beerpath.io.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a network's file does not say for itself. Immutable: each {@code with} gives a copy.
 *
 * <p>Messages and notes name an option in one wording, with a value where they suggest one: "the
 * option `stop-cost`" means {@link #withStopCost}, and "the options `column edges.source=a`,
 * `column edges.target=b`" means two calls of {@link #withColumn}.
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

  /** Never changed once options hold it. */
  private static final class Values {
    final List<String> stores = new ArrayList<>();
    final Map<Integer, Path> storePaths = new HashMap<>();
    final Map<String, String> columns = new LinkedHashMap<>();
    List<String> attributes = List.of();
    List<String> neededAttributes = List.of();
    List<String> layers = List.of();
    @Nullable Path nodes;
    boolean directed;
    boolean undirected;
    boolean anyAccess;
    @Nullable Double join;
    @Nullable Unit unit;
    @Nullable String weight;
    @Nullable Profile profile;
    @Nullable Charset encoding;
    @Nullable String stopCost;
  }

  private final Values values;

  private ReadOptions(Values values) {
    this.values = values;
  }

  private ReadOptions with(Consumer<Values> change) {
    Values copy = new Values();
    copy.stores.addAll(values.stores);
    copy.storePaths.putAll(values.storePaths);
    copy.attributes = values.attributes;
    copy.neededAttributes = values.neededAttributes;
    copy.layers = values.layers;
    copy.nodes = values.nodes;
    copy.columns.putAll(values.columns);
    copy.directed = values.directed;
    copy.undirected = values.undirected;
    copy.anyAccess = values.anyAccess;
    copy.join = values.join;
    copy.unit = values.unit;
    copy.weight = values.weight;
    copy.profile = values.profile;
    copy.encoding = values.encoding;
    copy.stopCost = values.stopCost;
    change.accept(copy);
    return new ReadOptions(copy);
  }

  /** Returns the options with nothing set. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Adds stores: a file's name or, for OpenStreetMap, tags such as {@code amenity=pub,bar}. */
  public ReadOptions withStores(String fileOrTags) {
    return with(copy -> copy.stores.add(Objects.requireNonNull(fileOrTags)));
  }

  /** Adds a file of stores, which holds vertex ids or points. */
  public ReadOptions withStores(Path file) {
    return withStores(file.toString())
        .with(copy -> copy.storePaths.put(values.stores.size(), file));
  }

  /** Names the file that gives the vertices their coordinates. */
  public ReadOptions withNodes(Path file) {
    return with(copy -> copy.nodes = Objects.requireNonNull(file));
  }

  /** Says whether the rows of an edge list are one-way. */
  public ReadOptions withDirected(boolean oneWay) {
    return with(copy -> copy.directed = oneWay);
  }

  /** Says whether all edges are two-way, whatever the file says. */
  public ReadOptions withUndirected(boolean twoWay) {
    return with(copy -> copy.undirected = twoWay);
  }

  /**
   * Names the column, attribute or property that serves a role.
   *
   * @param role a file and a usual name, such as {@code stores.name} or {@code edges.oneway}
   * @param nameOrPosition the column's name, or its position from 1
   */
  public ReadOptions withColumn(String role, String nameOrPosition) {
    return with(
        copy ->
            copy.columns.put(Objects.requireNonNull(role), Objects.requireNonNull(nameOrPosition)));
  }

  /**
   * Names a layer of a GIS file, a sheet of a workbook, or the path of a list in a JSON document.
   * Several layers or lists of one file are read together.
   *
   * @param name such as {@code roads}; or {@code stores=pubs}, for one kind of file as in {@link
   *     #withColumn}
   */
  public ReadOptions withLayer(String name) {
    List<String> all = Stream.concat(layers().stream(), Stream.of(name)).toList();
    return with(copy -> copy.layers = List.copyOf(all));
  }

  /** Returns the layers, sheets and lists that were named. */
  public List<String> layers() {
    return values.layers;
  }

  /**
   * Joins the ends of GeoJSON lines to other lines within a distance, in metres or planar units.
   *
   * @throws IllegalArgumentException if the distance is negative or not finite
   */
  public ReadOptions withJoin(double distance) {
    if (!(distance >= 0 && Double.isFinite(distance))) {
      throw new IllegalArgumentException("a distance to join is 0 or more, not " + distance);
    }
    return with(copy -> copy.join = distance);
  }

  /**
   * Says what the file's weights measure.
   *
   * @throws IllegalArgumentException unless that is seconds or metres
   */
  public ReadOptions withUnit(Unit ofWeights) {
    if (ofWeights != Unit.SECONDS && ofWeights != Unit.METRES) {
      throw new IllegalArgumentException("the unit is seconds or metres");
    }
    return with(copy -> copy.unit = ofWeights);
  }

  /** Names the column, attribute or property that holds the weight. */
  public ReadOptions withWeight(String name) {
    return with(copy -> copy.weight = Objects.requireNonNull(name));
  }

  /** Chooses who travels on an OpenStreetMap network; a walker does by default. */
  public ReadOptions withProfile(Profile traveller) {
    return with(copy -> copy.profile = Objects.requireNonNull(traveller));
  }

  /** Says whether to keep the OpenStreetMap stores that are private, or for other vehicles. */
  public ReadOptions withAnyAccess(boolean keep) {
    return with(copy -> copy.anyAccess = keep);
  }

  /** Names the encoding of text files that have no byte-order mark; it is detected by default. */
  public ReadOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = Objects.requireNonNull(charset));
  }

  /**
   * Says what a stop adds to a trip, in the unit of the weights: one number for all stores, such as
   * {@code "90"}, or the name of the column, property or tag in which each store has its own.
   */
  public ReadOptions withStopCost(String numberOrName) {
    return with(copy -> copy.stopCost = Objects.requireNonNull(numberOrName));
  }

  /**
   * Names the columns, properties or tags that stores keep as their attributes, which are saved and
   * shown in answers; or just {@code "all"}. The default is none of a table's, as they may be
   * private, and all of OpenStreetMap's.
   */
  public ReadOptions withAttributes(Collection<String> names) {
    return with(copy -> copy.attributes = List.copyOf(names));
  }

  /**
   * Adds columns that are read because a request will name them, as in a condition. Answers do not
   * show them, and they are saved only if a condition that is saved names them.
   */
  public ReadOptions withNeededAttributes(Collection<String> names) {
    List<String> all = Stream.concat(neededAttributes().stream(), names.stream()).toList();
    return with(copy -> copy.neededAttributes = all);
  }

  /** Returns the attributes that were named to be shown. */
  public List<String> attributes() {
    return values.attributes;
  }

  /** Returns whether those are just {@code "all"}. */
  public boolean showsAllAttributes() {
    return values.attributes.equals(List.of("all"));
  }

  /** Returns the attributes that are read without being shown. */
  public List<String> neededAttributes() {
    return values.neededAttributes;
  }

  /** Returns the files and tags of stores, in the order given. */
  public List<String> stores() {
    return List.copyOf(values.stores);
  }

  /** Returns the entry of {@link #stores} at an index, if it was given as a path. */
  public Optional<Path> storesPath(int index) {
    return Optional.ofNullable(values.storePaths.get(index));
  }

  /** Returns the number or the name that gives the cost of a stop, if there is one. */
  public Optional<String> stopCost() {
    return Optional.ofNullable(values.stopCost);
  }

  /** Returns the file of coordinates, if one was named. */
  public Optional<Path> nodes() {
    return Optional.ofNullable(values.nodes);
  }

  /** Returns whether the rows of an edge list are one-way. */
  public boolean directed() {
    return values.directed;
  }

  /** Returns whether all edges are two-way, whatever the file says. */
  public boolean undirected() {
    return values.undirected;
  }

  /** Returns the names and positions of columns that were given, by role. */
  public Map<String, String> columns() {
    return Collections.unmodifiableMap(values.columns);
  }

  /** Returns the distance within which lines are joined, if one was given. */
  public Optional<Double> join() {
    return Optional.ofNullable(values.join);
  }

  /** Returns what the weights measure, if that was said. */
  public Optional<Unit> unit() {
    return Optional.ofNullable(values.unit);
  }

  /** Returns the name of the weight, if one was given. */
  public Optional<String> weight() {
    return Optional.ofNullable(values.weight);
  }

  /** Returns the profile, if one was chosen. */
  public Optional<Profile> profile() {
    return Optional.ofNullable(values.profile);
  }

  /** Returns whether the OpenStreetMap stores that the profile may not use are kept. */
  public boolean anyAccess() {
    return values.anyAccess;
  }

  /** Returns the encoding of text files, if one was named. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(values.encoding);
  }
}
