package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.io.NamedPlace.Kind;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two villages 4.3 km apart, on one road along latitude 50. */
class PlaceNamesTest {
  private static final String MAP =
      """
      <osm version="0.6">
      <node id="1" lat="50" lon="10"/><node id="2" lat="50" lon="10.01"/>
      <node id="3" lat="50" lon="10.05"/><node id="4" lat="50" lon="10.06"/>
      <node id="5" lat="50.004" lon="10.01"/><node id="6" lat="49.999" lon="10.055"/>
      <node id="7" lat="49.998" lon="10.055"/>
      <node id="10" lat="50.0002" lon="10.001"><tag k="place" v="village"/><tag k="name" v="Bjørnå"/></node>
      <node id="11" lat="50.0002" lon="10.059"><tag k="place" v="village"/><tag k="name" v="Groß Mühl"/></node>
      <node id="20" lat="50.0001" lon="10.002"><tag k="amenity" v="pub"/><tag k="name" v="Crown"/></node>
      <node id="21" lat="50.0001" lon="10.008"><tag k="amenity" v="pub"/><tag k="name" v="Crown"/></node>
      <node id="22" lat="50.0001" lon="10.052"><tag k="amenity" v="pub"/><tag k="name" v="Crown"/></node>
      <node id="23" lat="50.003" lon="10.0101"><tag k="amenity" v="pub"/><tag k="name" v="Café d'Or"/></node>
      <node id="24" lat="50.0001" lon="10.009"><tag k="amenity" v="pub"/><tag k="name" v="Bjørnå"/></node>
      <node id="25" lat="50.0001" lon="10.057"><tag k="amenity" v="pub"/><tag k="name" v="3"/></node>
      <node id="26" lat="50.0001" lon="10.058"><tag k="amenity" v="pub"/><tag k="name" v="7 11"/></node>
      <node id="27" lat="51" lon="10"><tag k="amenity" v="pub"/><tag k="name" v="Far Inn"/></node>
      <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="name" v="Landstraße"/></way>
      <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
      <way id="3"><nd ref="3"/><nd ref="4"/><tag k="highway" v="primary"/><tag k="name" v="Landstraße"/></way>
      <way id="4"><nd ref="2"/><nd ref="5"/><tag k="highway" v="residential"/><tag k="name" v="Kirkevei"/></way>
      <way id="5"><nd ref="6"/><nd ref="7"/><tag k="highway" v="pedestrian"/><tag k="name" v="Markt"/></way>
      </osm>
      """;

  private static Router router;

