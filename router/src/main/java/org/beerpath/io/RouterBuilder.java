package org.beerpath.io;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Pattern;
import org.beerpath.BeerGraph;
import org.beerpath.Engine;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.internal.index.SavedIndex;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.NetworkReader;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Remarks;
import org.beerpath.io.internal.model.StopCost;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.persist.BeerFile;
import org.beerpath.io.internal.query.AttributeColumn;
import org.beerpath.io.internal.query.Condition;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Settings;
import org.beerpath.io.internal.query.StoreSnapping;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a {@link Router} is opened. For a {@code .beer} file, whatever is not chosen here is
 * as it was saved. Not safe for several threads.
 */
public final class RouterBuilder {
  /** Stands for the file in messages about a network that is in memory. */
  private static final Path MEMORY = Path.of("the network");

  private static final Pattern ROAD_COLUMN = Pattern.compile("(?i)(edges|nodes)\\..*");

  private final Path file;
  private final @Nullable NetworkData data;
  private ReadOptions options = ReadOptions.defaults();
  private Engine engine = Engine.AUTO;
  private long memory = Settings.FIT_HEAP;
  private double heapPart = 1;
  private @Nullable Double maxSnap;
  private @Nullable Double offRoad;
  private List<String> categories = List.of();
  private List<String> prepared = List.of();
  private List<Condition> conditions = List.of();
  private boolean oneTrip;
  private ObjDoubleConsumer<String> progress = (stage, share) -> {};
  private boolean labelsLater;

  RouterBuilder(Path file) {
    this.file = Objects.requireNonNull(file);
    data = null;
  }

  RouterBuilder(NetworkData data) {
    file = MEMORY;
    this.data = Objects.requireNonNull(data);
  }

  /**
   * Says how to read the file. A {@code .beer} file, or a network in memory, takes only a unit, a
   * stop cost, and files of stores in place of its own.
   */
  public RouterBuilder options(ReadOptions readOptions) {
    options = Objects.requireNonNull(readOptions);
    return this;
  }

  /** Asks for an engine. The default is {@link Engine#AUTO}. */
  public RouterBuilder engine(Engine wanted) {
    engine = Objects.requireNonNull(wanted);
    return this;
  }

  /** Asks for the engine's smallest index, in place of any budget. */
  public RouterBuilder smallest() {
    memory = Settings.SMALLEST;
    return this;
  }

