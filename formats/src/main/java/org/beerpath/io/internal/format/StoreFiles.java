package org.beerpath.io.internal.format;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.geojson.GeoJsonStores;
import org.beerpath.io.internal.format.osm.OsmStores;
import org.beerpath.io.internal.format.table.StoreTableReader;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.StopCost;
import org.beerpath.io.internal.model.StoreEditor;
import org.beerpath.io.internal.model.StoreRecord;
import org.jspecify.annotations.Nullable;

/** Reads a file of stores, which is a table, GeoJSON or OpenStreetMap. */
public final class StoreFiles {
  private StoreFiles() {}

  /**
   * Returns the stores of a file that refers to known ones, less rows with neither id nor point.
   */
  public static List<StoreRow> read(Source source) throws IOException {
    source.shareColumns();
    return read(source, StopCost.FREE).stream().filter(s -> s.isPoint() || s.id() != null).toList();
  }

  private static List<StoreRow> read(Source source, StopCost stopCost) throws IOException {
    Format format = Format.of(source, InputKind.STORES);
    List<StoreRow> stores =
        switch (format) {
          case OSM_XML, OSM_PBF, OSM_JSON -> everyOsmStore(source, format);
          case TABLE, JSON_RECORDS -> StoreTableReader.read(source, stopCost);
          case GEOJSON -> GeoJsonStores.read(source, stopCost);
          default ->
              throw source.error(
                  "is "
                      + format.description
                      + "; stores come in a table, GeoJSON or OpenStreetMap");
        };
    return withUniformCategories(stores, source);
  }

  /** Lists an OpenStreetMap file's stores as rows, whoever may use them. */
  private static List<StoreRow> everyOsmStore(Source source, Format format) throws IOException {
    StoreEditor all = new NetworkBuilder().stores();
    Source open = source.with(source.options().withAnyAccess(true));
    OsmStores.read(
        open, format.syntax(), NetworkReader.storeTags(source.options()), Profile.FOOT, all);
    return all.build().stream().map(StoreRow::of).toList();
  }

  /** Spells "PUB" and "pub." as the file first did, or choosing "pub" would miss those stores. */
  private static List<StoreRow> withUniformCategories(List<StoreRow> stores, Source source) {
    Map<String, String> firstByKey = new HashMap<>();
    Map<String, String> spellings = new HashMap<>();
    Function<String, String> spell =
        category -> {
          String key =
              Normalizer.normalize(category, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
          String first = firstByKey.computeIfAbsent(key.replaceFirst("\\.$", ""), k -> category);
          if (!first.equals(category)) {
            source.note(
                "the category " + Texts.quote(category) + " was read as " + Texts.quote(first));
          }
          return first;
        };
    UnaryOperator<String> remembered = category -> spellings.computeIfAbsent(category, spell);
    return stores.stream()
        .map(store -> store.withCategories(store.categories().stream().map(remembered).toList()))
        .toList();
  }

  /**
   * Opens the stores of a file: at their points if the network has coordinates, else by id.
   *
   * @param junctions gives the junction with an id, or {@link Ids#ABSENT}
   * @param profile who is to use the stores of an OpenStreetMap file, if that is known
   */
  public static void open(
      Source source,
      Coordinates kind,
      ToIntFunction<String> junctions,
      Optional<Profile> profile,
      StoreEditor into)
      throws IOException {
    Format format = Format.of(source, InputKind.STORES);
    if (format.isOsm()) {
      if (kind != Coordinates.GEOGRAPHIC) {
        throw source.error(
            "is " + format.description + ", so the network needs latitudes and longitudes");
      }
      List<String> tags = NetworkReader.storeTags(source.options());
      OsmStores.read(source, format.syntax(), tags, profile.orElse(Profile.FOOT), into);
      return;
    }
    if (source.options().stores().size() > 1) {
      source.shareColumns();
    }
    source.knowAttributes(into.attributeKeys());
    List<StoreRow> stores = read(source, into.stopCost());
    source.facts().forEach(into::fact);
    if (stores.isEmpty()) {
      source.note("it lists no stores");
    }
    // Where points are numbered, the 7 of a row with no point is no more a vertex than theirs are.
    boolean numbered =
        kind != Coordinates.NONE
            && stores.stream().anyMatch(store -> store.isPoint() && isNumber(store.id()));
    List<StoreRow> unplaced = new ArrayList<>();
    for (StoreRow row : stores) {
      StoreRow store = row.id() == null ? row : row.withId(into.meant(row.id()));
      String id = store.id();
      if (store.isPoint() && kind != Coordinates.NONE) {
        checkKind(store, kind, source);
        into.open(store.atPoint());
      } else if (id == null
          || (numbered && isNumber(id))
          || !into.openById(store.describe(StoreRecord.atJunction(id, junctions.applyAsInt(id))))) {
        if (store.axes() != StoreRow.Axes.MISSING || (kind == Coordinates.NONE && id != null)) {
          throw source.error(
              store.line(),
              id == null || store.isPoint()
                  ? "the store is a point, but the network has no coordinates; give them with the option `nodes`"
                  : "the store " + Texts.quote(id) + " is not in the graph");
        }
        unplaced.add(store);
      }
    }
    if (!unplaced.isEmpty()) {
      source.note(
          Texts.share(unplaced.size(), stores.size())
              + " stores have no position and were left out; the first is on line "
              + unplaced.get(0).line());
    }
    if (kind == Coordinates.NONE && stores.stream().anyMatch(StoreRow::isPoint)) {
      source.note("the network has no coordinates, so the stores were placed by their ids");
    }
  }

  private static boolean isNumber(@Nullable String id) {
    return id != null && !Double.isNaN(Numbers.parse(id));
  }

  /** Closes the stores of a file. */
  public static void close(Source source, StoreEditor into) throws IOException {
    for (StoreRow store : read(source)) {
      try {
        if (store.isPoint()) {
          into.closeAt(store.atPoint());
        } else {
          into.closeById(Objects.requireNonNull(store.id()));
        }
      } catch (IllegalArgumentException unknown) {
        if (store.axes() != StoreRow.Axes.MISSING) { // such a row was left out when it was opened
          throw source.error(store.line(), String.valueOf(unknown.getMessage()));
        }
      }
    }
  }

  private static void checkKind(StoreRow store, Coordinates network, Source source)
      throws InputException {
    if (network == Coordinates.PLANAR && store.axes() == StoreRow.Axes.DEGREES) {
      throw source.error(
          store.line(),
          "the store is in degrees, but the network has plain x and y; give both in one system or, if the nodes are"
              + " in degrees, name their columns with the options `column nodes.lon=NAME`, `column nodes.lat=NAME`");
    }
    boolean projected = store.axes() == StoreRow.Axes.PROJECTED;
    if (network == Coordinates.GEOGRAPHIC
        && (projected || !Degrees.inRange(store.x(), store.y()))) {
      boolean swapped = !projected && Degrees.inRange(store.y(), store.x());
      String fault =
          swapped ? "fits only with x and y swapped" : "is projected; convert it to WGS 84";
      String point = store.x() + ", " + store.y();
      throw source.error(
          store.line(), "the network is in degrees, but the store at " + point + " " + fault);
    }
  }
}
