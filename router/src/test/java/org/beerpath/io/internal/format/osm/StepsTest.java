package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Step;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each expected instruction is what a person would say of the drawing, where north is up. */
class StepsTest {
  private static final String STREET = "highway=residential name=";
  private static final String RAMP = "highway=motorway_link oneway=yes";
  private static final String MOTORWAY = "highway=motorway oneway=yes ref=A1";
  private static final String RING = "highway=residential junction=roundabout";
  private static final String CROSSING = "   4\n\n1  2  3\n\n   5";

  @TempDir Path folder;

  private Router open(OsmMap map, Profile profile) throws IOException {
    Path file = Files.writeString(folder.resolve("map.osm"), map.xml());
    return Router.open(file, ReadOptions.defaults().withProfile(profile));
  }

  /** The steps of a drive between departing and arriving. */
  private List<String> drive(OsmMap map, int from, int to) throws IOException {
    List<String> all = told(open(map, Profile.CAR).route("" + from, "" + to, Errand.of().direct()));
    return all.subList(1, all.size() - 1);
  }

  /** Also checks that the steps are the route's own walk, with nothing lost or doubled. */
  private static List<String> told(Route route) {
    List<Step> steps = route.steps();
    assertThat(steps.stream().mapToDouble(Step::weight).sum())
        .isCloseTo(route.beerDistance(), within(1e-9));
    assertThat(steps.stream().mapToDouble(step -> step.lengthM().orElse(0)).sum())
        .isCloseTo(route.lengthM().orElse(0), within(1e-6));
    List<Point> line = new ArrayList<>(steps.get(0).location().stream().toList());
    for (Step step : steps) {
      step.location().ifPresent(at -> assertThat(at).isEqualTo(line.get(line.size() - 1)));
      step.line().stream().skip(1).forEach(line::add);
    }
    assertThat(line).isEqualTo(route.line());
    return steps.stream().map(step -> step.type() + ": " + step.text()).toList();
  }

  @Test
  void turnsHaveTheirSide() throws IOException {
    OsmMap map = new OsmMap(CROSSING).way(123, STREET + "High").way(425, STREET + "Mill");
    assertThat(told(open(map, Profile.CAR).route("1", "4", Errand.of().direct())))
        .containsExactly(
            "depart: Head east on High",
            "turn: Turn left onto Mill",
            "arrive: Arrive at your destination");
    assertThat(drive(map, 1, 5)).containsExactly("turn: Turn right onto Mill");
    assertThat(drive(map, 3, 4)).containsExactly("turn: Turn right onto Mill");
    assertThat(drive(map, 1, 3)).isEmpty();
  }

  @Test
  void aStreetThatTurnsEndsOrChangesItsName() throws IOException {
    OsmMap map = new OsmMap(CROSSING).way(124, STREET + "High").way(23, STREET + "Mill");
    assertThat(drive(map, 1, 4)).containsExactly("continue: Turn left to stay on High");
    assertThat(drive(map, 1, 3)).containsExactly("new name: Continue onto Mill");
    assertThat(drive(map, 4, 3))
        .containsExactly("end of road: At the end of the road, turn left onto Mill");
  }

  @Test
  void nothingIsSaidOfABendOrWithNoChoice() throws IOException {
    assertThat(drive(new OsmMap(CROSSING).streets(12, 24), 1, 4)).isEmpty();
    OsmMap against = new OsmMap(CROSSING).streets(12, 24).way(32, "highway=residential oneway=yes");
    assertThat(drive(against, 1, 4)).isEmpty();
    OsmMap choice = new OsmMap(CROSSING).streets(12, 23, 24);
    assertThat(drive(choice, 1, 4)).containsExactly("turn: Turn left");
    choice.relation("from=12 via=2 to=24", "type=restriction restriction=only_left_turn");
    assertThat(drive(choice, 1, 4)).isEmpty();
  }

  @Test
  void aMainRoadBendsPastALesserOneThatLeadsStraightOn() throws IOException {
    OsmMap map =
        new OsmMap("     4\n\n1  2  3")
            .way(124, "highway=primary name=High")
            .way(23, STREET + "Mill");
    assertThat(drive(map, 1, 4)).isEmpty();
    assertThat(drive(map, 1, 3)).containsExactly("fork: Keep right at the fork onto Mill");
  }

  @Test
  void forks() throws IOException {
    OsmMap map = new OsmMap("        3\n1   2\n        4").streets(12, 23, 24);
    assertThat(drive(map, 1, 3)).containsExactly("fork: Keep left at the fork");
    assertThat(drive(map, 1, 4)).containsExactly("fork: Keep right at the fork");
  }

  @Test
  void rampsAndAMerge() throws IOException {
    OsmMap map =
        new OsmMap("1        2     3         4\n     6             7\n\n     5\n     8   9")
            .way(1234, MOTORWAY)
            .way(859, STREET + "Low")
            .way(562, RAMP)
            .way(37, RAMP);
    assertThat(drive(map, 8, 7))
        .containsExactly(
            "on ramp: Take the ramp",
            "merge: Merge left onto A1",
            "off ramp: Take the exit on the right");
    assertThat(drive(map, 1, 4)).isEmpty();
  }

