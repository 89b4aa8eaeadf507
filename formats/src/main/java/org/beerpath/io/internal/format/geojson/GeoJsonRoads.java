package org.beerpath.io.internal.format.geojson;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.columns.Cells;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.EdgeMapper;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Road;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.Rounding;

/**
 * Reads lines as roads, which join wherever they share a point. A feature's weight is shared among
 * its edges in proportion to their lengths, in whole steps that add up to it.
 */
public final class GeoJsonRoads {
  private final Source source;
  private final ReadOptions options;
  private final NetworkBuilder into;
  private final List<RoadLine> roads = new ArrayList<>();

  /** The names of the roads' properties, each with whether its values are held until the end. */
  private final Map<String, Boolean> held = new LinkedHashMap<>();

  private final GeoJsonStores others;
  private final Degrees degrees = new Degrees();
  private final Degrees swapped = new Degrees();
  private int empty;
  private int railways;
  private int otherRules;

  private GeoJsonRoads(Source source, NetworkBuilder into) {
    this.source = source;
    this.into = into;
    options = source.options();
    others = new GeoJsonStores(source, into.stores().stopCost());
  }

  /** Adds a file's lines to a network; and its points and polygons, if no stores are named. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    GeoJsonRoads reader = new GeoJsonRoads(source, into);
    reader.build(FeatureParser.parse(source, reader::add));
  }

  private void add(Feature feature) {
    if (feature.lines.isEmpty()) {
      empty += feature.points.isEmpty() && feature.rings.isEmpty() ? 1 : 0;
      if (options.stores().isEmpty()) {
        others.add(feature);
      }
      return;
    }
    if (Overture.isRailway(feature)) {
      railways++;
      return;
    }
    otherRules += feature.hasOtherRules ? 1 : 0;
    for (double[] line : feature.lines) {
      for (int i = 0; i < line.length; i += 2) {
        degrees.add(line[i], line[i + 1]);
        swapped.add(line[i + 1], line[i]);
      }
    }
    feature
        .properties
        .entrySet()
        .removeIf(p -> !held.computeIfAbsent(p.getKey(), this::mayServe) || p.getValue().isEmpty());
    roads.add(new RoadLine(feature));
  }

  /** Whether a property that was not seen before could serve any role. */
  private boolean mayServe(String name) {
    Columns alone = new Columns(source, InputKind.EDGES, List.of(name));
    return Stream.concat(
                InputKind.EDGES.choices(options).values().stream(), options.weight().stream())
            .anyMatch(
                c ->
                    Texts.fold(c).equals(Texts.fold(name))
                        || c.equals(Integer.toString(held.size() + 1)))
        || Stream.of(Field.SOURCE, Field.TARGET, Field.WEIGHT, Field.STREET).anyMatch(alone::has)
        || Texts.fold(name).equals("junction")
        || EdgeMapper.mayUse(name);
  }

  private void build(String crs) throws InputException {
    if (roads.isEmpty()) {
      throw source.error(
          "has no lines to use as roads; a file of points goes with the option `stores`");
    }
    Surface surface = chooseSurface(crs);
    Columns columns = new Columns(source, InputKind.EDGES, List.copyOf(held.keySet()));
    int weight = columns.takeWeight(false);

    double slack = surface.slack(roads);
    new EndIds(roads, surface, slack).assign(source, columns);
    Junctions points = new Junctions(surface, roads);
    List<Road> travels = readTravel(columns, weight);
    columns.refuseUnused();

    Gaps gaps = new Gaps(source, surface, points, roads);
    List<Gaps.Link> links =
        options.join().isPresent() ? gaps.close(options.join().get()) : List.of();
    if (options.join().isEmpty()) {
      gaps.offer(slack);
    }
    roads.forEach(road -> road.points.forEach(points::mark));
    links.forEach(link -> points.mark(new int[] {link.from(), link.to()}));

    into.format("GeoJSON");
    into.unit(surface.geographic() && weight < 0 ? Unit.METRES : Unit.UNKNOWN);
    WeightStep step = WeightStep.NONE;
    if (weight < 0) {
      into.measured();
    } else {
      step =
          Rounding.forPointsOn(
              travels.stream()
                  .flatMapToDouble(t -> DoubleStream.of(t.forward(), t.backward()))
                  .toArray());
    }
    LineCutter cutter = new LineCutter(points, surface, step, into);
    for (int i = 0; i < roads.size(); i++) {
      cutter.add(roads.get(i).points, travels.get(i));
    }
    double free = weight < 0 ? Double.NaN : 0;
    for (Gaps.Link link : links) {
      cutter.add(
          List.of(new int[] {link.from(), link.to()}), new Road(Direction.BOTH, free, free, null));
    }
    if (points.numberedAmongNamed() > 0) {
      source.note(
          "vertices that no property names were numbered from junction-1: "
              + points.numberedAmongNamed());
    }
    addOthers();
  }

