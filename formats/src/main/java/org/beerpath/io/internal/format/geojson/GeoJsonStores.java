package org.beerpath.io.internal.format.geojson;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StopCosts;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.StoreRow.Axes;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.StopCost;

/** Reads points and polygons as stores. A polygon's store lies inside its largest part. */
public final class GeoJsonStores {
  private final Source source;
  private final List<Feature> features = new ArrayList<>();
  private final Set<String> properties = new LinkedHashSet<>();
  private final Degrees degrees = new Degrees();
  private final StopCosts costs;
  private int skipped;
  private int unplaced;

  GeoJsonStores(Source source, StopCost stopCost) {
    this.source = source;
    costs = new StopCosts(stopCost, source);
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
    Stream.concat(feature.rings.stream(), feature.lines.stream().filter(Polylines::isClosed))
        .max(Comparator.comparingDouble(Polylines::area))
        .ifPresent(ring -> feature.points.add(Polylines.inside(ring)));
    feature.rings.clear();
    if (feature.points.isEmpty()) {
      skipped += feature.lines.isEmpty() ? 0 : 1;
      unplaced += feature.lines.isEmpty() ? 1 : 0;
      return;
    }
    feature.points.forEach(point -> degrees.add(point[0], point[1]));
    properties.addAll(feature.properties.keySet());
    feature.properties.values().removeIf(String::isEmpty);
    features.add(feature);
  }

  /** Makes the stores, now that the names of all properties are known. */
  List<StoreRow> finish(Axes axes, Consumer<String> notes) throws InputException {
    List<StoreRow> stores = new ArrayList<>();
    if (features.isEmpty()) {
      return stores;
    }
    Columns columns = new Columns(source, InputKind.STORES, List.copyOf(properties));
    boolean ownId = columns.isChosen(Field.ID);
    List<String> ids = ownId ? names(columns, Field.ID) : spellings(columns, "id");
    List<String> labels = ownId ? List.of() : names(columns, Field.STORE_ID);
    List<String> osmIds = ownId ? List.of() : spellings(columns, "osm_id");
    List<String> names = names(columns, Field.NAME);
    List<String> categories = names(columns, Field.CATEGORY);
    List<String> hours = names(columns, Field.HOURS);
    String costName = costs.column();
    List<String> costNames = costName == null ? List.of() : spellings(columns, costName);
    Stream.of(ids, labels, osmIds)
        .flatMap(List::stream)
        .findFirst()
        .ifPresent(name -> columns.take(Field.ID, columns.named(name)));
    columns.refuseUnused();
    for (Feature feature : features) {
      String id =
          Stream.of(first(feature, ids), first(feature, labels), feature.id, first(feature, osmIds))
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse(null);
      String name = first(feature, names);
      String open = first(feature, hours);
      String costText = first(feature, costNames);
      double cost = costs.read(costText, Numbers.parse(costText), "the store", feature.line);
      List<String> kinds = categories(feature, categories);
      for (double[] point : feature.points) {
        stores.add(
            new StoreRow(
                id,
                axes,
                point[0],
                point[1],
                name.isEmpty() ? null : name,
                kinds,
                open.isEmpty() ? null : open,
                cost,
                feature.line));
      }
    }
    costs.finish(properties, notes);
    return stores;
  }

  /** Features differ in what they have, so each takes the best of these properties that it has. */
  private static List<String> names(Columns columns, Field field) throws InputException {
    if (field != Field.STORE_ID) {
      columns.take(field);
    }
    return columns.findAll(field).stream()
        .map(column -> spellings(columns, columns.names().get(column)))
        .flatMap(List::stream)
        .toList();
  }

  /** The properties that are this name, however they are spelled; the exact spelling is first. */
  private static List<String> spellings(Columns columns, String name) {
    return columns.names().stream()
        .filter(other -> Texts.fold(other).equals(Texts.fold(name)))
        .sorted(Comparator.comparing(other -> !other.equals(name)))
        .toList();
  }

  private static String first(Feature feature, List<String> names) {
    return names.stream()
        .map(feature.properties::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  private static List<String> categories(Feature feature, List<String> names) {
    for (String name : names) {
      List<String> found = feature.arrays.get(name);
      found =
          found != null
              ? found
              : StoreRow.splitCategories(feature.properties.getOrDefault(name, ""));
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
