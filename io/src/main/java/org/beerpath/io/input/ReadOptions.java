package org.beerpath.io.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a network's file does not say for itself. Immutable: each {@code with} gives a copy. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(List.of(), null, false, null, null, null);

  private final List<String> stores;
  private final @Nullable Path nodes;
  private final boolean directed;
  private final @Nullable String weight;
  private final @Nullable Profile profile;
  private final @Nullable Charset encoding;

  private ReadOptions(
      List<String> stores,
      @Nullable Path nodes,
      boolean directed,
      @Nullable String weight,
      @Nullable Profile profile,
      @Nullable Charset encoding) {
    this.stores = stores;
    this.nodes = nodes;
    this.directed = directed;
    this.weight = weight;
    this.profile = profile;
    this.encoding = encoding;
  }

  /** Returns the options with nothing set. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Adds stores: a file's name or, for OpenStreetMap, tags such as {@code amenity=pub,bar}. */
  public ReadOptions withStores(String fileOrTags) {
    List<String> more = Stream.concat(stores.stream(), Stream.of(fileOrTags)).toList();
    return new ReadOptions(more, nodes, directed, weight, profile, encoding);
  }

  /** Adds a file of stores, which holds vertex ids or points. */
  public ReadOptions withStores(Path file) {
    return withStores(file.toString());
  }

  /** Names the file that gives the vertices their coordinates. */
  public ReadOptions withNodes(Path file) {
    return new ReadOptions(
        stores, Objects.requireNonNull(file), directed, weight, profile, encoding);
  }

  /** Says whether the rows of an edge list are one-way. */
  public ReadOptions withDirected(boolean oneWay) {
    return new ReadOptions(stores, nodes, oneWay, weight, profile, encoding);
  }

  /** Names the column, attribute or property that holds the weight. */
  public ReadOptions withWeight(String name) {
    return new ReadOptions(
        stores, nodes, directed, Objects.requireNonNull(name), profile, encoding);
  }

  /** Chooses who travels on an OpenStreetMap network; a walker does by default. */
  public ReadOptions withProfile(Profile traveller) {
    return new ReadOptions(
        stores, nodes, directed, weight, Objects.requireNonNull(traveller), encoding);
  }

  /** Names the encoding of text files that have no byte-order mark; it is detected by default. */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(
        stores, nodes, directed, weight, profile, Objects.requireNonNull(charset));
  }

  /** Returns the files and tags of stores, in the order given. */
  public List<String> stores() {
    return stores;
  }

  /** Returns the file of coordinates, if one was named. */
  public Optional<Path> nodes() {
    return Optional.ofNullable(nodes);
  }

  /** Returns whether the rows of an edge list are one-way. */
  public boolean directed() {
    return directed;
  }

  /** Returns the name of the weight, if one was given. */
  public Optional<String> weight() {
    return Optional.ofNullable(weight);
  }

  /** Returns the profile, if one was chosen. */
  public Optional<Profile> profile() {
    return Optional.ofNullable(profile);
  }

  /** Returns the encoding of text files, if one was named. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }
}