  private static Cells cells(Columns columns, RoadLine road) {
    return new Cells.Named(columns.names(), road.properties, Map.of(), road.line);
  }

  /** Returns how each road may be travelled. A weight is NaN where lengths are the weights. */
  private List<Road> readTravel(Columns columns, int weight) throws InputException {
    EdgeMapper mapper =
        new EdgeMapper(
            source,
            columns,
            weight,
            row -> weight(columns, weight, row),
            roads.stream().anyMatch(road -> road.direction != null) ? Direction.BOTH : null,
            EdgeMapper.Guess.ALL);
    int junction = columns.named("junction");
    roads.forEach(road -> mapper.observe(cells(columns, road)));
    List<Road> travels = new ArrayList<>();
    for (RoadLine road : roads) {
      Cells row = cells(columns, road);
      boolean roundabout = row.text(junction).equals("roundabout");
      Direction drawn = road.direction == null && roundabout ? Direction.FORWARD : road.direction;
      Road travel = mapper.read(row, drawn);
      travels.add(
          road.reversed && drawn == null && !mapper.followsLine(row) ? travel.reversed() : travel);
      int[] last = road.points.get(road.points.size() - 1);
      int[] ends = {road.points.get(0)[0], last[last.length - 1]};
      mapper.ends(ends[road.reversed ? 1 : 0], ends[road.reversed ? 0 : 1]);
    }
    mapper.finish();
    for (int i = 0; mapper.mayListEachDirection() && i < roads.size(); i++) {
      Road travel = travels.get(i);
      travels.set(
          i,
          roads.get(i).reversed
              ? mapper.settle(travel.reversed()).reversed()
              : mapper.settle(travel));
    }
    return travels;
  }

  private double weight(Columns columns, int column, Cells row) throws InputException {
    if (column >= 0 && row.text(column).isEmpty()) {
      throw source.error(
          row.line(), "the line has no value for " + Texts.quote(columns.label(column)));
    }
    return column < 0 ? Double.NaN : row.weight(column, source);
  }

  private void addOthers() throws InputException {
    if (empty > 0) {
      source.note("features with no geometry were skipped: " + empty);
    }
    if (railways > 0) {
      source.note("segments of railway were skipped: " + railways);
    }
    if (otherRules > 0) {
      source.note(
          "access restrictions that depend on the mode, the time or a part of the line were not applied, on lines: "
              + otherRules);
    }
    others
        .finish(StoreRow.Axes.UNSTATED, into.stores()::note)
        .forEach(store -> into.stores().open(store.atPoint()));
    if (into.stores().size() > 0) {
      String note =
          ": its points and polygons are the stores, as the option `stores` names no others";
      into.stores().note(source.name() + note);
    }
  }

  private Surface chooseSurface(String crs) throws InputException {
    boolean projected = !crs.isEmpty() && !Degrees.areMeantBy(crs);
    boolean geographic = !projected && degrees.possible();
    if (!projected && !geographic && swapped.likely()) {
      throw source.error(
          "its latitudes are out of range, but would fit if swapped; GeoJSON has lon, lat");
    }
    if (!geographic) {
      source.note(
          "its coordinates are projected"
              + (projected ? " (" + Texts.quote(crs) + ")" : "")
              + ", so lengths are measured on the plane, in their unit, and places are x,y");
    }
    if (projected) {
      source.fact(Network.CRS, crs);
    }
    into.coordinates(geographic ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR);
    return new Surface(geographic);
  }
}
