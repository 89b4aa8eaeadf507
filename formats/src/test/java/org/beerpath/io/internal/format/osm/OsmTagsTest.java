package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmTagsTest extends ReaderTest {
  private static final double METRES = 111.195;

  /** Each cell is km/h along the way and against it, where 0 is closed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          highway=residential                                        ! 5 5 ! 18 18 ! 30 30
          highway=residential oneway=yes                             ! 5 5 ! 18 5  ! 30 0
          highway=residential oneway=yes foot=no                     ! 0 0 ! 18 0  ! 30 0
          highway=residential oneway=-1                              ! 5 5 ! 5 18  ! 0 30
          highway=residential oneway=reversible                      ! 5 5 ! 5 5   ! 0 0
          highway=residential junction=roundabout                    ! 5 5 ! 18 5  ! 30 0
          highway=residential oneway=yes oneway:bicycle=no           ! 5 5 ! 18 18 ! 30 0
          highway=residential oneway=yes cycleway=opposite_lane      ! 5 5 ! 18 18 ! 30 0
          highway=residential oneway:bicycle=yes oneway:foot=1       ! 5 0 ! 18 0  ! 30 30
          highway=residential motor_vehicle:backward=no              ! 5 5 ! 18 18 ! 30 0
          highway=motorway                                           ! 0 0 ! 0 0   ! 110 0
          highway=motorway oneway=no access=yes maxspeed=none        ! 0 0 ! 0 0   ! 117 117
          highway=residential maxspeed=none                          ! 5 5 ! 18 18 ! 30 30
          highway=trunk motorroad=yes                                ! 0 0 ! 0 0   ! 80 80
          highway=footway                                            ! 5 5 ! 5 5   ! 0 0
          highway=footway vehicle=yes                                ! 5 5 ! 5 5   ! 0 0
          highway=footway bicycle=yes                                ! 5 5 ! 10 10 ! 0 0
          highway=footway bicycle=no                                 ! 5 5 ! 0 0   ! 0 0
          highway=footway bicycle=no bicycle:pushing=yes             ! 5 5 ! 5 5   ! 0 0
          highway=footway bicycle:pushing=no                         ! 5 5 ! 0 0   ! 0 0
          highway=footway foot=no                                    ! 0 0 ! 0 0   ! 0 0
          highway=path motor_vehicle=designated                      ! 5 5 ! 12 12 ! 0 0
          highway=pedestrian motorcar=yes                            ! 5 5 ! 5 5   ! 10 10
          highway=track access=forestry                              ! 5 5 ! 0 0   ! 0 0
          highway=service motor_vehicle=delivery                     ! 5 5 ! 15 15 ! 0 0
          highway=steps motorcar=yes                                 ! 3 3 ! 2 2   ! 0 0
          highway=track sac_scale=strolling                          ! 5 5 ! 12 12 ! 15 15
          highway=path sac_scale=mountain_hiking                     ! 5 5 ! 0 0   ! 0 0
          highway=path sac_scale=alpine_hiking                       ! 0 0 ! 0 0   ! 0 0
          highway=construction foot=yes                              ! 0 0 ! 0 0   ! 0 0
          highway=residential access=private                         ! 0 0 ! 0 0   ! 0 0
          highway=residential access=no foot=yes                     ! 5 5 ! 0 0   ! 0 0
          highway=residential vehicle=no motorcar=yes                ! 5 5 ! 0 0   ! 30 30
          highway=residential access=yes motor_vehicle=no            ! 5 5 ! 18 18 ! 0 0
          highway=residential access=psv                             ! 0 0 ! 0 0   ! 0 0
          highway=residential motor_vehicle=bus;taxi                 ! 5 5 ! 18 18 ! 0 0
          highway=residential access=foot                            ! 5 5 ! 0 0   ! 0 0
          highway=residential access=bicycle;motorcar                ! 0 0 ! 18 18 ! 30 30
          highway=track motor_vehicle=forestry;destination           ! 5 5 ! 12 12 ! 15 15
          highway=residential bicycle=dismount                       ! 5 5 ! 5 5   ! 30 30
          highway=primary hov=designated                             ! 5 5 ! 18 18 ! 0 0
          highway=primary hov=yes                                    ! 5 5 ! 18 18 ! 65 65
          highway=primary hov:lanes:forward=designated               ! 5 5 ! 18 18 ! 0 65
          highway=primary hov:lanes=designated|yes                   ! 5 5 ! 18 18 ! 65 65
          highway=primary maxheight=1.8                              ! 5 5 ! 18 18 ! 0 0
          highway=primary maxheight=2 maxweight=3.5 maxwidth=default ! 5 5 ! 18 18 ! 65 65
          highway=primary maxweight=1500 kg                          ! 5 5 ! 18 18 ! 0 0
          highway=track width=0.5                                    ! 5 5 ! 12 12 ! 0 0
          highway=primary maxlength=4                                ! 5 5 ! 18 18 ! 0 0
          highway=primary maxwidth:physical=0.5                      ! 5 5 ! 0 0   ! 0 0
          highway=primary maxspeed=30 mph                            ! 5 5 ! 18 18 ! 43 43
          highway=primary maxspeed=10 maxspeed:backward=DE:urban     ! 5 5 ! 10 18 ! 9 45
          highway=primary maxspeed=signals                           ! 5 5 ! 18 18 ! 65 65
          highway=primary maxspeed=0                                 ! 5 5 ! 18 18 ! 65 65
          highway=service maxspeed=50                                ! 5 5 ! 15 15 ! 15 15
          man_made=pier                                              ! 5 5 ! 5 5   ! 0 0
          man_made=pier motor_vehicle=yes bicycle=yes                ! 5 5 ! 10 10 ! 10 10
          man_made=pier access=no                                    ! 0 0 ! 0 0   ! 0 0
          railway=platform                                           ! 5 5 ! 5 5   ! 0 0
          public_transport=platform                                  ! 5 5 ! 5 5   ! 0 0
          amenity=parking                                            ! 5 5 ! 10 10 ! 10 10
          amenity=parking parking=underground                        ! 0 0 ! 0 0   ! 0 0
          route=ferry                                                ! 15 15 ! 15 15 ! 15 15
          route=ferry foot=yes hgv=yes                               ! 15 15 ! 15 15 ! 15 15
          route=ferry foot=no                                        ! 0 0 ! 15 15 ! 15 15
          route=ferry ferry=footway                                  ! 15 15 ! 15 15 ! 0 0
          route=ferry oneway=yes                                     ! 15 0 ! 15 0 ! 15 0
          highway=steps conveying=forward                            ! 3 0 ! 2 0 ! 0 0
          highway=footway conveying=backward                         ! 0 5 ! 0 5 ! 0 0
          highway=steps conveying=reversible                         ! 3 3 ! 2 2 ! 0 0
          highway=steps oneway=-1                                    ! 0 3 ! 0 2 ! 0 0
          highway=steps oneway=yes oneway:foot=no                    ! 3 3 ! 2 2 ! 0 0
          highway=path oneway=yes                                    ! 5 5 ! 12 5 ! 0 0
          highway=residential oneway=-1 bicycle:forward=yes          ! 5 5 ! 18 18 ! 0 30
          highway=residential oneway=-1 bicycle:backward=yes         ! 5 5 ! 5 18 ! 0 30
          highway=track 4wd_only=yes motor_vehicle=yes               ! 5 5 ! 12 12 ! 0 0
          highway=track 4wd_only=recommended smoothness=very_bad     ! 5 5 ! 12 12 ! 15 15
          highway=track smoothness=horrible                          ! 5 5 ! 12 12 ! 0 0
          highway=tertiary ice_road=yes                              ! 0 0 ! 0 0 ! 0 0
          highway=tertiary winter_road=yes                           ! 0 0 ! 0 0 ! 0 0
          highway=primary maxspeed:type=AT:rural                     ! 5 5 ! 18 18 ! 90 90
          highway=primary maxspeed=40 source:maxspeed=AT:rural       ! 5 5 ! 18 18 ! 36 36
          highway=primary source:maxspeed=sign                       ! 5 5 ! 18 18 ! 65 65
          route=ferry foot=yes bicycle=no                            ! 15 15 ! 0 0   ! 0 0
          route=ferry foot=yes motorcar=yes duration=00:01:40        ! 4 4 ! 4 4   ! 4 4
          """)
  void readsAWay(String tags, String foot, String bike, String car) throws IOException {
    String xml = new OsmMap("12 34").way(12, tags).streets(34).xml();
    for (Profile profile : Profile.values()) {
      Network network = read(xml, DEFAULTS.withProfile(profile));
      assertThat(speed(network, "1", "2") + " " + speed(network, "2", "1"))
          .as("%s", profile)
          .isEqualTo(List.of(foot, bike, car).get(profile.ordinal()));
    }
  }

  private static long speed(Network network, String from, String to) {
    for (int e = 0; e < network.edges().count(); e++) {
      String source = network.id(network.edges().source(e));
      if (source.equals(from) || (!network.edges().directed() && source.equals(to))) {
        assertThat(network.edges().lengthM(e)).isEqualTo(METRES);
        return Math.round(3.6 * METRES / network.edges().weight(e));
      }
    }
    return 0;
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=gate, true, true, true",
    "barrier=gate access=private, false, false, false",
    "barrier=gate access=no foot=yes, true, false, false",
    "barrier=gate locked=yes, false, false, false",
    "barrier=lift_gate locked=yes, true, true, false",
    "barrier=bollard, true, true, false",
    "barrier=bollard access=yes, true, true, false",
    "barrier=bollard motor_vehicle=yes bicycle=no, true, false, true",
    "barrier=fence, false, false, false",
    "barrier=fence access=yes, true, true, true",
    "barrier=hampshire_gate, true, true, true",
    "barrier=chain, true, true, false",
    "barrier=chain access=permissive, true, true, true",
    "barrier=kerb highway=crossing bicycle=no, true, true, true",
    "barrier=bollard highway=crossing bicycle=no, true, false, false",
    "barrier=stile, true, false, false",
    "barrier=height_restrictor maxheight=1.9, true, true, false",
    "barrier=height_restrictor maxheight=2.2, true, true, true",
    "access=no, false, false, false",
    "access=no bicycle=yes, false, true, false",
    "motor_vehicle=no, true, true, false",
    "entrance=yes access=private, false, false, false",
    "vehicle=bus, true, false, false",
    "highway=crossing bicycle=no, true, true, true"
  })
  void readsANode(String tags, boolean foot, boolean bike, boolean car) throws IOException {
    for (Profile profile : Profile.values()) {
      boolean passes = List.of(foot, bike, car).get(profile.ordinal());
      for (OsmMap map :
          List.of(new OsmMap("123").streets(123), new OsmMap("123").streets(12, 23))) {
        Network network = read(map.node(2, tags).xml(), DEFAULTS.withProfile(profile));
        assertThat(!OsmMap.route(network, 1, 3).equals("none")).as("%s", profile).isEqualTo(passes);
        assertThat(network.junctionCount()).isIn(passes ? List.of(2, 3) : List.of(4));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "20,1200",
    "01:05,3900",
    "0:00:30,30",
    "PT1H30M,5400",
    "soon,NaN",
    "0,NaN",
    "1:10; 0:50,4200",
    "20-25 min,1500"
  })
  void readsADuration(String text, double seconds) {
    assertThat(Double.valueOf(Quantities.seconds(text))).isEqualTo(Double.valueOf(seconds));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2.1|2.1",
        "1,8 m|1.8",
        "180 cm|1.8",
        "6'6\"|1.981",
        "7 ft|2.134",
        "0|NaN",
        "low|NaN"
      })
  void readsALength(String text, double metres) {
    assertThat(Quantities.metres(text)).isCloseTo(metres, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "DE:rural,100",
    "RU:urban,60",
    "GB:nsl_single,96.56",
    "GB:zone20,32.19",
    "DE:zone:30,30",
    "BE-WAL:rural,90",
    "BE-VLG:rural,70",
    "XX:rural,80",
    "FR:urban;30,30",
    "DE:nonsense,NaN"
  })
  void readsALimit(String text, double kmh) {
    assertThat(Quantities.speed(text)).isCloseTo(kmh, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "from=12 via=2 to=32, no_straight_on, 0",
    "from=24 via=2 to=12, no_left_turn, 0",
    "from=24 via=2 to=12, only_left_turn, 0",
    "from=32 via=2 to=32, no_u_turn, 0",
    "from=12 via=24 to=54, no_left_turn, 0",
    "from=12 via=2 to=32, only_straight_on, 1",
    "from=12 via=2 to=54, no_left_turn, 1"
  })
  void aRestrictionThatOneWayRoadsEnforceIsNoFault(String members, String value, long faults)
      throws IOException {
    String oneWay = "highway=residential oneway=yes";
    OsmMap map = new OsmMap("123\n 45").streets(12).way(32, oneWay).way(24, oneWay).way(54, oneWay);
    map.relation(members, "type=restriction restriction=" + value);
    Network network = read(map.xml(), DEFAULTS.withProfile(Profile.CAR));
    assertThat(network.remarks().counts()).containsEntry("turn_restrictions_not_applied", faults);
    assertThat(network.notes().stream().filter(note -> note.contains("not applied")).count())
        .isEqualTo(faults);
  }

  @ParameterizedTest
  @CsvSource({"3.5,3.5", "1500 kg,1.5", "2 st,1.814", "4000 lbs,1.814", "2 ounces,NaN"})
  void readsAWeight(String text, double tonnes) {
    assertThat(Quantities.tonnes(text)).isCloseTo(tonnes, within(0.001));
  }

  @Test
  void theManualShowsTheTables() throws IOException {
    String manual = Files.readString(Path.of(System.getProperty("beerpath.root"), "docs/osm.md"));
    assertThat(manual.lines().toList())
        .containsSequence(TagRules.TAGS.lines("highways"))
        .containsSequence(TagRules.TAGS.lines("barriers"));
  }
}
