package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.Engine;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.internal.model.Approach;
import org.beerpath.io.internal.model.Approach.Entrance;
import org.beerpath.io.internal.model.Attributes;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.StopCost;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreRecord.Details;
import org.beerpath.io.internal.model.StoreRecord.ImportKey;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.model.StoreTable.Notes;
import org.beerpath.io.internal.query.Condition;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.Settings;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/**
 * The second section: the settings, the step, and every store with its site, open or not.
 *
 * <p>Its fields, in the notation of docs/beer-file.md:
 *
 * <ol>
 *   <li>{@code text}: the engine that was asked for
 *   <li>{@code i64}: the memory budget; 0 to fit the heap, -1 for the smallest index
 *   <li>{@code f64}: the snapping limit
 *   <li>{@code text[]}, {@code text[]}: the categories that count by default; the prepared ones
 *   <li>{@code store[]}: see below
 *   <li>{@code i32} (from format 2): the decimal places of the step, or -1 for none
 *   <li>{@code text}, {@code f64} (from format 2): {@code --stop-cost} as it was given, and {@code
 *       --off-road}
 *   <li>{@code (text, text)[]} (from format 2): facts about how the stores were read
 *   <li>{@code text[]}, {@code text[]} (from format 2): the notes from reading the stores, and from
 *       snapping them
 *   <li>{@code text[]}, {@code i32[]}: from format 3: the texts of attributes; and for each store,
 *       how many it has, how many of them are shown, and the numbers among those texts of its
 *       operator, its street, and each key and value
 *   <li>{@code text[]}: from format 3: the conditions of {@code --where}
 * </ol>
 *
 * <p>A store is its {@code text} id, {@code text} name, {@code text[]} categories, open {@code
 * flag} and {@code i32} junction. If that is -1 it is a point, and there follow {@code f64} x and y
 * and a {@code flag} for whether it was snapped. A snapped point has an {@code i32} junction or
 * else -1, the {@code i32[]} edges of its road, its {@code i32[]} positions on them in steps of
 * 2^-20, and its {@code f64} distance from there. Format 1 has the spot's x and y before the
 * distance.
 *
 * <p>From format 2, each store ends with the {@code text} id that its file gave it, its own {@code
 * f64} cost, and its {@code text} opening hours. A point then has a {@code flag} that is 1 if it is
 * entered on the ground at its own position. If not, its {@code level} and its entrances follow, as
 * {@code (f64 x, f64 y, level)[]}.
 */
record StoresSection(Settings settings, CutGraph cuts) {
  void write(ArrayWriter out) throws IOException {
    out.write(settings.engine().name());
    out.writeLong(settings.memory());
    out.writeDouble(settings.maxSnap());
    out.writeList(settings.categories(), out::write);
    out.writeList(settings.prepared(), out::write);
    StoreTable stores = cuts.network().stores();
    out.writeList(stores, store -> write(store, out));
    out.writeInt(cuts.grid().decimals());
    out.write(stores.stopCost().text());
    out.writeDouble(stores.stopCost().offRoad());
    RoadsSection.writeMap(stores.facts(), out, out::write);
    out.writeList(stores.notes().reading(), out::write);
    out.writeList(stores.notes().snapping().get(), out::write);
    writeAttributes(stores, out);
    out.writeList(settings.conditions(), condition -> out.write(condition.toString()));
  }

  /** Keys and values repeat from store to store, so each text is written once, and numbered. */
  private void writeAttributes(StoreTable stores, ArrayWriter out) throws IOException {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Set<String> needed = settings.conditionKeys(stores);
    IntStream.Builder all = IntStream.builder();
    for (StoreRecord store : stores) {
      Attributes attributes = store.attributes();
      Attributes kept =
          attributes.shown() == attributes.size()
              ? attributes
              : attributes.keeping(attributes.shownMap()::containsKey, needed::contains);
      all.add(kept.size()).add(kept.shown());
      Stream.concat(Stream.of(kept.operator(), kept.street()), kept.pairs().stream())
          .map(text -> Objects.requireNonNullElse(text, ""))
          .forEach(text -> all.add(numbers.computeIfAbsent(text, unseen -> numbers.size())));
    }
    out.writeList(numbers.keySet(), out::write);
    out.write(all.build().toArray());
  }

  private static List<StoreRecord> withAttributes(List<StoreRecord> stores, ArrayReader in)
      throws IOException {
    List<String> texts = in.readList(in::readString);
    int[] all = in.readInts();
    List<StoreRecord> result = new ArrayList<>(stores.size());
    int at = 0;
    for (StoreRecord store : stores) {
      require(at + 4 <= all.length, "the attributes end early");
      int size = all[at];
      int shown = all[at + 1];
      require(
          0 <= shown && shown <= size && size <= (all.length - at - 4) / 2, "an attribute count");
      int[] numbers = Arrays.copyOfRange(all, at + 2, at + 4 + 2 * size);
      RoadsSection.checkRange(numbers, 0, texts.size(), "an attribute with no text");
      List<String> own = Arrays.stream(numbers).mapToObj(texts::get).toList();
      Attributes attributes =
          new Attributes(own.subList(2, own.size()), shown, own.get(0), own.get(1));
      result.add(attributes.equals(Attributes.NONE) ? store : store.withAttributes(attributes));
      at += 2 + numbers.length;
    }
    require(at == all.length, "the attributes of no store");
    return result;
  }

