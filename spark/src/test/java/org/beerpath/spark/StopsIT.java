package org.beerpath.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code beer_stops} on the example town, and the manual's recipe against the command. */
class StopsIT {
  @Test
  void theRecipeGivesTheCatchment(@TempDir Path scratch) throws Exception {
    Path town = Path.of(Command.ROOT + "/examples/town");
    Path index = scratch.resolve("town.beer");
    Path trips = town.resolve("commutes.csv");
    Path out = scratch.resolve("out.csv");
    Command.run(
        0,
        out,
        "build",
        town.resolve("edges.csv"),
        "--stores",
        town.resolve("stores.csv"),
        "-o",
        index);
    Command.run(
        0, out, "catchment", index, "--pairs", trips, "--trip-weight=people", "--max-detour=300");
    List<String[]> expected =
        Files.readAllLines(out).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(cells -> !cells[2].equals("0"))
            .toList();
    String recipe =
        Files.readString(Path.of(Command.ROOT + "/docs/spark.md"))
            .split("```sql")[1]
            .split("```")[0];
    try (SparkSession spark =
        LocalCluster.builder(1, 512, scratch).master("local[1]").getOrCreate()) {
      BeerFunctions.register(spark, index.toString());
      spark
          .read()
          .option("header", true)
          .option("inferSchema", true)
          .csv(trips.toString())
          .toDF("origin", "destination", "people")
          .createOrReplaceTempView("trips");
      List<Row> rows = spark.sql(recipe).collectAsList();
      assertThat(rows).hasSizeGreaterThan(2).hasSameSizeAs(expected);
      for (String[] cells : expected) {
        Row row = rows.stream().filter(r -> r.get(0).equals(cells[0])).findAny().orElseThrow();
        for (int column = 1; column <= 4; column++) {
          assertThat(((Number) row.get(column)).doubleValue())
              .isCloseTo(Double.parseDouble(cells[column + 1]), within(1e-6));
        }
      }
      Row one =
          spark
              .sql(
                  "SELECT to_json(beer_stops('station', 'home', 1, NULL)),"
                      + " size(beer_stops('station', 'home', 3L, 301.5)), beer_stops('x', 'home', 1, 0)")
              .first();
      assertThat(one.getString(0)).isEqualTo("[{\"store\":\"mill\",\"detour\":302.0}]");
      assertThat(one.getInt(1)).isZero();
      assertThat(one.isNullAt(2)).isTrue();
      assertThatThrownBy(() -> spark.sql("SELECT beer_stops('station', 'home', 0, 1)").first())
          .hasStackTraceContaining("k is a whole number, at least 1");
    }
  }
}
