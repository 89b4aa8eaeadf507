package org.beerpath.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The released SQL functions and struct fields, on files that releases saved. */
class ReleasedFunctionsIT {
  private static final String SAMPLES =
      Command.ROOT + "/router/src/test/resources/org/beerpath/io/released/";

  /** New fields may follow these. */
  private static final StructType ROUTE =
      StructType.fromDDL("status string, distance double, beer_distance double, store string");

  @Test
  void namesTypesAndFieldsStay(@TempDir Path scratch) throws IOException {
    try (SparkSession spark =
        LocalCluster.builder(1, 512, scratch).master("local[1]").getOrCreate()) {
      BeerFunctions beer = BeerFunctions.register(spark, SAMPLES + "0.1.0/table.beer");
      BeerFunctions.register(spark, SAMPLES + "0.2.0/table.beer", "other");
      Dataset<Row> trip = spark.sql("SELECT '22' AS a, 22 AS b");
      for (String prefix : List.of("beer", "other")) {
        Dataset<Row> distance = trip.selectExpr(prefix + "_distance(a, b) AS d");
        assertThat(distance.schema().apply("d").dataType()).isEqualTo(DataTypes.DoubleType);
        assertThat(distance.first().getDouble(0)).isZero();
        checkRoute(trip.selectExpr(prefix + "_route(a, b) AS route"));
      }
      checkRoute(beer.withRoute(trip, "route", col("a"), col("b")));
    }
  }

  private static void checkRoute(Dataset<Row> table) {
    StructType type = (StructType) table.schema().apply("route").dataType();
    assertThat(type.fields()).startsWith(ROUTE.fields());
    Row route = table.first().getAs("route");
    assertThat(List.of(route.get(0), route.get(1), route.get(2), route.get(3)))
        .containsExactly("ok", 0.0, 0.0, "node/22");
  }
}
