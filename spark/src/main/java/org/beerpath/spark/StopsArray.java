package org.beerpath.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.beerpath.io.Request;
import org.beerpath.io.Status;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.jspecify.annotations.Nullable;

/** A trip's best stops as Spark holds them: an array of structs, the best first. */
final class StopsArray {
  static final DataType TYPE =
      DataTypes.createArrayType(
          new StructType().add("store", DataTypes.StringType).add("detour", DataTypes.DoubleType));

  private StopsArray() {}

  /** Takes numbers of any SQL type. Null sets no limit. */
  static Request request(@Nullable Object k, @Nullable Object maxDetour) {
    double count = limit("k", k);
    if (count < 1 || count != Math.rint(count)) {
      throw new IllegalArgumentException("k is a whole number, at least 1, not " + k);
    }
    return Request.of().withTop((int) count).withMaxDetour(limit("max_detour", maxDetour));
  }

  private static double limit(String name, @Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value == null) {
      return Double.POSITIVE_INFINITY;
    }
    throw new IllegalArgumentException(name + " is a number or null, not \"" + value + '"');
  }

  /** Null if a place is unknown. */
  static @Nullable List<Row> of(Trips trips, int row) {
    if (trips.status(row) == Status.UNKNOWN_PLACE) {
      return null;
    }
    List<Store> stores = trips.stops(row);
    List<Double> detours = trips.detours(row);
    return IntStream.range(0, stores.size())
        .mapToObj(i -> RowFactory.create(stores.get(i).id(), detours.get(i)))
        .toList();
  }
}
