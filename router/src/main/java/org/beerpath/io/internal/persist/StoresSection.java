package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beerpath.Engine;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.internal.model.Approach;
import org.beerpath.io.internal.model.Approach.Entrance;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.StopCost;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreRecord.Details;
import org.beerpath.io.internal.model.StoreRecord.ImportKey;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.model.StoreTable.Notes;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.Settings;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/** The second section: the settings, the step, and every store with its site, open or not. */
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
    out.writeList(stores.notes().snapping(), out::write);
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
    StoreTable table = new StoreTable(stores, stopCost, notes, null);
    return new StoresSection(
        settings, new CutGraph(roads.with(roads.edges(), table), WeightStep.ofDecimals(decimals)));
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
        key, id, open, new Details(name, categories, cost, hours), approach, site);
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
