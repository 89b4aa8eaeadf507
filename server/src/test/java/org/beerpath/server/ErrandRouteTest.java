package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.beerpath.io.NetworkData;
import org.beerpath.io.NewStore;
import org.beerpath.io.Router;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Unit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errands over HTTP, from a server whose stores are the pubs unless a request names others. */
class ErrandRouteTest {
  private static final String TRIP = "/route?from=a&to=e&";
  private static final List<String> PUBS = List.of("pub");
  private static Served served;

  /** The street a - b - c - d - e, with a minute from each to the next. */
  static Router street() throws InputException {
    NetworkData street =
        NetworkData.undirected(Coordinates.NONE)
            .unit(Unit.SECONDS)
            .edge("a", "b", 60)
            .edge("b", "c", 60)
            .edge("c", "d", 60)
            .edge("d", "e", 60)
            .store(NewStore.atVertex("b").withCategories("pub").withHours("18:00-23:00; PH off"))
            .store(
                NewStore.atVertex("c")
                    .withCategories("atm")
                    .withStopCost(5)
                    .withAttributes(Map.of("floor", "2nd")))
            .store(
                NewStore.atVertex("d")
                    .withCategories("pub")
                    .withHours("18:30-23:00")
                    .withAttributes(Map.of("floor", "-1")));
    return Router.builder(street).categories(PUBS).open();
  }

  @BeforeAll
  static void start() throws Exception {
    List<LocalDate> christmas = List.of(LocalDate.of(2026, 12, 25));
    served = Served.of(street(), options -> options.categories(PUBS).holidays(christmas));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          visit=atm&visit=pub                          | c d | 245
          visit=atm&visit=pub&exclude=d                | c b | 365
          visit=atm&visit=pub&exclude=d&any_order=true | b c | 245
          visit=atm,pub&only=c                         | c   | 245
          via=d&visit=atm                              | c   | 365
          visit=atm&via=d                              | c   | 245
          range=130&start_range=60                     | b d | 240
          visit=atm,pub&where=floor%3E%3D1             | c   | 245
          visit=atm,pub&where=floor&where=floor!%3D2   | d   | 240
          visit=atm,pub&depart=2026-12-25T18:00&known_hours=true | d | 1860
          reach=60                                     | b   | 240
          depart=2026-12-18T17:58                      | b   | 300
          depart=2026-12-25T18:00                      | d   | 1860
          depart=2026-12-18T18:00&holiday=2026-12-18   | d   | 1860
          """)
  void makesTheBestStops(String query, String stops, String weight) throws Exception {
    Served.Reply reply = served.get(TRIP + query);
    assertThat(reply.at("/beer_distance")).as(reply.text()).isEqualTo(weight);
    assertThat(reply.json().get("visits").findValuesAsText("id")).containsExactly(stops.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          any_order=true                       | any_order goes with visit
          visit=pub&any_order=yes              | any_order is one of
          holiday=2026-12-25                   | holiday goes with depart
          depart=2026-12-18T18:00&holiday=xmas | holiday is a date
          visit=pub&category=pub               | category does not combine with visit
          visit=pub&visit=atm&top=2            | top does not combine
          visit=pbu                            | visit: no store has the category
          depart=now                           | depart: 'now' is not a local time
          start_range=5                        | start_range goes with range
          range=5km                            | no lengths
          reach=-1                             | reach is at least 0
          """)
  void refusesByName(String query, String cause) throws Exception {
    served.get(TRIP + query).isError(400, "bad_request", cause);
  }

  @Test
  void aBatchTakesARangeAndAddsDetours() throws Exception {
    String pairs = "[[\"a\", \"e\"]]";
    Served.Reply reply = served.post("/batch?range=120&category=atm&with=detour", pairs);
    assertThat(reply.at("/trips/0/visits/0")).as(reply.text()).isEqualTo("c");
    assertThat(reply.at("/trips/0/detour")).isEqualTo("5");
    served.post("/batch?with=length", pairs).isError(400, "bad_request", "with=length needs");
    served.post("/batch?with=tea", pairs).isError(400, "bad_request", "detour or length");
  }

  @Test
  void refusesTooManyVisitsAndTimesOnOtherWeights() throws Exception {
    served.get(TRIP + "visit=pub&".repeat(9)).isError(400, "bad_request", "at most 8");
    served
        .get(TRIP + "visit=pub&".repeat(6) + "any_order=true")
        .isError(400, "bad_request", "at most 5");
    try (Served town = Served.of(Served.town())) {
      town.get("/route?from=station&to=home&depart=2026-12-18T18:00")
          .isError(400, "bad_request", "--unit seconds");
    }
  }
}
