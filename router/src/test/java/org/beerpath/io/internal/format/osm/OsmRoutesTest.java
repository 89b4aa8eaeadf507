package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.beerpath.io.internal.format.osm.OsmMap.route;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Status;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmRoutesTest extends ReaderTest {
  private static final double STEP = 111.195;
  private static final String DESTINATION = "highway=residential access=destination";
  private static final String DRIVE = "highway=service access=private";
  private static final String ONE_WAY = "highway=residential oneway=yes";
  private static final ReadOptions CAR = DEFAULTS.withProfile(Profile.CAR);

  /** A crossing at 2, and a way round by 6. The road east is two ways, which meet at 3. */
  private static OsmMap crossing() {
    return new OsmMap(
            """
              4-------6
              |       |
            1-2-3-----7
              |
              |
              |
              |
              |
              |
              |
              |
              |
              |
              5
            """)
        .streets(12, 23, 37, 24, 25, 764);
  }

  private Network read(OsmMap map, Profile profile) throws IOException {
    return read(map.xml(), DEFAULTS.withProfile(profile));
  }

  @ParameterizedTest
  @CsvSource({
    "from=12 via=2 to=24, restriction=no_left_turn, 12374, 12374",
    "from=12 via=2 to=23, restriction=only_straight_on, 12374, 12374",
    "from=12 via=2 to=25, restriction=only_right_turn, 12524, 12524",
    "from=12 via=2 to=24, restriction=no_left_turn except=psv;bicycle, 124, 12374",
    "from=12 via=2 to=24, restriction:bicycle=no_left_turn, 12374, 124",
    "from=12 via=2 to=24, restriction:hgv=no_left_turn, 124, 124",
    "from=12 from=25 via=2 to=24, restriction=no_entry, 12374, 12374"
  })
  void obeysARestriction(String members, String tags, String bike, String car) throws IOException {
    OsmMap map = crossing().relation(members, "type=restriction " + tags);
    assertThat(route(read(map, Profile.FOOT), 1, 4)).isEqualTo("124");
    assertThat(route(read(map, Profile.BIKE), 1, 4)).isEqualTo(bike);
    Network network = read(map, Profile.CAR);
    assertThat(route(network, 1, 4)).isEqualTo(car);
    assertThat(
            List.of(
                route(network, 4, 1),
                route(network, 1, 2),
                route(network, 2, 4),
                route(network, 3, 4)))
        .containsExactly("421", "12", "24", "324");
  }

  @Test
  void obeysRestrictionsThatFollowEachOther() throws IOException {
    OsmMap map =
        crossing()
            .relation("from=12 via=2 to=23", "type=restriction restriction=only_straight_on")
            .relation("from=23 via=3 to=37", "type=restriction restriction=no_straight_on")
            .relation("from=23 via=3 to=23", "type=restriction restriction=no_u_turn");
    Network network = read(map, Profile.CAR);
    assertThat(route(network, 1, 3)).isEqualTo("123");
    assertThat(route(network, 1, 7)).isEqualTo("none");
    assertThat(network.remarks().counts()).containsEntry("turn_restrictions_applied", 3L);
  }

  @Test
  void countsRestrictionsThatAreNotApplied() throws IOException {
    String left = "type=restriction restriction=no_left_turn";
    OsmMap map =
        crossing()
            .way(46, "highway=service access:conditional=no @ (22:00-06:00)")
            .relation("from=764 via=6 to=46", left)
            .relation("from=12 to=24", left)
            .relation("from=12 via=2 to=29", "type=restriction restriction=only_left_turn")
            .relation(
                "from=12 via=2 to=24",
                "type=restriction restriction:conditional=no_left_turn @ (7:00-9:00)");
    Network network = read(map, Profile.CAR);
    assertThat(route(network, 1, 4)).isEqualTo("124");
    assertThat(network.remarks().counts()).containsEntry("turn_restrictions_not_applied", 4L);
    assertThat(network.remarks().counts())
        .containsEntry("conditional_restrictions_not_applied", 2L);
    assertThat(notes(network)).contains("1 conditional, 1 incomplete, 1 ambiguous, 1 on a road");
  }

  private double seconds(OsmMap map, Profile profile, String from, String to) throws IOException {
    return Router.open(file(map.xml()), DEFAULTS.withProfile(profile)).route(from, to).distance();
  }

  @Test
  void obeysRestrictionsThroughWays() throws IOException {
    OsmMap dual =
        new OsmMap("1-2-------3\n6-5-------4")
            .way(12, ONE_WAY)
            .way(2345, ONE_WAY)
            .way(56, ONE_WAY)
            .streets(25);
    assertThat(route(read(dual, Profile.CAR), 1, 6)).isEqualTo("1256");
    dual.relation("from=12 via=25 to=56", "type=restriction restriction=no_u_turn");
    Network network = read(dual, Profile.CAR);
    assertThat(Router.open(file(dual.xml()), CAR).route("1", "6").directLengthM().orElseThrow())
        .isCloseTo(21 * STEP, within(1.0));
    assertThat(List.of(route(network, 1, 5), route(network, 2, 6))).containsExactly("125", "256");
    OsmMap forced =
        crossing()
            .relation(
                "from=12 via=37 via=23 to=764", "type=restriction restriction=only_left_turn");
    assertThat(route(read(forced, Profile.CAR), 1, 5)).isEqualTo("1237425");
  }

  @Test
  void chargesACarForTurningRound() throws IOException {
    OsmMap map =
        new OsmMap(" 4\n123\n  5")
            .streets(12, 23, 24, 35)
            .relation("from=12 via=2 to=24", "type=restriction restriction=no_left_turn");
    assertThat(seconds(map, Profile.CAR, "1", "4")).isCloseTo(6 * STEP * 0.12 + 20, within(0.01));
    assertThat(seconds(map, Profile.BIKE, "1", "4")).isCloseTo(6 * STEP * 0.2, within(0.01));
    Route stop = Router.open(file(map.node(3, "amenity=pub").xml()), CAR).route("1", "4");
    assertThat(stop.beerDistance()).isCloseTo(4 * STEP * 0.12, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"access=yes,12324", "access=destination,none", "access=private,none"})
  void turnsRoundOnlyInAPublicRoad(String access, String expected) throws IOException {
    OsmMap map =
        new OsmMap(" 4\n123")
            .streets(12, 24)
            .way(23, "highway=service " + access)
            .relation("from=12 via=2 to=24", "type=restriction restriction=no_left_turn");
    Network network = read(map, Profile.CAR);
    assertThat(List.of(route(network, 1, 4), route(network, 1, 3), route(network, 3, 4)))
        .containsExactly(expected, "123", "324");
  }

  @Test
  void copiesOnlyTheJunctionsNearARestriction() throws IOException {
    OsmMap map =
        new OsmMap(" 4\n123-5-7\n  6 8 9")
            .streets(12, 24, 2357, 36, 58, 79)
            .relation("from=12 via=2 to=24", "type=restriction restriction=no_left_turn");
    Network network = read(map, Profile.CAR);
    assertThat(IntStream.of(network.copyOf()).mapToObj(network::id)).containsExactly("2", "3");
  }

  @ParameterizedTest
  @CsvSource({
    "highway=traffic_signals, 4, 4",
    "highway=traffic_signals traffic_signals:direction=backward, 0, 4",
    "highway=traffic_signals traffic_signals=blinker, 0, 0",
    "highway=stop, 2, 2",
    "highway=stop direction=forward, 2, 0"
  })
  void losesTimeAtSignalsAndStopSigns(String tags, double there, double back) throws IOException {
    for (OsmMap map : List.of(new OsmMap("123").streets(123), new OsmMap("123").streets(12, 23))) {
      map.node(2, tags);
      assertThat(seconds(map, Profile.CAR, "1", "3")).isCloseTo(26.687 + there, within(0.002));
      assertThat(seconds(map, Profile.CAR, "3", "1")).isCloseTo(26.687 + back, within(0.002));
      assertThat(seconds(map, Profile.BIKE, "1", "3")).isCloseTo(44.478 + there, within(0.002));
      assertThat(seconds(map, Profile.FOOT, "1", "3")).isCloseTo(160.121, within(0.002));
    }
  }

  /** Signals 2 and 4 stand 11 m before the junction 3, each for the traffic that comes to it. */
  @Test
  void paysOnceForTheSignalsOfOneJunction() throws IOException {
    OsmMap map =
        new OsmMap("1--------234--------5\n\n          6")
            .streets(12345, 36)
            .node(2, "highway=traffic_signals")
            .node(4, "highway=traffic_signals")
            .scaled(0.1);
    assertThat(seconds(map, Profile.CAR, "1", "5")).isCloseTo(26.687 + 4, within(0.002));
    assertThat(seconds(map, Profile.CAR, "6", "5")).isCloseTo(16.012, within(0.002));
  }

  /** A right angle over 22.2 m has a radius of 14.2 m, which allows 4.61 m/s. */
  @Test
  void slowsACarInABend() throws IOException {
    OsmMap map = new OsmMap("12\n 3").way(123, "highway=primary").scaled(0.2);
    assertThat(seconds(map, Profile.CAR, "1", "3"))
        .isCloseTo(22.239 / 4.608 + 22.239 * 3.6 / 65, within(0.01));
    assertThat(seconds(map, Profile.BIKE, "1", "3")).isCloseTo(44.478 / 5, within(0.01));
  }

  private static OsmMap block() {
    return new OsmMap(
            """
            1-2-3-4-5
            |       |
            |       |
            6-------7
            """)
        .streets(16, 67, 75);
  }

  @Test
  void takesADestinationRoadToAPlaceButNotAsAShortcut() throws IOException {
    for (Profile profile : Profile.values()) {
      assertThat(route(read(block().way(12345, DESTINATION), profile), 1, 5)).isEqualTo("1675");
      Network network =
          read(block().way(12, DESTINATION).streets(23, 34).way(45, DESTINATION), profile);
      assertThat(List.of(route(network, 1, 5), route(network, 5, 1)))
          .containsExactly("1675", "5761");
      assertThat(List.of(route(network, 1, 4), route(network, 2, 5), route(network, 2, 4)))
          .containsExactly("1234", "2345", "234");
    }
  }

  @Test
  void leavesAStreetWhoseOnlyExitIsADestinationRoad() throws IOException {
    OsmMap map =
        block()
            .way(12, "highway=residential oneway=yes")
            .streets(23)
            .way(345, DESTINATION + " oneway=yes");
    Network network = read(map, Profile.CAR);
    assertThat(List.of(route(network, 1, 3), route(network, 2, 7), route(network, 1, 5)))
        .containsExactly("123", "2357", "1675");
  }

  @Test
  void copiesNothingForADestinationRoadThatIsADeadEnd() throws IOException {
    Network network = read(block().way(123, DESTINATION), Profile.FOOT);
    assertThat(network.edges().directed()).isFalse();
    assertThat(route(network, 7, 3)).isEqualTo("7613");
  }

  @Test
  void drivesThroughADestinationRoadOnlyToStopAtAStoreOnIt() throws IOException {
    OsmMap map = block().way(12345, DESTINATION + " oneway=yes").node(3, "amenity=pub");
    ReadOptions car = DEFAULTS.withProfile(Profile.CAR);
    Route route = Router.open(file(map.xml()), car).route("0,0", "0,0.008");
    assertThat(route.lengthM().orElseThrow()).isCloseTo(8 * STEP, within(1.0));
    Router router = Router.open(file(map.xml()), car.withStores("shop=wine"));
    assertThat(router.route("0,0", "0,0.008").directLengthM().orElseThrow())
        .isCloseTo(14 * STEP, within(1.0));
    assertThat(router.route("0,0", "0,0.007").directLengthM().orElseThrow())
        .isCloseTo(7 * STEP, within(1.0));
    assertThat(router.route("0,0.001", "0,0").directLengthM().orElseThrow())
        .isCloseTo(21 * STEP, within(1.0));
  }

  @Test
  void turnsRoundAtAStoreButDoesNotPassABarrierThere() throws IOException {
    OsmMap map =
        crossing()
            .node(3, "amenity=pub")
            .relation("from=12 via=2 to=24", "type=restriction restriction=no_left_turn");
    Route route = Router.open(file(map.xml()), DEFAULTS.withProfile(Profile.CAR)).route("1", "4");
    assertThat(route.lengthM().orElseThrow()).isCloseTo(8 * STEP, within(1.0));
    OsmMap cut = new OsmMap("1-2-3").streets(123).node(2, "amenity=pub barrier=wall");
    assertThat(Router.open(file(cut.xml())).route("1", "3").status()).isEqualTo(Status.UNREACHABLE);
  }

  @Test
  void takesAPrivateDriveToAStoreButNotAsAShortcut() throws IOException {
    OsmMap map = block().way(12345, DRIVE).node(3, "amenity=pub");
    for (Profile profile : Profile.values()) {
      Route route = Router.open(file(map.xml()), DEFAULTS.withProfile(profile)).route("1", "5");
      assertThat(route.directLengthM().orElseThrow()).isCloseTo(14 * STEP, within(1.0));
      assertThat(route.lengthM().orElseThrow()).isCloseTo(8 * STEP, within(1.0));
    }
  }

  @Test
  void takesNoPrivateShortcutToADestinationRoad() throws IOException {
    Network network = read(block().way(12, DRIVE).way(2345, DESTINATION), Profile.CAR);
    assertThat(route(network, 1, 2)).isEqualTo("16752");
  }

  @ParameterizedTest
  @CsvSource({
    "access=private, '', service, 1234",
    "access=private, barrier=gate access=private, service, 1234",
    "access=yes, barrier=gate access=private, service, 1234",
    "access=yes, barrier=gate access=no, service, none",
    "access=private, '', residential, none",
    "access=yes, barrier=gate access=private, residential, none"
  })
  void reachesAYardButNoOtherStreetByAPrivateDrive(
      String drive, String gate, String beyond, String expected) throws IOException {
    OsmMap map =
        new OsmMap("01234")
            .streets(10, 12)
            .way(23, "highway=service " + drive)
            .way(34, "highway=" + beyond)
            .node(3, gate);
    Network network = read(map, Profile.CAR);
    assertThat(route(network, 1, 4)).isEqualTo(expected);
    assertThat(route(network, 4, 1).equals("none")).isEqualTo(expected.equals("none"));
  }

  @Test
  void keepsThroughTrafficFromANodeThatIsForDestinations() throws IOException {
    Network network = read(block().streets(1234, 45).node(2, "access=destination"), Profile.CAR);
    assertThat(List.of(route(network, 1, 5), route(network, 6, 4))).containsExactly("1675", "6754");
  }

  @ParameterizedTest
  @CsvSource({
    "amenity=parking, 1245, 1245",
    "man_made=pier area=yes, 1245, none",
    "railway=platform, 1245, none",
    "amenity=parking building=yes, none, none"
  })
  void crossesAnAreaByItsOutline(String tags, String foot, String car) throws IOException {
    OsmMap map = new OsmMap("12 3\n\n 6 45").streets(12, 45).way(23462, tags);
    assertThat(route(read(map, Profile.FOOT), 1, 5)).isEqualTo(foot);
    assertThat(route(read(map, Profile.CAR), 1, 5)).isEqualTo(car);
  }

  @ParameterizedTest
  @CsvSource({
    "outer=23462, amenity=parking, 1245",
    "outer=234 outer=264, railway=platform, 1245",
    "outer=46 outer=32 outer=26 outer=34 outer=34, man_made=pier, 1245",
    "outer=234 outer=99, amenity=parking, none",
    "outer=234 outer=46, amenity=parking, none",
    "inner=23462, amenity=parking, none",
    "outer=23462, amenity=parking access=no, none",
    "outer=23462, landuse=grass, none"
  })
  void crossesAMultipolygonByAWholeOuterRing(String members, String tags, String expected)
      throws IOException {
    OsmMap map = new OsmMap("12 3\n\n 6 45").streets(12, 45);
    IntStream.of(23462, 234, 264, 46, 32, 26, 34).forEach(way -> map.way(way, "source=survey"));
    map.relation(members, "type=multipolygon " + tags);
    assertThat(route(read(map, Profile.FOOT), 1, 5)).isEqualTo(expected);
  }

  @Test
  void leavesOutAnOutlineThatConnectsNothing() throws IOException {
    OsmMap map = new OsmMap("12 34\n 6 5").streets(1234).way(23562, "amenity=parking");
    assertThat(edges(read(map, Profile.FOOT))).containsExactly("1-4 320.242");
  }

  @Test
  void splitsAWayAtAMissingNode() throws IOException {
    Network network = read(new OsmMap("12 34").streets(8129349), Profile.FOOT);
    assertThat(edges(network)).containsExactly("1-2 80.06", "3-4 80.06");
    assertThat(network.remarks().counts()).containsEntry("missing_nodes", 2L);
  }

  @Test
  void keepsBendsAsShapeAndJoinsAtInnerNodes() throws IOException {
    Network network = read(new OsmMap("1 3 4\n 25").streets(1234, 35), Profile.FOOT);
    assertThat(route(network, 1, 5)).isEqualTo("135");
    assertThat(network.line(0)).containsExactly(0, 0, 0.001, -0.001, 0.002, 0);
  }

  @Test
  void findsStoresOfEveryShape() throws IOException {
    OsmMap map =
        new OsmMap("1 2 5 6\n\n4 3 8 7 9")
            .streets(19)
            .node(9, "amenity=cafe;pub name=The Swan")
            .node(1, "shop=wine")
            .way(12341, "amenity=biergarten")
            .way(567, "")
            .way(785, "")
            .relation("outer=567 outer=785", "type=multipolygon amenity=bar name=Hall")
            .relation("outer=99", "type=multipolygon amenity=bar");
    Network network = read(map, Profile.FOOT);
    assertThat(network.stores())
        .extracting(
            s -> s.id().replaceAll("relation/.*", "relation"),
            StoreRecord::name,
            StoreRecord::categories,
            s -> Math.round(s.x() * 1e3))
        .containsExactly(
            tuple("node/9", "The Swan", List.of("pub"), 8L),
            tuple("way/12341", null, List.of("biergarten"), 1L),
            tuple("relation", "Hall", List.of("bar"), 5L));
    assertThat(network.remarks().counts()).containsEntry("stores_without_nodes", 1L);
    assertThat(
            read(map.xml(), DEFAULTS.withStores("shop=*").withStores("amenity=cafe,bank")).stores())
        .extracting(StoreRecord::id)
        .containsExactly("node/1", "node/9");
    assertThat(read(map.xml(), DEFAULTS.withStores(file("id\n1\n"))).stores())
        .extracting(StoreRecord::id)
        .containsExactly("1");
    assertThat(notes(read(map.xml(), DEFAULTS.withStores("amenity=inn"))))
        .contains("nothing is tagged amenity=inn");
  }
}