  /** Asks for the fastest index that takes at most so many bytes. */
  public RouterBuilder memoryBudget(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("a memory budget is positive, not " + bytes);
    }
    memory = bytes;
    return this;
  }

  /**
   * Makes the default budget reckon with only a part of the heap, above 0 and at most 1, so that
   * several routers fit in one process. A budget that was given or saved stays as it is.
   */
  public RouterBuilder partOfHeap(double fraction) {
    if (!(fraction > 0 && fraction <= 1)) {
      throw new IllegalArgumentException("a part is above 0 and at most 1, not " + fraction);
    }
    heapPart = fraction;
    return this;
  }

  /**
   * Sets how far a coordinate may lie from a road, in metres or planar units. The default is at
   * least a kilometre, and grows with the length of the network's edges.
   */
  public RouterBuilder maxSnap(double distance) {
    if (!(distance >= 0)) {
      throw new IllegalArgumentException("a snapping limit is at least 0, not " + distance);
    }
    maxSnap = Math.min(distance, Double.MAX_VALUE);
    return this;
  }

  /**
   * Sets the weight of each metre, or planar unit, between a store and its road beyond the first
   * 50. A stop pays it each way. The default is walking pace on OpenStreetMap, and 0 elsewhere.
   */
  public RouterBuilder offRoad(double weight) {
    if (!StopCost.isCost(weight)) {
      throw new IllegalArgumentException(
          "the weight off the road is from 0 to " + BeerGraph.MAX_WEIGHT + ", not " + weight);
    }
    offRoad = weight + 0.0; // turns -0.0 into 0.0
    return this;
  }

  /** Counts only the stores of these categories, unless a {@link StoreFilter} names others. */
  public RouterBuilder categories(Collection<String> names) {
    categories = names.stream().distinct().sorted().toList();
    return this;
  }

  /**
   * Counts only the stores that meet these conditions, which are written as for {@link
   * StoreFilter#where}. They hold for every query and are saved, with the columns that they name.
   * Those of a saved file hold as well, unless it is given other stores.
   *
   * @throws IllegalArgumentException if one is malformed
   */
  public RouterBuilder where(Collection<String> all) {
    conditions = Condition.parseAll(all.stream());
    return this;
  }

  /**
   * Gives each of these categories an index, so that selecting it answers at full speed. They share
   * the order and the plain distances, and each is built when it is first used.
   */
  public RouterBuilder prepare(Collection<String> names) {
    prepared = names.stream().distinct().sorted().toList();
    return this;
  }

  /** Prepares as little as will answer, since few trips are to come. */
  public RouterBuilder forOneTrip() {
    oneTrip = true;
    return this;
  }

  /**
   * Makes {@link #open} return before the labels are built. The router is exact at once, and builds
   * them in the background once it has been asked enough, or by {@link Router#warmUp}.
   */
  public RouterBuilder labelsLater() {
    labelsLater = true;
    return this;
  }

  /**
   * Tells a listener how {@link #open} gets on, on the thread that calls that. It is given a few
   * words for people, such as "Reading nodes", and the share of that stage that is done, or NaN.
   */
  public RouterBuilder progress(ObjDoubleConsumer<String> listener) {
    progress = listener;
    return this;
  }

  /**
   * Reads the network and makes its index.
   *
   * @throws InputException if a file is at fault, a category is unknown, or the engine or the
   *     memory that was asked for cannot take the network
   */
  public Router open() throws InputException {
    options = options.withNeededAttributes(conditions.stream().map(Condition::key).toList());
    try {
      IndexedNetwork indexed =
          data != null
              ? build(data.network())
              : BeerFile.isOne(file) ? load() : build(NetworkReader.read(file, options, progress));
      if (!labelsLater && !oneTrip) {
        progress.accept("Labelling", Double.NaN);
        indexed.standard().engine();
      }
      return new Router(indexed);
    } catch (IllegalArgumentException refusal) {
      InputException failure = new InputException(file, String.valueOf(refusal.getMessage()));
      failure.initCause(refusal);
      throw failure;
    }
  }

  private IndexedNetwork build(Network read) throws InputException {
    double limit = maxSnap != null ? maxSnap : Snapper.defaultLimit(read);
    Engine fallback = oneTrip ? Engine.SEARCH : Engine.AUTO;
    Settings settings =
        over(new Settings(fallback, Settings.FIT_HEAP, limit, List.of(), List.of()));
    Lazy<Snapper> snapper = IndexedNetwork.snapperOf(read);
    progress.accept("Placing stores", Double.NaN);
    Network network = new StoreSnapping(read, snapper, limit).snapAll();
    if (data != null) {
      refuseReadingOptions("a network in memory");
      network = withUnit(withOtherStores(network, snapper, limit).orElse(network));
    }
    progress.accept("Indexing", Double.NaN);
    if (snapper.isComputed()) {
      snapper.get().release(); // indexing needs the room
    }
    return IndexedNetwork.build(
        new CutGraph(withAttributes(withOffRoad(network), settings)), snapper, settings, null);
  }

  @SuppressWarnings("ReferenceEquality") // each change gives a new network
  private IndexedNetwork load() throws InputException {
    refuseReadingOptions("a .beer file");
    BeerFile saved = BeerFile.read(file);
    Settings settings =
        over(options.stores().isEmpty() ? saved.settings() : saved.settings().withoutCategories());
    Network network = saved.cuts().network();
    Lazy<Snapper> snapper = saved.snapper();
    Network changed = withOtherStores(network, snapper, settings.maxSnap()).orElse(network);
    changed = withAttributes(withOffRoad(withUnit(changed)), settings);
    CutGraph cuts = changed == network ? saved.cuts() : new CutGraph(changed);
    SavedIndex index = saved.index();
    if (oneTrip
        && settings.engine() == Engine.AUTO
        && !(index != null && index.hasWeightsOf(cuts.graph(settings)))) {
      return IndexedNetwork.build(
          cuts, snapper, settings.withIndex(Engine.SEARCH, settings.memory()), null);
    }
    return reindex(cuts, snapper, settings, index);
  }

  /** An older file must open, even if today's smallest index exceeds the budget that it saved. */
  private IndexedNetwork reindex(
      CutGraph cuts, Lazy<Snapper> snapper, Settings settings, @Nullable SavedIndex index) {
    try {
      return IndexedNetwork.build(cuts, snapper, settings, index);
    } catch (IllegalArgumentException refusal) {
      if (memory != Settings.FIT_HEAP || settings.memory() <= 0) {
        throw refusal;
      }
      return IndexedNetwork.build(
          cuts, snapper, settings.withIndex(settings.engine(), Settings.SMALLEST), index);
    }
  }

  private void refuseReadingOptions(String what) throws InputException {
    if (options.nodes().isPresent()
        || options.directed()
        || options.undirected()
        || options.join().isPresent()
        || options.columns().keySet().stream().anyMatch(ROAD_COLUMN.asMatchPredicate())
        || options.weight().isPresent()
        || options.profile().isPresent()) {
      throw new InputException(
          file,
          what
              + " has its coordinates, directions, weights and profile built in;"
              + " leave out those options, or build it again");
    }
  }

  private Network withUnit(Network network) throws InputException {
    Remarks was = network.remarks();
    Unit unit = NetworkReader.unit(was.unit(), Source.of(file, options, note -> {}));
    if (unit == was.unit()) {
      return network;
    }

    return network.with(new Remarks(was.format(), unit, was.notes(), was.counts(), was.facts()));
  }

  private Network withOffRoad(Network network) {
    return offRoad == null
        ? network
        : network.with(network.edges(), network.stores().withOffRoad(offRoad));
  }

  /**
   * Narrows the attributes of a map or a saved network to those that the options name. A lone file
   * of stores was read for just those, and has been checked for their columns.
   */
  private Network withAttributes(Network network, Settings settings) {
    boolean read = options.stores().size() == 1 && NetworkReader.storeFile(options, 0).isPresent();
    StoreTable stores = network.stores();
    if (options.attributes().isEmpty() || read || stores.isEmpty()) {
      return network;
    }
    Set<String> shown =
        new HashSet<>(options.showsAllAttributes() ? stores.attributeKeys().keySet() : Set.of());
    if (shown.isEmpty()) {
      options.attributes().forEach(name -> shown.addAll(AttributeColumn.of(stores, name).keys()));
    }
    Set<String> needed = settings.conditionKeys(stores);
    options
        .neededAttributes()
        .forEach(name -> needed.addAll(AttributeColumn.of(stores, name).keys()));
    return network.with(
        network.edges(), stores.keepingAttributes(shown::contains, needed::contains));
  }

  /** The network with the stores and the stop cost of the options, if they give any. */
  private Optional<Network> withOtherStores(Network network, Lazy<Snapper> snapper, double limit)
      throws InputException {
    List<String> tags = NetworkReader.storeTags(options);
    checkOsmOptions(tags, tags.size() < options.stores().size());
    if (options.stores().isEmpty() && options.stopCost().isEmpty()) {
      return Optional.empty();
    }
    Changes changes = new Changes(options);
    StoreTable kept = network.stores();
    for (int i = 0; i < options.stores().size(); i++) {
      Optional<Path> stores = NetworkReader.storeFile(options, i);
      stores.ifPresent(changes::openStores);
      kept = StoreTable.empty(kept.stopCost());
    }
    Network changed =
        changes.applyTo(network.with(network.edges(), kept), snapper, limit, WeightStep.NONE);
    checkOsmOptions(tags, changed.stores().facts().containsKey(Network.STORES_SOURCE));
    return Optional.of(changed);
  }

  /** Refuses the options that choose among the stores of an OpenStreetMap file, if none is read. */
  private void checkOsmOptions(List<String> tags, boolean mayApply) throws InputException {
    if (!mayApply && !tags.isEmpty()) {
      throw new InputException(
          file,
          "stores by tag need OpenStreetMap, and there is no file "
              + Texts.quote(tags.get(0))
              + "; the option `category` chooses among the stores that were saved");
    } else if (!mayApply && options.anyAccess()) {
      throw new InputException(
          file, "its stores are built in, so give the option `any-access` when it is built");
    }
  }

  /** The settings chosen here, with the given ones for the rest. */
  private Settings over(Settings base) {
    long unchosen = oneTrip ? Settings.SMALLEST : base.memory();
    List<String> preparing = prepared.isEmpty() ? base.prepared() : prepared;
    return new Settings(
            engine == Engine.AUTO ? base.engine() : engine,
            memory == Settings.FIT_HEAP ? unchosen : memory,
            maxSnap != null ? maxSnap : base.maxSnap(),
            categories.isEmpty() ? base.categories() : categories,
            oneTrip ? List.of() : preparing,
            base.conditions(),
            heapPart)
        .where(conditions);
  }
}
