package org.beerpath.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.beerpath.Engine;
import org.beerpath.io.Changes;
import org.beerpath.io.InputFile;
import org.beerpath.io.Router;
import org.beerpath.io.RouterBuilder;
import org.beerpath.io.SavedFile;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** GRAPH, with the options that say how to read it and how to index it. */
final class GraphOptions {
  private static final Pattern OSM_NAME = Pattern.compile("(?i).*\\.(osm|pbf)(\\.\\w+)*");

  @Parameters(
      paramLabel = "GRAPH",
      description =
          "An edge list, or GeoJSON, a GIS file, OpenStreetMap, GraphML, DIMACS, TNTP, Matrix Market or .beer.")
  Path file = Path.of("");

  @Option(
      names = "--stores",
      paramLabel = "FILE|KEY=V1,V2",
      description = "A file of vertex ids or of points or, for OpenStreetMap, tags. Repeatable.")
  List<String> stores = new ArrayList<>();

  @Option(
      names = "--stop-cost",
      paramLabel = "NUMBER|COLUMN",
      description = "What a stop adds: one number, or a column, property or tag of the stores.")
  @Nullable String stopCost;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "Coordinates: a table of id,lon,lat or id,x,y, or a DIMACS or TNTP file.")
  @Nullable Path nodes;

  @Option(names = "--directed", description = "The rows of an edge list are one-way.")
  boolean directed;

  @Option(names = "--undirected", description = "All edges are two-way, whatever the file says.")
  boolean undirected;

  @Option(
      names = "--column",
      paramLabel = "FILE.ROLE=NAME",
      description =
          "Names a column or property, or gives its position from 1, as in stores.name=Title. FILE is edges, nodes, stores, pairs, sources or targets. Repeatable.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--layer",
      paramLabel = "[FILE=]NAME",
      description =
          "The layer of a GIS file, sheet of a workbook or list in JSON, as in stores=pubs. Repeatable.")
  List<String> layers = new ArrayList<>();

  @Option(
      names = "--join",
      paramLabel = "DISTANCE",
      description = "For GeoJSON: line ends this close to another line join it.")
  @Nullable Double join;

  @Option(
      names = "--weight",
      paramLabel = "NAME",
      description = "The column, attribute or property that holds the weight.")
  @Nullable String weight;

  @Option(
      names = "--unit",
      paramLabel = "seconds|metres",
      description = "What the file's weights measure.")
  @Nullable String unit;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "For OpenStreetMap: foot (the default), bike or car. Weights are seconds.")
  @Nullable Profile profile;

  @Option(
      names = "--any-access",
      description = "For OpenStreetMap: also the stores that are private or for other vehicles.")
  boolean anyAccess;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text files, such as windows-1251, where it is not detected.")
  @Nullable Charset encoding;

  @Mixin IndexOptions index;

  /** Whether a network with no stores is worth a note. */
  boolean needsStores = true;

  /** Columns of the stores that a request names, and that are read for this run. */
  List<String> neededAttributes = List.of();

  /** A builder with all of these options set. */
  RouterBuilder builder() {
    return index.applyTo(Router.builder(file).options(readOptions())).categories(index.categories);
  }

  private ReadOptions readOptions() {
    ReadOptions options =
        InputFile.namingColumns(columns).withDirected(directed).withUndirected(undirected);
    options =
        options
            .withAttributes(index.attributes)
            .withNeededAttributes(neededAttributes)
            .withNeededAttributes(StoreFilter.standard().where(index.conditions).attributes());
    options = options.withAnyAccess(anyAccess);
    options = join == null ? options : options.withJoin(join);
    for (String layer : layers) {
      options = options.withLayer(layer);
    }
    for (String store : stores) {
      options = options.withStores(store);
    }
    options = stopCost == null ? options : options.withStopCost(stopCost);
    options = nodes == null ? options : options.withNodes(nodes);
    options = weight == null ? options : options.withWeight(weight);
    options = profile == null ? options : options.withProfile(profile);
    options = encoding == null ? options : options.withEncoding(encoding);
    options = unit == null ? options : options.withUnit(unitOf(unit));
    return options;
  }

  private static Unit unitOf(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "seconds" -> Unit.SECONDS;
      case "metres", "meters" -> Unit.METRES;
      default -> throw new IllegalArgumentException("--unit is seconds or metres, not " + name);
    };
  }

  /** Opens the graph for many trips, and passes on what the user should know of it. */
  Router open(Terminal terminal) throws IOException {
    return open(terminal, builder());
  }

  Router open(Terminal terminal, RouterBuilder builder) throws IOException {
    return open(terminal, file, builder);
  }

  /**
   * Opens one of a server's networks, with its part of the memory. A network that is named as a
   * profile reads an OpenStreetMap file with that profile, unless the option gives another.
   */
  Router open(Terminal terminal, NamedFile network, double part) throws IOException {
    ReadOptions options = readOptions();
    Path graph = network.file();
    boolean osm = OSM_NAME.matcher(graph.toString()).matches() && !SavedFile.isOne(graph);
    for (Profile named : Profile.values()) {
      if (osm && profile == null && named.name().equalsIgnoreCase(network.name())) {
        options = options.withProfile(named);
      }
    }
    RouterBuilder builder = index.applyTo(Router.builder(graph).options(options), part);
    return open(terminal, graph, builder.categories(index.categories));
  }

  private Router open(Terminal terminal, Path graph, RouterBuilder builder) throws IOException {
    Router router = openWithNotes(terminal, graph, builder);
    if (index.engine == Engine.AUTO
        && router.engine() == Engine.SEARCH
        && !SavedFile.isOne(graph)) {
      terminal.note("each trip takes a search, because " + router.engineReason());
    }
    return router;
  }

  /** Opens the graph with no more preparation than one trip repays, and for all categories. */
  Router openForOneTrip(Terminal terminal) throws IOException {
    return openWithNotes(
        terminal, file, builder().categories(List.of()).where(List.of()).forOneTrip());
  }

  private Router openWithNotes(Terminal terminal, Path graph, RouterBuilder builder)
      throws IOException {
    Router router = openQuietly(terminal, builder);
    // A saved file's notes were shown when it was built, but other stores bring their own.
    if (!SavedFile.isOne(graph) || !stores.isEmpty()) {
      router.notes().forEach(terminal::note);
      if (needsStores && stores.isEmpty() && router.allStores().isEmpty()) {
        terminal.note("there are no stores; name some with --stores");
      }
    }
    return router;
  }

  static Router openQuietly(Terminal terminal, RouterBuilder builder) throws IOException {
    try (Progress progress = terminal.progress("Reading", Progress.UNKNOWN)) {
      return builder.progress(progress::stage).open();
    }
  }

  /** A further text file of the command, with the same encoding and columns. */
  InputFile input(Path table, Terminal terminal) {
    if (table.toString().equals("-") && file.toString().equals("-")) {
      throw new IllegalArgumentException("only one file can come from standard input");
    }
    return InputFile.of(table, readOptions(), terminal::note);
  }

  /**
   * New changes, whose files have the encoding, the layers and the stores' columns of the options.
   */
  Changes changes() {
    Changes changes = new Changes();
    InputFile.namingColumns(columns).columns().entrySet().stream()
        .filter(column -> column.getKey().startsWith("stores."))
        .forEach(column -> changes.column(column.getKey(), column.getValue()));
    layers.forEach(changes::layer);
    return encoding == null ? changes : changes.encoding(encoding);
  }
}
