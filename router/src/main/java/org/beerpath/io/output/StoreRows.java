package org.beerpath.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.beerpath.io.Catchment;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Sites;
import org.beerpath.io.Store;

/** Stores with some numbers for each, to be written as a table or as points on a map. Immutable. */
public final class StoreRows {
  /** A store, and its number in each column. */
  record Row(Store store, List<Double> numbers) {
    JsonObject properties(List<String> columns) {
      JsonObject own = new JsonObject().put("id", store.id()).put("name", store.name());
      if (store.name().isEmpty() && !store.label().equals(store.id())) {
        own.put("label", store.label());
      }

      for (int i = 0; i < columns.size(); i++) {
        own.put(columns.get(i), numbers.get(i));
      }
      return own;
    }
  }

  private final List<String> columns;
  private final List<Row> rows;

  private StoreRows(List<String> columns, List<Row> rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns the columns within, best, only and mean_detour, after id and name. */
  public static StoreRows of(Catchment catchment) {
    return new StoreRows(
        List.of("within", "best", "only", "mean_detour"),
        catchment.rows().stream()
            .map(r -> new Row(r.store(), List.of(r.within(), r.best(), r.only(), r.meanDetour())))
            .toList());
  }

  /** Returns the columns gain, total and bound, after id and name. */
  public static StoreRows of(Sites choice) {
    return new StoreRows(
        List.of("gain", "total", "bound"),
        choice.sites().stream()
            .map(site -> new Row(site.store(), List.of(site.gain(), site.total(), choice.bound())))
            .toList());
  }

  /** Writes them with a header. Of the writer's settings, only that for verbatim text counts. */
  public void writeCsv(Csv csv, Writer out) throws IOException {
    csv.writeStoreRows(columns, rows, out);
  }

  /**
   * Writes a point for each store, with the columns as its properties.
   *
   * @throws IllegalArgumentException if the network has no coordinates
   */
  public void writeGeoJson(NetworkMap map, Writer out) throws IOException {
    GeoJson.writeStoreRows(map, columns, rows, out);
  }
}
