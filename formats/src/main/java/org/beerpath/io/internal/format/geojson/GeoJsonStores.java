package org.beerpath.io.internal.format.geojson;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Cells;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.columns.StoreMapper;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.StoreRow.Axes;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.StopCost;

/** Reads points and polygons as stores. A polygon's store lies inside its largest part. */
public final class GeoJsonStores {
  /** The name under which a feature's own id stands among its properties. No text has U+FFFF. */
  private static final String OWN_ID = "\uffff";

  private final Source source;
  private final List<Feature> features = new ArrayList<>();
  private final Set<String> properties = new LinkedHashSet<>();
  private final Degrees degrees = new Degrees();
  private final StopCost stopCost;
  private int skipped;
  private int unplaced;

  GeoJsonStores(Source source, StopCost stopCost) {
    this.source = source;
    this.stopCost = stopCost;
  }

  /** Returns the stores in the order of the file. */
  public static List<StoreRow> read(Source source, StopCost stopCost) throws IOException {
    GeoJsonStores reader = new GeoJsonStores(source, stopCost);
    String crs = FeatureParser.parse(source, reader::add);
    if (reader.skipped > 0) {
      if (reader.features.isEmpty()) {
        throw source.error("has no points or polygons, which stores must be");
      }
      source.note("features that are neither points nor polygons were skipped: " + reader.skipped);
    }
    if (reader.unplaced > 0) {
      source.note("stores that have no position were left out: " + reader.unplaced);
    }
    boolean projected = !crs.isEmpty() && !Degrees.areMeantBy(crs);
    return reader.finish(
        projected ? Axes.PROJECTED : reader.degrees.possible() ? Axes.DEGREES : Axes.UNSTATED,
        source::report);
  }

  void add(Feature feature) {
    // Exports from OpenStreetMap often give a building as a closed line.
    Stream<double[]> closed = feature.lines.stream().filter(Polylines::isClosed);
    Polylines.insideLargest(Stream.concat(feature.rings.stream(), closed))
        .ifPresent(feature.points::add);
    feature.rings.clear();
    if (feature.points.isEmpty()) {
      skipped += feature.lines.isEmpty() ? 0 : 1;
      unplaced += feature.lines.isEmpty() ? 1 : 0;
      return;
    }
    feature.points.forEach(point -> degrees.add(point[0], point[1]));
    properties.addAll(feature.properties.keySet());
    feature.properties.values().removeIf(String::isEmpty);
    feature.properties.put(OWN_ID, feature.id);
    features.add(feature);
  }

  /** Makes the stores, now that the names of all properties are known. */
  List<StoreRow> finish(Axes axes, Consumer<String> notes) throws InputException {
    List<StoreRow> stores = new ArrayList<>();
    if (features.isEmpty()) {
      return stores;
    }
    Columns columns = new Columns(source, InputKind.STORES, List.copyOf(properties));
    StoreMapper mapper = mapper(columns);
    List<String> names = Stream.concat(properties.stream(), Stream.of(OWN_ID)).toList();
    for (Feature feature : features) {
      Cells row = new Cells.Named(names, feature.properties, feature.arrays, feature.line);
      stores.addAll(mapper.read(row, axes, feature.points));
    }
    mapper.finish(columns.names(), notes);
    return stores;
  }

  /** Features differ in what they have, so each role gets all the properties that could serve. */
  private StoreMapper mapper(Columns columns) throws InputException {
    StoreMapper mapper = new StoreMapper(source, stopCost);
    boolean chosen = columns.isChosen(Field.ID);
    List<Integer> ids =
        new ArrayList<>(chosen ? candidates(columns, Field.ID) : spellings(columns, "id"));
    ids.addAll(chosen ? List.of() : candidates(columns, Field.STORE_ID));
    List<Integer> osmIds = chosen ? List.of() : spellings(columns, "osm_id");
    mapper.use(Field.ID, ids);
    mapper.use(Field.ID, List.of(properties.size())); // OWN_ID
    mapper.use(Field.ID, osmIds);
    Stream.concat(ids.stream(), osmIds.stream())
        .findFirst()
        .ifPresent(id -> columns.take(Field.ID, id));
    for (Field role : StoreMapper.DETAILS) {
      columns.take(role);
      mapper.use(role, candidates(columns, role));
    }
    mapper.useAttributes(columns);
    String cost = stopCost.column();
    mapper.use(Field.WEIGHT, cost == null ? List.of() : spellings(columns, cost));
    columns.refuseUnused();
    return mapper;
  }

  private static List<Integer> candidates(Columns columns, Field field) throws InputException {
    return columns.findAll(field).stream()
        .flatMap(column -> spellings(columns, columns.names().get(column)).stream())
        .toList();
  }

  /** The properties that are this name, however they are spelled; the exact spelling is first. */
  private static List<Integer> spellings(Columns columns, String name) {
    List<String> names = columns.names();
    return IntStream.range(0, names.size())
        .filter(i -> Texts.fold(names.get(i)).equals(Texts.fold(name)))
        .boxed()
        .sorted(Comparator.comparing(i -> !names.get(i).equals(name)))
        .toList();
  }
}
