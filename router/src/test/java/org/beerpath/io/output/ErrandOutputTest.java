package org.beerpath.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.beerpath.io.Errand;
import org.beerpath.io.NetworkData;
import org.beerpath.io.NewStore;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Routers;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.Street;
import org.junit.jupiter.api.Test;

/** Stops with their times, and streets. The road is a - b - c - d - e, with a minute to each. */
class ErrandOutputTest {
  private static final Errand EVENING =
      Errand.of().visit("atm").visit("pub").departing(Errand.parseTime("2026-12-18T17:50"));

  private static Router street() {
    NetworkBuilder builder =
        Routers.placed(
            Coordinates.GEOGRAPHIC, "a 1 50", "b 1.1 50", "c 1.2 50", "d 1.3 50", "e 1.4 50");
    List<String> names = List.of("Mill Lane", "Mill Lane", "Mill Lane", "");
    for (int i = 0; i < names.size(); i++) {
      builder.twoWay(i, i + 1, 60);
      builder.length(80);
      builder.street(Street.named(names.get(i)));
    }
    builder.unit(Unit.SECONDS);
    builder.stores().open(StoreRecord.atJunction("c", 2).with("Bank", List.of("atm"), 30));
    builder
        .stores()
        .open(
            StoreRecord.atJunction("d", 3)
                .with("Swan", List.of("pub"), 0)
                .withHours("Fr 18:00-02:00"));
    return Routers.of(builder);
  }

  private static String written(RouteFormat format, Route route) throws IOException {
    StringWriter out = new StringWriter();
    format.write(route, out);
    return out.toString();
  }

  @Test
  void textGivesTimesAndStreets() throws IOException {
    assertThat(written(RouteFormat.TEXT, street().route("a", "e", EVENING)))
        .isEqualTo(
            """
            Leave    Fri 2026-12-18 17:50
            Stop 1   Bank (c), atm
                     arrive 17:52, hours unknown, so taken as open
            Stop 2   Swan (d), pub
                     arrive 17:53, wait 6 min 30 s until 18:00, closes Sat 2026-12-19 02:00
            Arrive   18:01
            Route    11 min 0 s, 320 m (legs of 2 min 0 s + 1 min 0 s + 1 min 0 s; \
            stopping takes 30 s; waiting takes 6 min 30 s)
            Direct   4 min 0 s, 320 m
            Detour   7 min 0 s
            Streets  Mill Lane, 160 m
                     * Bank
                     Mill Lane, 80 m
                     * Swan
                     (no name), 80 m
            """);
  }

  @Test
  void textGivesLongWaitsInDaysAndNamesWhatFailed() throws IOException {
    Errand monday = EVENING.departing(Errand.parseTime("2026-12-14 12:00"));
    assertThat(written(RouteFormat.TEXT, street().route("a", "e", monday)))
        .contains("wait 4 d 5 h until Fri 2026-12-18 18:00");
    assertThat(written(RouteFormat.TEXT, street().route("a", "e", monday.within(100))))
        .contains("open within a year, with the first within 1 min 40 s.");
  }

  @Test
  void jsonGivesVisitsAndStreets() throws IOException {
    assertThat(written(RouteFormat.JSON, street().route("a", "e", EVENING)))
        .contains(
            """
            "last_leg":60,"depart":"2026-12-18T17:50:00","arrival":"2026-12-18T18:01:00",\
            "store":{"id":"c",""",
            """
            "stop_cost":30,"visit":0,"distance_to":120,"arrival":"2026-12-18T17:52:00","wait":0,\
            "closes":null,"hours_status":"absent"}""",
            """
            "hours":"Fr 18:00-02:00","visit":1,"distance_to":60,"arrival":"2026-12-18T17:53:30",\
            "wait":390,"closes":"2026-12-19T02:00:00","hours_status":"understood"}""",
            """
            "streets":[{"name":"Mill Lane","length_m":160,"weight":120,"leg":0},\
            {"name":"Mill Lane","length_m":80,"weight":60,"leg":1},\
            {"name":null,"length_m":80,"weight":60,"leg":2}]""");
    assertThat(written(RouteFormat.JSON, street().route("a", "e", EVENING.within(119))))
        .contains("\"status\":\"no_store\"", "\"arrival\":null", "\"visits\":[]");
    assertThat(written(RouteFormat.JSON, street().route("a", "e")))
        .contains("streets")
        .doesNotContain("visits", "last_leg");
  }

  @Test
  void aVisitIsAtOneStoreOrAtAnyThatCounts() {
    Router banks = street().select(StoreFilter.standard().categories(List.of("atm")));
    assertThat(banks.route("a", "e", Errand.of().visitStore("d").visit()).visits())
        .hasToString("[Swan (d): 180.0 + 210.0, Bank (c): 60.0 + 150.0]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> banks.route("a", "e", EVENING))
        .withMessageContaining("does not combine");
  }

  @Test
  void mapsHoldEveryStop() throws IOException {
    Route route = street().route("a", "e", EVENING);
    assertThat(written(RouteFormat.GEOJSON, route))
        .containsSubsequence(
            "\"order\":1,\"id\":\"c\"", "\"order\":2,\"id\":\"d\"", "\"wait\":390");
    assertThat(written(RouteFormat.GPX, route))
        .containsSubsequence("<name>Bank<", "<name>Swan<", "<cmt>arrive 17:53, wait", "Bank, Swan");
  }

  @Test
  void manyIdsAreShortenedInTheMiddle() throws IOException {
    NetworkData path = NetworkData.undirected(Coordinates.NONE);
    for (int i = 1; i < 100; i++) {
      path.edge("" + i, "" + (i + 1), 1);
    }
    Router router = Router.builder(path.store(NewStore.atVertex("9"))).open();
    assertThat(written(RouteFormat.TEXT, router.route("1", "100")))
        .contains(
            "1 > 2 > 3 > 4 > 5 > 6 > (2 more) > 9 > (85 more) > 95 > 96 > 97 > 98 > 99 > 100\n");
    assertThat(written(RouteFormat.TEXT, router.route("1", "17"))).doesNotContain("more");
  }
}