  private static void write(StoreRecord store, ArrayWriter out) throws IOException {
    out.write(store.id());
    out.write(Objects.requireNonNullElse(store.name(), ""));
    out.writeList(store.categories(), out::write);
    out.writeFlag(store.open());
    out.writeInt(store.junction());
    if (store.isPoint()) {
      out.writeDouble(store.x());
      out.writeDouble(store.y());
      Site site = store.site();
      out.writeFlag(site != null);
      if (site != null) {
        out.writeInt(site.junction());
        out.write(site.edges());
        out.write(site.positions());
        out.writeDouble(site.distance());
      }
    }
    out.write(Objects.requireNonNullElse(store.key().givenId(), ""));
    out.writeDouble(store.cost());
    out.write(Objects.requireNonNullElse(store.hours(), ""));
    if (store.isPoint()) {
      write(store.approach(), out);
    }
  }

  private static void write(Approach approach, ArrayWriter out) throws IOException {
    out.writeFlag(approach.equals(Approach.PLAIN));
    if (!approach.equals(Approach.PLAIN)) {
      RoadsSection.write(approach.level(), out);
      out.writeList(
          approach.entrances(),
          entrance -> {
            out.writeDouble(entrance.x());
            out.writeDouble(entrance.y());
            RoadsSection.write(entrance.level(), out);
          });
    }
  }

  static StoresSection read(ArrayReader in, int format, Network roads) throws IOException {
    Settings settings =
        new Settings(
            in.readEnum(Engine.class),
            in.readLong(),
            in.readDouble(),
            in.readList(in::readString),
            in.readList(in::readString));
    require(
        settings.memory() >= Settings.SMALLEST && settings.maxSnap() >= 0,
        "a setting out of range");
    List<StoreRecord> stores = in.readList(() -> readStore(in, format, roads));
    if (format == 1) {
      return new StoresSection(settings, new CutGraph(FormatOne.network(roads, stores)));
    }
    int decimals = in.readInt();
    require(
        decimals >= WeightStep.NONE.decimals() && decimals <= WeightStep.MAX_DECIMALS, "the step");
    StopCost stopCost = new StopCost(in.readString(), true, in.readDouble());
    require(StopCost.isCost(stopCost.offRoad()), "the weight off the road");
    require(stopCost.column() != null || StopCost.isCost(stopCost.number()), "a stop's cost");
    Map<String, String> facts = RoadsSection.readMap(in, in::readString);
    Notes notes = new Notes(facts, in.readList(in::readString), in.readList(in::readString));
    StoreTable table =
        new StoreTable(format < 3 ? stores : withAttributes(stores, in), stopCost, notes, null);
    List<String> conditions = format < 3 ? List.of() : in.readList(in::readString);
    return new StoresSection(
        settings.where(conditions.stream().map(Condition::parse).toList()),
        new CutGraph(roads.with(roads.edges(), table), WeightStep.ofDecimals(decimals)));
  }

  private static StoreRecord readStore(ArrayReader in, int format, Network roads)
      throws IOException {
    String id = in.readString();
    String name = in.readString();
    List<String> categories = in.readList(in::readString);
    boolean open = in.readFlag();
    int junction = readJunction(in, roads);
    boolean point = junction == Ids.ABSENT;
    double x = point ? readFinite(in) + 0.0 : Double.NaN;
    double y = point ? readFinite(in) + 0.0 : Double.NaN;
    Site site = point ? readSite(in, format, roads) : Site.at(junction);
    String givenId = format == 1 ? id : in.readString();
    double cost = format == 1 ? 0 : in.readDouble();
    require(StopCost.isCost(cost), "a stop's cost");
    String hours = format == 1 ? "" : in.readString();
    Approach approach = !point || format == 1 || in.readFlag() ? Approach.PLAIN : readApproach(in);
    ImportKey key = new ImportKey(givenId.isEmpty() ? null : givenId, x, y);
    return new StoreRecord(
        key, id, open, new Details(name, categories, cost, hours, Attributes.NONE), approach, site);
  }

  private static Approach readApproach(ArrayReader in) throws IOException {
    return new Approach(
        RoadsSection.readLevel(in),
        in.readList(
            () -> new Entrance(readFinite(in), readFinite(in), RoadsSection.readLevel(in))));
  }

  private static int readJunction(ArrayReader in, Network roads) throws IOException {
    int junction = in.readInt();
    require(junction >= Ids.ABSENT && junction < roads.junctionCount(), "a store at no junction");
    return junction;
  }

  private static double readFinite(ArrayReader in) throws IOException {
    double value = in.readDouble();
    require(Double.isFinite(value), "a store's point is not finite");
    return value;
  }

  private static @Nullable Site readSite(ArrayReader in, int format, Network roads)
      throws IOException {
    if (!in.readFlag()) {
      return null;
    }
    int junction = readJunction(in, roads);
    int[] edges = in.readInts();
    int[] positions = in.readInts();
    if (format == 1) { // the site's own x and y, which nothing needs
      readFinite(in);
      readFinite(in);
    }
    Site site = new Site(junction, edges, positions, readFinite(in));
    require(
        edges.length == positions.length && site.isJunction() == (edges.length == 0),
        "a store is not in one place");
    RoadsSection.checkRange(edges, 0, roads.edges().count(), "a store on no edge");
    RoadsSection.checkRange(positions, 1, Snap.END, "a store past the end of its edge");
    return site;
  }
}
