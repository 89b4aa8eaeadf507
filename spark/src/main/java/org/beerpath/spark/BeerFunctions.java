package org.beerpath.spark;

import static org.apache.spark.sql.functions.udf;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;
import org.beerpath.io.Request;
import org.jspecify.annotations.Nullable;

/**
 * One {@code .beer} file, as SQL functions and as a DataFrame transform.
 *
 * <pre>{@code
 * BeerFunctions beer = BeerFunctions.register(spark, "city.beer");
 * spark.sql("SELECT *, beer_distance(origin, destination) FROM trips");
 * beer.withRoute(trips, "route", col("origin"), col("destination"));
 * }</pre>
 *
 * <p>A place is an id (text or a whole number), a name, a coordinate as text, or a struct of two
 * coordinates. Anything else, null included, is an unknown place, and fails no job. A route is a
 * struct of {@code status}, {@code distance}, {@code beer_distance} and {@code store}, with null
 * for a value that does not exist.
 *
 * <p>An instance belongs to the driver, where any number of threads may share it.
 */
public final class BeerFunctions {
  private static final String SCRATCH = "__beerpath_route";

  private final UserDefinedFunction route;

  private BeerFunctions(UserDefinedFunction route) {
    this.route = route;
  }

  /**
   * Ships a file to the executors, and registers {@code beer_distance(from, to)}, {@code
   * beer_route(from, to)} and {@code beer_stops(from, to, k, max_detour)} in the session.
   *
   * @param spark a session that owns its SparkContext, so not one of Spark Connect
   * @param file a path or URI, resolved as Spark resolves the path of a table
   * @return the same index, for the DataFrame transform
   * @throws IOException if the file cannot be read or is no {@code .beer} file
   */
  public static BeerFunctions register(SparkSession spark, String file) throws IOException {
    return register(spark, file, "beer");
  }

  /**
   * Ships a file and registers its functions under other names, so that several can be in use.
   * Functions of the same names are replaced; DataFrames made before keep their index.
   *
   * @param spark a session that owns its SparkContext, so not one of Spark Connect
   * @param file a path or URI, resolved as Spark resolves the path of a table
   * @param prefix {@code charger} gives {@code charger_distance}, and so on
   * @return the same index, for the DataFrame transform
   * @throws IOException if the file cannot be read or is no {@code .beer} file
   * @throws IllegalArgumentException if the prefix cannot start the name of a function
   */
  public static BeerFunctions register(SparkSession spark, String file, String prefix)
      throws IOException {
    if (!prefix.matches("[A-Za-z_]\\w*")) {
      throw new IllegalArgumentException(
          "a prefix is letters, digits and underscores, with no digit first; not \""
              + prefix
              + '"');
    }
    ShippedIndex index = ShippedIndex.ship(spark.sparkContext(), file);
    UDF2<@Nullable Object, @Nullable Object, @Nullable Double> distance =
        (from, to) -> RouteStruct.orNull(index.beerDistance(from, to));
    UDF2<@Nullable Object, @Nullable Object, Row> route =
        (from, to) -> RouteStruct.of(index.trip(from, to, Request.of()), 0);
    spark.udf().register(prefix + "_distance", distance, DataTypes.DoubleType);
    spark.udf().register(prefix + "_route", route, RouteStruct.TYPE);
    UDF4<
            @Nullable Object,
            @Nullable Object,
            @Nullable Object,
            @Nullable Object,
            @Nullable List<Row>>
        stops =
            (from, to, k, most) ->
                StopsArray.of(index.trip(from, to, StopsArray.request(k, most)), 0);
    spark.udf().register(prefix + "_stops", stops, StopsArray.TYPE);
    return new BeerFunctions(udf(route, RouteStruct.TYPE));
  }

  /**
   * Adds each row's route, as {@code beer_route} gives it, as a projection. Spark therefore leaves
   * the other columns unconverted, and the table keeps its aliases, partitions and order.
   *
   * @param trips any table
   * @param name of the new last column; an older column of that name is dropped
   * @param from where a trip starts
   * @param to where it ends
   * @return the table with its routes
   */
  public Dataset<Row> withRoute(Dataset<?> trips, String name, Column from, Column to) {
    // The older column goes last, since the places may be in it.
    return trips
        .withColumn(SCRATCH, route.apply(from, to))
        .drop(name)
        .withColumnRenamed(SCRATCH, name);
  }
}
