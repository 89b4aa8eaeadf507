package org.beerpath.spark;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.jspecify.annotations.Nullable;

/** An answer as Spark holds it: the columns of {@code batch}, with null for an empty cell. */
final class RouteStruct {
  static final StructType TYPE =
      new StructType()
          .add("status", DataTypes.StringType)
          .add("distance", DataTypes.DoubleType)
          .add("beer_distance", DataTypes.DoubleType)
          .add("store", DataTypes.StringType);

  private RouteStruct() {}

  static Row of(Trips trips, int row) {
    return RowFactory.create(
        trips.status(row).label(),
        orNull(trips.distance(row)),
        orNull(trips.beerDistance(row)),
        trips.store(row).map(Store::id).orElse(null));
  }

  static @Nullable Double orNull(double weight) {
    return Double.isFinite(weight) ? weight : null;
  }
}
