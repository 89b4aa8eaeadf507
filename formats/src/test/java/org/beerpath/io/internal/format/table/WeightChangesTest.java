package org.beerpath.io.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.table.WeightChanges.WeightChange;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.RoadName.Ends;
import org.beerpath.io.internal.model.RoadName.Near;
import org.beerpath.io.internal.model.RoadName.Way;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of these tests, a tilde ends a line. */
class WeightChangesTest {
  private final List<String> notes = new ArrayList<>();
  private ReadOptions options = ReadOptions.defaults();

  private Source source(String table) {
    byte[] content = table.replace('~', '\n').getBytes(UTF_8);
    return Source.of(Path.of("roads.csv"), content, options, notes::add);
  }

  private List<WeightChange> read(String table) throws IOException {
    return WeightChanges.read(source(table), null);
  }

  @Test
  void eachRowChoosesItsForm() throws IOException {
    assertThat(read("source,target,way,lat,lon,weight,speed~a,b,7,,,inf~,,7,1,2,,30~,,,1,2,5,"))
        .containsExactly(
            new WeightChange(new Ends("a", "b"), Double.POSITIVE_INFINITY, false, 2),
            new WeightChange(new Way(7), 30, true, 3),
            new WeightChange(new Near(2, 1, true), 5, false, 4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "way,speed~12,7.5",
        "\uFEFFWay ID;Speed (km/h)\r~w12;7,5\r~",
        "note\tspeed\tosm_way_id~roadworks\t7.5\tway/12",
        "way speed~12.0 7.5",
        "way,speed~https://www.openstreetmap.org/way/12,7.5"
      })
  void readsWaysAsTheyAreWritten(String table) throws IOException {
    assertThat(read(table)).containsExactly(new WeightChange(new Way(12), 7.5, true, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "way,speed~", "lat,lon,weight~", "source,target,speed~", "way~"})
  void aTableWithNoRowsChangesNothing(String table) throws IOException {
    assertThat(read(table)).isEmpty();
  }

  @Test
  void aTitleMayStandAboveTheHeader() throws IOException {
    assertThat(read("Roadworks~~way,speed~7,30~8,0"))
        .containsExactly(
            new WeightChange(new Way(7), 30, true, 4), new WeightChange(new Way(8), 0, true, 5));
  }

  @Test
  void roadsAloneNeedNoValue() throws IOException {
    List<WeightChange> rows = new ArrayList<>();
    for (String table : List.of("source,target~a,b", "way~7", "x,y~1,2", "x,y", "way,home")) {
      rows.addAll(WeightChanges.readRoads(source(table)));
    }
    assertThat(rows)
        .map(WeightChange::road)
        .containsExactly(
            new Ends("a", "b"),
            new Way(7),
            new Near(1, 2, false),
            new Ends("x", "y"),
            new Ends("way", "home"));
  }

  @Test
  void aSpeedIsAWeightOnlyIfTheUserSaysSo() throws IOException {
    assertThat(read("source,target,speed~a,b,10")).allMatch(WeightChange::isSpeed).hasSize(1);
    assertThat(read("here,there,speed~a,b,10~b,c,9")).allMatch(WeightChange::isSpeed).hasSize(2);
    assertThat(WeightChanges.read(source("source,target,speed~a,b,10"), "speed"))
        .containsExactly(new WeightChange(new Ends("a", "b"), 10, false, 2));
    notes.clear();
    assertThat(read("source,target,weight,speed~a,b,1,2~b,c,1,2")).noneMatch(WeightChange::isSpeed);
    assertThat(notes).singleElement().asString().contains("the speed is ignored");
    options = options.withColumn("edges.way", "Weg").withColumn("edges.speed", "Tempo");
    assertThat(read("Weg,Tempo~7,30")).containsExactly(new WeightChange(new Way(7), 30, true, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,target~a,b         | line 2: expected the columns source,target,weight
          source,target,mph~a,b,9   | edges.speed=NAME
          way~7                     | line 2: expected the columns
          way,speed~7,30~1.2E+8,30  | line 3: the way '1.2E+8' is not the id
          way,speed~,30             | line 2: the way is missing
          way,speed~7,              | line 2: the speed is missing
          way,speed~7,-1            | line 2: the speed '-1' is not
          way,speed~7,20 mph        | line 2: the speed '20 mph' is not
          way,speed~7,2,5           | line 2: expected 2 cells
          way,length,speed~7,80,30  | line 2: the row has both
          lat,lon,speed~47.1,,30    | line 2: a coordinate is missing
          """)
  void refusesByLineAndCause(String table, String words) {
    assertThatThrownBy(() -> read(table)).hasMessageContaining(words);
  }
}
