package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Way 10 runs north, and is three times as long from 2 to 3 as from 1 to 2. Going from 4 straight
 * on to 5 is banned, so 2 has copies. Way 12 is a tunnel.
 *
 * <pre>
 *        3 ==== 6
 *        9      |
 *   5 -- 2 ---- 4
 *        1
 * </pre>
 */
class RoadChangesTest {
  private static final double CLOSED = Double.POSITIVE_INFINITY;
  private static final double METRES_1_TO_2 = 111.2;
  private static final String MAP =
      """
      <osm version="0.6">
        <node id="1" lat="0" lon="0"/><node id="2" lat="0.001" lon="0"/>
        <node id="9" lat="0.002" lon="0"/><node id="3" lat="0.004" lon="0"/>
        <node id="4" lat="0.001" lon="0.02"/><node id="6" lat="0.004" lon="0.02"/>
        <node id="5" lat="0.001" lon="-0.001"/>
        <way id="10"><nd ref="1"/><nd ref="2"/><nd ref="9"/><nd ref="3"/>ROAD</way>
        <way id="11"><nd ref="4"/><nd ref="2"/>ROAD</way>
        <way id="12"><nd ref="3"/><nd ref="6"/>ROAD<tag k="tunnel" v="yes"/></way>
        <way id="13"><nd ref="6"/><nd ref="4"/>ROAD</way>
        <way id="14"><nd ref="2"/><nd ref="5"/>ROAD</way>
        <relation id="20">
          <member type="way" ref="11" role="from"/><member type="node" ref="2" role="via"/>
          <member type="way" ref="14" role="to"/>
          <tag k="type" v="restriction"/><tag k="restriction" v="no_straight_on"/>
        </relation>
      </osm>
      """
          .replace("ROAD", "<tag k=\"highway\" v=\"residential\"/>");

  @TempDir Path folder;
  private Router town;

  @BeforeEach
  void open() throws IOException {
    Path map = Files.writeString(folder.resolve("town.osm"), MAP);
    town = Router.open(map, ReadOptions.defaults().withProfile(Profile.CAR));
    assertThat(town.info().edges()).as("with those of copies").isGreaterThan(12);
  }

  private static double way(Router router, String from, String to) {
    return router.route(from, to).distance();
  }

  private static void assertSameDistances(Router one, Router other) {
    List<String> ids = List.of("1", "2", "3", "4", "5", "6");
    for (String from : ids) {
      for (String to : ids) {
        assertThat(way(one, from, to)).as(from + " to " + to).isEqualTo(way(other, from, to));
      }
    }
  }

  @Test
  void aWayClosesAndReopensInBothDirectionsAndFromEveryCopy() throws IOException {
    Router closed = town.update(new Changes().weight(10, CLOSED));
    assertThat(List.of(way(closed, "4", "1"), way(closed, "1", "2"), way(closed, "2", "1")))
        .containsOnly(CLOSED);
    assertSameDistances(
        closed,
        town.update(new Changes().weight("1", "2", CLOSED).weight("2", "3", CLOSED).bothWays()));
    closed.save(folder.resolve("closed.beer"));
    Router saved = Router.open(folder.resolve("closed.beer"));
    assertSameDistances(saved.update(new Changes().reopenRoad(10)), town);
    assertSameDistances(town.update(new Changes().speed(10, 0)), closed);
  }

  @Test
  void theWeightOfAWayIsSharedByLength() throws IOException {
    Router changed = town.update(new Changes().weight(10, 40));
    assertThat(List.of(way(changed, "1", "2"), way(changed, "2", "3"), way(changed, "3", "1")))
        .containsExactly(10.0, 30.0, 40.0);
    assertThat(way(changed, "4", "1")).isCloseTo(way(town, "4", "2") + 10, within(1e-9));
    assertThat(way(town.update(new Changes().weight(10, 0.007)), "1", "3")).isEqualTo(0.007);
  }

  @Test
  void aSpeedGivesTimesOnTheStep() throws IOException {
    Router slow = town.update(new Changes().speed(10, 7));
    assertThat(way(slow, "3", "1")).isCloseTo(4 * METRES_1_TO_2 * 3.6 / 7, within(0.05));
    assertThat(slow.info().step()).isEqualTo(town.info().step()).isPositive();
    Router oneWay = town.update(new Changes().speed("1", "2", 7));
    assertThat(way(oneWay, "1", "2")).isEqualTo(way(slow, "1", "2"));
    assertThat(way(oneWay, "2", "1")).isEqualTo(way(town, "2", "1"));
  }

  @Test
  void aPointMeansTheNearestRoadEvenIfTripsWouldNotStartThere() throws IOException {
    Point overTunnel = new Point(0.01, 0.0039);
    Router closed = town.update(new Changes().weight(overTunnel, CLOSED));
    assertSameDistances(closed, town.update(new Changes().weight(12, CLOSED)));
    assertThat(way(closed, "6", "3")).isGreaterThan(way(town, "6", "3"));
    assertSameDistances(closed.update(new Changes().reopenRoad(overTunnel)), town);
    Path file = Files.writeString(folder.resolve("slow.csv"), "lat,lon,speed\n0.0005,0.0001,7\n");
    assertSameDistances(
        town.update(new Changes().weights(file)),
        town.update(new Changes().speed("1", "2", 7).bothWays()));
  }

  private static void isRefused(Router router, Changes changes, String... words) {
    assertThatThrownBy(() -> router.update(changes))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void refusalsGiveTheCause() throws IOException {
    isRefused(town, new Changes().weight("9", "3", 1), "no junction", "way", "lat,lon");
    isRefused(town, new Changes().weight(99, 1), "no way 99");
    isRefused(town, new Changes().speed(new Point(9, 9), 1), "no road is near");
    isRefused(town, new Changes().speed(10, Double.NaN), "at least 0");
    Path edges = Files.writeString(folder.resolve("edges.csv"), "a,b,1\n");
    Router plain = Router.open(edges);
    isRefused(plain, new Changes().weight(10, 1), "only a network from OpenStreetMap");
    isRefused(plain, new Changes().weight(new Point(0, 0), 1), "no coordinates");
    isRefused(plain, new Changes().speed("a", "b", 10), "seconds");
    Router timed = Router.open(edges, ReadOptions.defaults().withUnit(Unit.SECONDS));
    isRefused(timed, new Changes().speed("a", "b", 10), "length");
  }

  @Test
  void aStoreThatWasJustAddedCanBeClosedAndOpened() throws IOException {
    for (String id : List.of("kiosk", "3")) {
      NewStore store = NewStore.atPoint(id, new Point(0, 0.0005)).withName("Kiosk");
      for (Changes changes :
          List.of(new Changes().addStore(store).closeStore(id), new Changes().addStore(store))) {
        Router opened = town.update(changes.openStore(id));
        assertThat(opened.allStores()).hasSize(1);
        assertThat(opened.route("1", "2").store().flatMap(Store::name)).contains("Kiosk");
      }
    }
  }
}
