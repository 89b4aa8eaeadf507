package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beerpath.io.internal.format.osm.OsmMap.route;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Street;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmFerriesTest extends ReaderTest {
  private static final String LINE = "type=route route=ferry ";
  private static final String LANE = "highway=service access=customers";

  /** The water is from 2 to 4, and its second part is three times as long as its first. */
  private static OsmMap shores() {
    return new OsmMap("123  45").streets(12, 45);
  }

  private Network byCar(OsmMap map) throws IOException {
    return read(map.xml(), DEFAULTS.withProfile(Profile.CAR));
  }

  private static List<Long> crossings(Network network) {
    return IntStream.range(0, network.edges().count())
        .filter(edge -> network.edges().streets().of(edge).form() == Street.Form.FERRY)
        .mapToObj(edge -> Math.round(network.edges().weight(edge)))
        .distinct()
        .toList();
  }

  /** With no duration, the parts take 27 s and 80 s. */
  @ParameterizedTest
  @CsvSource({
    "'', '', duration=40, 600 1800",
    "route=ferry, '', duration=00:40, 600 1800",
    "route=ferry duration=5, route=ferry, duration=40, 300 1800",
    "'', '', name=Heron, 27 80",
    "'', '', foot=yes duration=40, ''",
    "route=ferry, route=ferry, foot=yes, ''",
    "route=ferry foot=yes, '', motor_vehicle=yes, 27 80",
    "route=ferry motor_vehicle=yes, '', motorcar=no, 27",
    "man_made=pier, '', duration=40, 2400"
  })
  void aWayTakesFromItsRelationWhatItDoesNotSay(
      String first, String second, String line, String seconds) throws IOException {
    OsmMap map = shores().way(23, first).way(34, second).relation("=23 =34", LINE + line);
    assertThat(crossings(byCar(map)).stream().map(String::valueOf))
        .containsExactly(seconds.isEmpty() ? new String[0] : seconds.split(" "));
  }

  @Test
  void theSlowestLineThatTakesTheProfileCounts() throws IOException {
    OsmMap map =
        shores()
            .way(24, "")
            .way(14, "")
            .relation("=24 platform=14", LINE + "duration=10")
            .relation("=24", LINE + "duration=20")
            .relation("=24", LINE + "duration=30 motorcar=no");
    assertThat(crossings(byCar(map))).containsExactly(1200L);
  }

  @Test
  void aLineThatLeavesTheExtractHasNoDuration() throws IOException {
    OsmMap map = shores().way(23, "").relation("=23 =39", LINE + "duration=40");
    assertThat(crossings(byCar(map))).containsExactly(27L);
  }

  @Test
  void passengersUseTheLanesForCustomersInEachDirection() throws IOException {
    OsmMap map =
        new OsmMap(
                """
            01234567
              8 9
            """)
            .streets(10, 67)
            .way(12, LANE)
            .way(23, "highway=unclassified")
            .way(34, "route=ferry")
            .way(456, LANE + " oneway=yes")
            .way(694, LANE + " oneway=yes");
    Network network = byCar(map);
    assertThat(route(network, 0, 7)).isEqualTo("0123467");
    assertThat(route(network, 7, 0)).isEqualTo("7643210");
  }

  @Test
  void theRestOfAPortIsNoShortcut() throws IOException {
    OsmMap map =
        new OsmMap(
                """
             5 6
            12   34



            7     8
            """)
            .streets(12, 34, 1784)
            .way(25, LANE)
            .way(53, LANE)
            .way(56, "route=ferry");
    assertThat(route(byCar(map), 2, 3)).isEqualTo("2143");
  }
}
