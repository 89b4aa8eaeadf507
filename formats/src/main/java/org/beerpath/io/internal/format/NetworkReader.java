package org.beerpath.io.internal.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.dimacs.DimacsCoordinates;
import org.beerpath.io.internal.format.dimacs.DimacsGraph;
import org.beerpath.io.internal.format.geojson.GeoJsonRoads;
import org.beerpath.io.internal.format.graphml.GraphMlReader;
import org.beerpath.io.internal.format.matrixmarket.MatrixMarketReader;
import org.beerpath.io.internal.format.osm.OsmReader;
import org.beerpath.io.internal.format.table.EdgeListReader;
import org.beerpath.io.internal.format.table.NodeTable;
import org.beerpath.io.internal.format.text.Signs;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.format.tntp.TntpNetwork;
import org.beerpath.io.internal.format.tntp.TntpNodes;
import org.beerpath.io.internal.model.NearIds;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.StopCost;

/** Reads a file of any format, with its nodes and stores, into a network. */
public final class NetworkReader {
  private final ReadOptions options;
  private final ObjDoubleConsumer<String> progress;
  private final NetworkBuilder builder;
  private final List<String> storeTags = new ArrayList<>();
  private final List<Path> storeFiles = new ArrayList<>();
  private Format format = Format.TABLE;

  private NetworkReader(ReadOptions options, ObjDoubleConsumer<String> progress) {
    this.progress = progress;
    this.options = options;
    builder = new NetworkBuilder(StopCost.FREE.overriddenBy(options.stopCost()));
  }

  /** Reads a network; {@code -} is standard input. A saved index is not read here. */
  public static Network read(Path file, ReadOptions options) throws InputException {
    return read(file, options, (stage, share) -> {});
  }

  /** Also tells a listener each stage, and the share of it that is done or else NaN. */
  public static Network read(Path file, ReadOptions options, ObjDoubleConsumer<String> progress)
      throws InputException {
    NetworkReader networks = new NetworkReader(options, progress);
    NetworkBuilder builder = networks.builder;
    InputKind.checkRoles(options);
    Source graph = networks.with(file, builder::note, networks::readGraph);
    if (options.nodes().isPresent()) {
      networks
          .with(options.nodes().get(), builder::note, networks::readNodes)
          .facts()
          .forEach(builder::fact);
    }
    if (!networks.format.isOsm()) {
      NearIds.lookAlikes(builder.ids()).ifPresent(graph::note);
    }
    for (Path stores : networks.storeFiles) {
      networks.with(
          stores,
          builder.stores()::note,
          source ->
              StoreFiles.open(
                  source,
                  builder.coordinates(),
                  builder::find,
                  options.profile(),
                  builder.stores()));
    }
    Network network = builder.build();
    networks.checkOsmOptions(graph, network.credit().isPresent());
    return network;
  }

  private interface Reading {
    void read(Source source) throws IOException;
  }

  private Source with(Path file, Consumer<String> notes, Reading reading) throws InputException {
    Source source = Source.of(file, options, notes);
    source.watch(progress);
    try {
      reading.read(source);
      return source;
    } catch (IOException e) {
      throw InputException.of(file, e);
    } catch (IllegalArgumentException e) { // the builder's limits on vertices and edges
      throw source.error(0, "cannot be used", e);
    }
  }

  private void readGraph(Source source) throws IOException {
    format = Format.of(source, InputKind.EDGES);
    format =
        format == Format.JSON_RECORDS ? Format.GEOJSON : format; // whose reader says what is amiss
    for (int i = 0; i < options.stores().size(); i++) {
      String stores = options.stores().get(i);
      storeFile(options, i).ifPresentOrElse(storeFiles::add, () -> storeTags.add(stores));
    }
    checkOptions(source);
    switch (format) {
      case TABLE -> EdgeListReader.read(source, builder);
      case DIMACS_GRAPH -> DimacsGraph.read(source, builder);
      case GEOJSON, JSON_RECORDS -> GeoJsonRoads.read(source, builder);
      case GRAPHML -> GraphMlReader.read(source, builder);
      case TNTP_NETWORK -> TntpNetwork.read(source, builder);
      case MATRIX_MARKET -> MatrixMarketReader.read(source, builder);
      case OSM_XML, OSM_PBF, OSM_JSON ->
          OsmReader.read(source, format.syntax(), storeTags, builder);
      case DIMACS_COORDINATES, TNTP_NODES ->
          throw source.error(
              "has only coordinates; give it with the option `nodes`, beside its network");
    }
    for (Map.Entry<String, String> fact : source.facts().entrySet()) {
      BiConsumer<String, String> into =
          fact.getKey().startsWith("stores.") ? builder.stores()::fact : builder::fact;
      into.accept(fact.getKey(), fact.getValue());
    }
    builder.unit(unit(builder.unit(), source));
  }