  /** Saved and opened again, as the names must outlast that. */
  @BeforeAll
  static void open(@TempDir Path folder) throws IOException {
    Path map = Files.writeString(folder.resolve("map.osm"), MAP);
    Router.open(map, ReadOptions.defaults().withProfile(Profile.CAR))
        .save(folder.resolve("map.beer"));
    router = Router.open(folder.resolve("map.beer"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (50, 10.003)            | 50,10.003
          50°N 10°00'18"E         | 50,10.005
          store:node/21           | 50,10.008
          node/22                 | 50,10.052
          3                       | 50,10.05
          store:node/25           | 50,10.057
          7 11                    | 50,10.058
          CAFE DOR                | 50.003,10.01
          bjorna                  | 50,10.001
          Bjoernaa                | 50,10.001
          gross muhl              | 50,10.059
          Gross-Muehl             | 50,10.059
          Crown, Gross Mühl       | 50,10.052
          Landstrasse, Bjørnå     | 50,10.005
          Groß Mühl,LANDSTRASSE   | 50,10.055
          Kirkevei                | 50.002,10.01
          Markt                   | 50,10.055
          """)
  void aPlaceIsWhereItsPointIs(String place, String point) {
    double expected = router.route(point, "4").distance();
    assertThat(expected).isFinite();
    assertThat(router.route(place, "4").distance()).isCloseTo(expected, within(0.02));
    List<String> places = List.of("1", place, "50,10", place);
    for (int first = 0; first < 3; first++) {
      List<String> from = places.subList(first, 4);
      Trips trips = router.trips(from, Collections.nCopies(from.size(), "4"));
      assertThat(trips.distance(from.size() - 1)).isEqualTo(router.route(place, "4").distance());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Landstrasse         | 2 places; choose one of "Landstraße, Bjørnå", "Landstraße, Groß Mühl"
          crown               | "store:node/21" (Landstraße, Bjørnå), "Crown, Groß Mühl" (Landstraße)
          Crown, Bjørnå       | fits 2 places
          Kirkevei, Groß Mühl | did you mean "Kirkevei" (Bjørnå)?
          Kirkevei 4b, Bjørnå | did you mean "Kirkevei" (Bjørnå)?
          Kirkevie            | did you mean "Kirkevei"?
          store:Crown         | no store has the id "Crown"
          Far Inn             | from any road
          (10.003 50)         | swapped, as 50,10.003, it fits
          """)
  void anUnknownPlaceSaysWhy(String place, String why) {
    Route route = router.route(place, "4");
    assertThat(route.status()).isEqualTo(Status.UNKNOWN_PLACE);
    assertThat(route.problem().orElseThrow()).contains(why);
  }

  @Test
  void suggestionsSayWhereTheyAreAndTheirTextsMeanThem() {
    Gazetteer names = router.gazetteer();
    List<NamedPlace> crowns = names.suggest("cro", 5, Point.ofLatLon(50, 10.06));
    assertThat(crowns)
        .map(NamedPlace::text)
        .containsExactly("Crown, Groß Mühl", "store:node/21", "store:node/20");
    assertThat(crowns.get(0).street()).contains("Landstraße");
    assertThat(crowns.get(1).town()).contains("Bjørnå");
    assertThat(names.suggest("bj", 5))
        .map(NamedPlace::kind)
        .containsExactly(Kind.VILLAGE, Kind.STORE);
    assertThat(names.suggest("bj", 1)).hasSize(1);
    assertThat(names.suggest("land, mueh", 5))
        .map(NamedPlace::text)
        .containsExactly("Landstraße, Groß Mühl");
    assertThat(names.suggest("strasse", 5)).hasSize(2);
    assertThat(names.suggest(" ,", 5)).isEmpty();
    for (String typed : List.of("b", "c", "g", "k", "l", "m", "3", "7")) {
      assertThat(names.suggest(typed, 9))
          .isNotEmpty()
          .allSatisfy(place -> assertThat(names.find(place.text())).contains(place));
    }
  }

  @Test
  void aPointHasAStreetAndATown() {
    Gazetteer names = router.gazetteer();
    // It is on the road with no name, 70 m from the start of one that has one.
    assertThat(names.streetAt(Point.ofLatLon(50, 10.049))).contains("Landstraße");
    assertThat(names.streetAt(Point.ofLatLon(50, 10.03))).isEmpty();
    assertThat(names.townAt(Point.ofLatLon(50, 10.049))).contains("Groß Mühl");
    assertThat(names.townAt(Point.ofLatLon(51, 10))).isEmpty();
    assertThat(names.towns()).map(NamedPlace::name).containsExactly("Bjørnå", "Groß Mühl");
    assertThat(names.position("bjorna")).contains(Point.ofLatLon(50.0002, 10.001));
    assertThat(names.position("2")).contains(Point.ofLatLon(50, 10.01));
    assertThat(names.position("9N 8E")).contains(Point.ofLatLon(9, 8));
    assertThat(names.position("Crown")).isEmpty();
  }

  @Test
  void roadsHaveNamesAndClasses() {
    NetworkMap map = router.map();
    assertThat(IntStream.range(0, map.roadCount()))
        .map(road -> map.name(road).orElse("") + " " + map.roadClass(road))
        .containsOnly("Landstraße PRIMARY", " LOCAL", "Kirkevei LOCAL");
  }

  @Test
  void anUpdateKeepsTheNamesAndLearnsNewOnes() throws IOException {
    NewStore added = NewStore.atPoint("new", Point.ofLatLon(50, 10.03)).withName("Halfway");
    Router later = router.update(new Changes().closeStore("node/23").addStore(added));
    assertThat(later.route("halfway", "Café d'Or").distance()).isFinite();
    assertThat(router.problemWith("halfway")).isPresent();
  }
}
