package org.beerpath.io.internal.persist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beerpath.Engine;
import org.beerpath.io.internal.model.Approach;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.Step;
import org.beerpath.io.internal.model.StopCost;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.Settings;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/** The second section: the settings, the step, and every store with its site, open or not. */
record StoresSection(Settings settings, CutGraph cuts) {
  private static final int LEAST_STORE_BYTES = 17;

  void write(SectionWriter out) throws IOException {
    out.text(settings.engine().name());
    out.int64(settings.memory());
    out.float64(settings.maxSnap());
    out.texts(settings.categories());
    out.texts(settings.prepared());
    StoreTable stores = cuts.network().stores();
    out.int32(stores.size());
    for (StoreRecord store : stores) {
      write(store, out);
    }
    out.int32(cuts.step().decimals());
    out.text(stores.stopCost().text());
    out.float64(stores.stopCost().offRoad());
    out.facts(stores.facts());
    out.texts(stores.readingNotes());
    out.texts(stores.snappingNotes());
  }

  private static void write(StoreRecord store, SectionWriter out) throws IOException {
    out.text(store.id());
    out.text(Objects.requireNonNullElse(store.name(), ""));
    out.texts(store.categories());
    out.flag(store.open());
    out.int32(store.junction());
    if (store.isPoint()) {
      out.float64(store.x());
      out.float64(store.y());
      Site site = store.site();
      out.flag(site != null);
      if (site != null) {
        out.int32(site.junction());
        out.ints(site.edges());
        out.ints(site.positions());
        out.float64(site.distance());
      }
    }
    out.text(Objects.requireNonNullElse(store.givenId(), ""));
    out.float64(store.cost());
    out.text(Objects.requireNonNullElse(store.hours(), ""));
    if (store.isPoint()) {
      StreetCodec.write(store.approach(), out);
    }
  }

  static StoresSection read(SectionReader in, int format, Network roads) throws IOException {
    Settings settings =
        new Settings(in.choice(Engine.values()), in.int64(), in.float64(), in.texts(), in.texts());
    Damage.unless(
        settings.memory() >= Settings.SMALLEST && settings.maxSnap() >= 0,
        "a setting out of range");
    List<StoreRecord> stores = new ArrayList<>();
    for (int left = in.count(LEAST_STORE_BYTES); left > 0; left--) {
      stores.add(readStore(in, format, roads));
    }
    if (format == 1) {
      return new StoresSection(settings, new CutGraph(FormatOne.network(roads, stores)));
    }
    int decimals = in.int32();
    Damage.unless(decimals >= Step.NONE.decimals() && decimals <= Step.MAX_DECIMALS, "the step");
    StopCost stopCost = new StopCost(in.text(), true, in.float64());
    Damage.unless(StopCost.isCost(stopCost.offRoad()), "the weight off the road");
    Damage.unless(stopCost.column() != null || StopCost.isCost(stopCost.number()), "a stop's cost");
    StoreTable table = new StoreTable(stores, stopCost, in.facts(), in.texts(), in.texts());
    return new StoresSection(
        settings, new CutGraph(roads.with(roads.edges(), table), new Step(decimals)));
  }

  private static StoreRecord readStore(SectionReader in, int format, Network roads)
      throws IOException {
    String id = in.text();
    String name = in.text();
    List<String> categories = in.texts();
    boolean open = in.flag();
    int junction = readJunction(in, roads);
    boolean point = junction == Ids.ABSENT;
    double x = point ? readFinite(in) + 0.0 : Double.NaN;
    double y = point ? readFinite(in) + 0.0 : Double.NaN;
    Site site = point ? readSite(in, format, roads) : Site.at(junction);
    String givenId = format == 1 ? id : in.text();
    double cost = format == 1 ? 0 : in.float64();
    Damage.unless(StopCost.isCost(cost), "a stop's cost");
    String hours = format == 1 ? "" : in.text();
    Approach approach = point && format > 1 ? StreetCodec.readApproach(in) : Approach.PLAIN;
    return new StoreRecord(
        id,
        givenId.isEmpty() ? null : givenId,
        name.isEmpty() ? null : name,
        categories,
        cost,
        hours.isEmpty() ? null : hours,
        open,
        junction,
        x,
        y,
        approach,
        site);
  }

  private static int readJunction(SectionReader in, Network roads) throws IOException {
    int junction = in.int32();
    Damage.unless(
        junction >= Ids.ABSENT && junction < roads.junctionCount(), "a store at no junction");
    return junction;
  }

  private static double readFinite(SectionReader in) throws IOException {
    double value = in.float64();
    Damage.unless(Double.isFinite(value), "a store's point is not finite");
    return value;
  }

  private static @Nullable Site readSite(SectionReader in, int format, Network roads)
      throws IOException {
    if (!in.flag()) {
      return null;
    }
    int junction = readJunction(in, roads);
    int[] edges = in.ints();
    int[] positions = in.ints();
    if (format == 1) { // the site's own x and y, which nothing needs
      readFinite(in);
      readFinite(in);
    }
    Site site = new Site(junction, edges, positions, readFinite(in));
    Damage.unless(
        edges.length == positions.length && site.isJunction() == (edges.length == 0),
        "a store is not in one place");
    RoadsSection.checkRange(edges, 0, roads.edges().count(), "a store on no edge");
    RoadsSection.checkRange(positions, 1, Snap.END, "a store past the end of its edge");
    return site;
  }
}
