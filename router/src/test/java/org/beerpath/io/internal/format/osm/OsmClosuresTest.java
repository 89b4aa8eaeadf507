package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import org.beerpath.io.Closure;
import org.beerpath.io.Errand;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.persist.BeerFile;
import org.beerpath.io.output.InfoFormat;
import org.beerpath.io.output.RouteFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a map says besides weights: when roads are shut, what they are, and whose data it is. */
class OsmClosuresTest extends ReaderTest {
  private static final ReadOptions CAR = DEFAULTS.withProfile(Profile.CAR);

  /** A Wednesday. */
  private static final String NIGHT = "2030-02-06T22:30";

  /** A pub at 1, and High Road from 2 to 6 in two ways. Each step takes a walker 80 s. */
  private static OsmMap road(String tags) {
    String high = "highway=residential name=High Road " + tags.replace(">", "&gt;");
    return new OsmMap("1234567")
        .node(1, "amenity=pub")
        .streets(12, 67)
        .way(234, high)
        .way(456, high);
  }

  private Router open(OsmMap map, ReadOptions options) throws IOException {
    return Router.builder(file(map.xml())).options(options).open();
  }

  private static Route route(Router router, String from, String to, String leaving) {
    return router.route(from, to, Errand.of().departing(LocalDateTime.parse(leaving)));
  }