  private static OsmMap roundabout() {
    return new OsmMap("    8\n\n    4\n5  1 3  7\n    2\n\n    6")
        .way(12341, RING)
        .way(51, STREET + "West")
        .way(37, STREET + "East")
        .way(48, STREET + "North");
  }

  @Test
  void aRoundaboutCountsTheExitsThatOneMayTake() throws IOException {
    OsmMap map = roundabout().way(26, STREET + "South");
    String take = "roundabout: At the roundabout, take the ";
    assertThat(drive(map, 5, 6)).containsExactly(take + "1st exit onto South");
    assertThat(drive(map, 5, 7)).containsExactly(take + "2nd exit onto East");
    assertThat(drive(map, 5, 8)).containsExactly(take + "3rd exit onto North");
    assertThat(drive(map, 5, 3)).containsExactly("roundabout: Enter the roundabout");
    assertThat(drive(map, 2, 8))
        .containsExactly("exit roundabout: Leave the roundabout onto North");
    assertThat(drive(roundabout().way(62, STREET + "South oneway=yes"), 5, 8))
        .containsExactly(take + "2nd exit onto North");
    assertThat(open(map, Profile.FOOT).route("5", "8", Errand.of().direct()).steps())
        .noneMatch(step -> step.type().equals("roundabout"))
        .allMatch(step -> step.mode().equals("walking"));
  }

  @Test
  void aFerry() throws IOException {
    OsmMap map =
        new OsmMap("1  2    3  4")
            .way(12, STREET + "Quay")
            .way(23, "route=ferry motorcar=yes name=Swan")
            .way(34, STREET + "Pier");
    assertThat(drive(map, 1, 4))
        .containsExactly(
            "notification: Take the ferry Swan", "notification: Leave the ferry onto Pier");
    assertThat(open(map, Profile.CAR).route("1", "4", Errand.of().direct()).steps())
        .map(Step::mode)
        .containsExactly("driving", "ferry", "driving", "driving");
  }

  @Test
  void turningRoundToDodgeABan() throws IOException {
    OsmMap map =
        new OsmMap(CROSSING)
            .way(12, STREET + "High")
            .way(23, STREET + "High")
            .way(24, STREET + "Mill")
            .relation("from=12 via=2 to=24", "type=restriction restriction=no_left_turn");
    assertThat(drive(map, 1, 4))
        .containsExactly("continue: Make a U-turn on High", "turn: Turn right onto Mill");
  }

  @Test
  void twoTurnsAcrossADividedRoadAreOneUTurn() throws IOException {
    String half = STREET + "High oneway=yes";
    OsmMap map =
        new OsmMap("6      5      4\n1      2      3")
            .scaled(0.15)
            .way(123, half)
            .way(456, half)
            .streets(25);
    assertThat(drive(map, 1, 6)).containsExactly("continue: Make a U-turn on High");
  }

  @Test
  void aStopAndAWaypoint() throws IOException {
    OsmMap map =
        new OsmMap("1   2   3\n      4").way(123, STREET + "High").node(4, "amenity=pub name=Swan");
    Router router = open(map, Profile.CAR);
    assertThat(told(router.route("1", "3")))
        .contains("stop: Stop at Swan", "continue: Continue on High")
        .hasSize(4);
    assertThat(told(router.route("1", "1", Errand.of().via("3").visit("pub"))))
        .containsExactly(
            "depart: Head east on High",
            "arrive: Arrive at waypoint 3",
            "depart: Head west on High",
            "stop: Stop at Swan",
            "continue: Continue on High",
            "arrive: Arrive at your destination");
    assertThat(told(router.route("store:node/4", "3")))
        .containsExactly(
            "depart: Start",
            "stop: Stop at Swan",
            "continue: Head east on High",
            "arrive: Arrive at your destination");
    assertThat(told(router.route("1", "1"))).contains("continue: Make a U-turn on High");
    assertThat(told(router.route("1", "1", Errand.of().direct())))
        .containsExactly("depart: Start", "arrive: Arrive at your destination");
  }

  @Test
  void networksWithNoNamesOrNoCoordinates() throws IOException {
    Path edges =
        Files.writeString(folder.resolve("e.csv"), "source,target\na,b\nb,c\nc,d\nc,e\nf,e\n");
    Path nodes =
        Files.writeString(
            folder.resolve("n.csv"),
            "id,x,y\na,0,0\nb,500,0\nc,500,500\nd,500,900\ne,900,500\nf,900,0\n");
    Errand direct = Errand.of().direct();
    assertThat(told(Router.open(edges).route("a", "f", direct)))
        .containsExactly(
            "depart: Head towards b", "turn: Go towards e", "arrive: Arrive at your destination");
    assertThat(
            told(
                Router.open(edges, ReadOptions.defaults().withNodes(nodes))
                    .route("a", "f", direct)))
        .containsExactly(
            "depart: Head east", "turn: Turn right", "arrive: Arrive at your destination");
  }
}