  /** Returns the unit that the options give, unless the input is known to have another. */
  public static Unit unit(Unit known, Source source) throws InputException {
    Unit unit = source.options().unit().orElse(known);
    if (unit != known && (known == Unit.METRES || known == Unit.SECONDS)) {
      String name = known.name().toLowerCase(Locale.ROOT);
      throw source.error("its weights are " + name + ", which the option `unit` cannot change");
    }
    return unit;
  }

  /**
   * The file that one of the options' stores names. KEY=VALUES means tags, and so gives nothing,
   * unless there is a file of that name.
   */
  public static Optional<Path> storeFile(ReadOptions options, int index) {
    if (options.storesPath(index).isPresent()) {
      return options.storesPath(index);
    }
    String stores = options.stores().get(index);
    boolean tags = stores.matches("[^=/\\\\]+=[^/\\\\]*");
    try {
      return Optional.of(Path.of(stores)).filter(file -> !tags || Files.exists(file));
    } catch (InvalidPathException e) {
      if (!tags) {
        throw new IllegalArgumentException(
            "the stores " + Texts.quote(stores) + " are neither a file nor tags", e);
      }
      return Optional.empty();
    }
  }

  /** Returns those of the options' stores that are tags. */
  public static List<String> storeTags(ReadOptions options) {
    return IntStream.range(0, options.stores().size())
        .filter(index -> storeFile(options, index).isEmpty())
        .mapToObj(options.stores()::get)
        .toList();
  }

  /** An option that would be ignored is refused, since its user expects it to change the answer. */
  private void checkOptions(Source source) throws InputException {
    String is = "is " + format.description + ", but ";
    checkOsmOptions(source, format.isOsm() || !storeFiles.isEmpty());
    if (options.directed() && options.undirected()) {
      throw source.error("cannot take both the option `directed` and the option `undirected`");
    } else if (format.isOsm() && options.undirected()) {
      throw source.error(
          is
              + "its directions come from the option `profile`, and not from the option `undirected`");
    } else if (!format.hasColumns() && options.weight().isPresent()) {
      throw source.error(is + "the option `weight` is for tables, TNTP, GraphML and GeoJSON");
    } else if (!format.hasColumns() && !InputKind.EDGES.choices(options).isEmpty()) {
      throw source.error(
          is + "the option `column edges.ROLE` is for tables, TNTP, GraphML and GeoJSON");
    } else if (format != Format.GRAPHML
        && options.nodes().isEmpty()
        && !InputKind.NODES.choices(options).isEmpty()) {
      throw source.error(
          is
              + "the option `column nodes.ROLE` is for GraphML, or a table given with the option `nodes`");
    } else if (format != Format.GEOJSON && options.join().isPresent()) {
      throw source.error(is + "the option `join` is for GeoJSON only");
    } else if ((format.isOsm() || format == Format.GEOJSON) && options.nodes().isPresent()) {
      throw source.error(
          is + "the option `nodes` is for networks that have no coordinates of their own");
    }
  }

  /** These options need OpenStreetMap's roads or its stores, and files of stores are read last. */
  private void checkOsmOptions(Source source, boolean mayApply) throws InputException {
    String is = "is " + format.description + ", but ";
    if (!mayApply && !storeTags.isEmpty()) {
      throw source.error(
          is
              + "stores by tag need OpenStreetMap, and there is no file "
              + Texts.quote(storeTags.get(0)));
    } else if (!mayApply && (options.profile().isPresent() || options.anyAccess())) {
      String option = options.anyAccess() ? "the option `any-access`" : "the option `profile`";
      throw source.error(is + option + " is for OpenStreetMap only");
    }
  }

  private void readNodes(Source source) throws IOException {
    Format nodes = Format.of(source);
    boolean named = !InputKind.NODES.choices(options).isEmpty();
    boolean spaced =
        format == Format.TNTP_NETWORK
            && Signs.fit("tntp_spaced_nodes", Signs.preview(source.peek(Signs.HEAD)));
    if (nodes == Format.JSON_RECORDS || (nodes == Format.TABLE && (named || !spaced))) {
      NodeTable.read(source, builder);
    } else if (named) {
      throw source.error(
          "is " + nodes.description + ", but the option `column nodes.ROLE` is for tables");
    } else if (nodes == Format.DIMACS_COORDINATES) {
      DimacsCoordinates.read(source, builder);
    } else if (nodes == Format.TNTP_NODES || nodes == Format.TABLE) {
      TntpNodes.read(source, builder);
    } else {
      throw source.error(
          "is "
              + nodes.description
              + "; coordinates come in a table, a DIMACS .co file or a TNTP file of nodes");
    }
  }
}