  private static String verdicts(Route route) {
    return route.closures().stream()
        .map(shut -> shut.isCertain() ? "shut" : "maybe")
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          access:conditional=no @ (Dec-Apr)                                  ! shut  ! shut
          access:conditional=no @ (May 15 - Sep 01)                          ! ''    ! ''
          access:conditional=no @ 2030 Feb 1-2030 Feb 20                     ! shut  ! shut
          motor_vehicle:conditional=no @ (Mo-Fr 22:00-06:00; Sa 08:00-12:00) ! ''    ! shut
          access:conditional=no @ (Dec-Apr) foot=yes                         ! ''    ! shut
          access:conditional=no @ (Dec-Apr); yes @ We                        ! ''    ! ''
          access:conditional=yes @ We; private @ (Dec-Apr)                   ! shut  ! shut
          access:conditional=no @ Feb motorcar:conditional=yes @ We          ! shut  ! ''
          access:conditional=delivery @ (20:00-24:00)                        ! ''    ! shut
          vehicle:conditional=destination @ (20:00-24:00)                    ! ''    ! shut
          access:conditional=no @ (sunset-sunrise)                           ! maybe ! maybe
          access:conditional=no @ snow                                       ! maybe ! maybe
          access:conditional=no @ (Feb AND wet)                              ! maybe ! maybe
          access:conditional=no @ (Jul AND wet)                              ! ''    ! ''
          access:conditional=no @ (weight>7.5 AND 22:00-06:00)               ! ''    ! ''
          access:conditional=no @ (weight>1.5 AND 22:00-06:00)               ! ''    ! shut
          oneway:conditional=-1 @ (22:00-06:00)                              ! ''    ! shut
          oneway:conditional=yes @ (22:00-06:00)                             ! ''    ! ''
          foot:forward:conditional=no @ We                                   ! shut  ! ''
          foot:backward:conditional=no @ We                                  ! ''    ! ''
          opening_hours=08:00-21:00                                          ! shut  ! shut
          opening_hours=08:00-22:33                                          ! shut  ! ''
          opening_hours=08:00-23:00                                          ! ''    ! ''
          opening_hours=ask the warden                                       ! maybe ! maybe
          access:conditional=no                                              ! ''    ! ''
          """)
  void warnsOnceOfARoadThatIsShut(String tags, String foot, String car) throws IOException {
    assertThat(verdicts(route(open(road(tags), DEFAULTS), "1", "7", NIGHT))).isEqualTo(foot);
    assertThat(verdicts(route(open(road(tags), CAR), "1", "7", NIGHT))).isEqualTo(car);
  }

  @Test
  void aRoadForLocalTrafficIsOpenToThoseWhoEndOnIt() throws IOException {
    Router router = open(road("access:conditional=destination @ We"), CAR);
    assertThat(route(router, "1", "4", NIGHT).closures()).isEmpty();
    assertThat(route(router, "1", "7", NIGHT).closures())
        .singleElement()
        .asString()
        .startsWith("High Road is shut to through traffic");
  }

  @Test
  void aGateCountsOnlyIfItIsPassedWhileShut() throws IOException {
    OsmMap map =
        road("")
            .node(3, "barrier=gate name=North Gate opening_hours=06:00-22:35")
            .node(5, "amenity=kiosk opening_hours=06:00-07:00");
    Router router = open(map, DEFAULTS);
    assertThat(route(router, "1", "7", NIGHT).closures()).isEmpty();
    assertThat(route(router, "1", "0,0.0015", "2030-02-06T23:00").closures()).isEmpty();

    // The gate is open on the way to the pub, and has shut by the way back.
    List<Closure> closures = route(router, "4", "7", NIGHT).closures();
    assertThat(closures).hasSize(1);
    assertThat(closures.get(0).time()).isEqualTo("2030-02-06T22:36:40");
    assertThat(closures.get(0).point().x()).isEqualTo(0.002);
    assertThat(closures.get(0))
        .hasToString(
            "North Gate on High Road is shut on Wed 2030-02-06 22:36: opening_hours=06:00-22:35");
  }

  @Test
  void theClockRunsThroughAWaitAndAStop() throws IOException {
    OsmMap map =
        road("")
            .node(1, "amenity=pub opening_hours=23:00-24:00")
            .node(4, "barrier=gate locked:conditional=yes @ (23:10-05:00)");
    assertThat(route(open(map, DEFAULTS), "2", "7", NIGHT).closures()).isEmpty();
    assertThat(route(open(map, DEFAULTS.withStopCost("600")), "2", "7", NIGHT).closures())
        .extracting(Closure::time)
        .containsExactly(LocalDateTime.parse("2030-02-06T23:14:00"));
  }

  @Test
  void theClockRunsPastAWaypoint() throws IOException {
    Router router = open(road("").node(5, "barrier=gate opening_hours=06:00-22:35"), DEFAULTS);
    Errand errand = Errand.of().via("2").departing(LocalDateTime.parse(NIGHT));
    assertThat(router.route("4", "7", errand).closures())
        .extracting(Closure::time)
        .containsExactly(LocalDateTime.parse("2030-02-06T22:36:40"));
  }

  @Test
  void everyFormatWarnsAndTheMapsGiveCredit() throws IOException {
    Router router = open(road("access:conditional=no @ Feb"), CAR);
    for (RouteFormat format : RouteFormat.values()) {
      StringWriter out = new StringWriter();
      format.write(route(router, "1", "7", NIGHT), out);
      assertThat(out.toString())
          .contains("High Road is shut on Wed 2030-02-06 22:30: access:conditional=no @ Feb");
      if (format == RouteFormat.GEOJSON || format == RouteFormat.GPX) {
        assertThat(out.toString()).contains("OpenStreetMap contributors", "ODbL");
      }
    }
    for (InfoFormat format : InfoFormat.values()) {
      StringWriter out = new StringWriter();
      format.write(router, out);
      assertThat(out.toString()).contains("OpenStreetMap contributors", "ODbL");
    }
    assertThat(router.route("1", "7").closures()).isEmpty();
  }

  @Test
  void savesStreetsLandmarksAndGates() throws IOException {
    OsmMap map =
        new OsmMap("1234\n5678")
            .way(12, "highway=trunk_link ref=A 1;E 5 name=Ramp opening_hours=08:00-20:00")
            .way(234, "highway=tertiary junction=roundabout")
            .way(567, "highway=pedestrian name=Old Market")
            .way(78, "highway=proposed name=Dream Lane")
            .node(3, "barrier=gate access:conditional=no @ wet")
            .node(8, "place=village name=Overby");
    Path saved = folder.resolve("map.beer");
    open(map, CAR).save(saved);
    Network read = read(map.xml(), CAR);
    Network opened = BeerFile.read(saved).cuts().network();
    assertThat(opened.edges().streets().distinct())
        .isEqualTo(read.edges().streets().distinct())
        .map(s -> s.ref() + "|" + s.roadClass() + "|" + s.form() + "|" + s.timeRules().size())
        .containsExactly("|LOCAL|PLAIN|0", "A 1 / E 5|TRUNK|LINK|1", "|TERTIARY|ROUNDABOUT|0");
    assertThat(opened.gates()).hasSize(1).isEqualTo(read.gates());
    assertThat(opened.landmarks())
        .containsExactly(
            new Landmark("Overby", Landmark.Kind.VILLAGE, 0.003, -0.001),
            new Landmark("Old Market", Landmark.Kind.STREET, 0.001, -0.001));
  }
}
