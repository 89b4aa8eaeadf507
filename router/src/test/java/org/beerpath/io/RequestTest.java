package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Unit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests along the street a - b - c - d - e, with a minute from each to the next. */
class RequestTest {
  private static final List<String> STARTS = List.of("a", "a");
  private static final List<String> ENDS = List.of("e", "e");
  private static Router street;

  /** Options such as {@code visit=atm top=2}, whose names are spelled in angle brackets. */
  private record Words(String line) implements Request.Options {
    @Override
    public List<String> values(String option) {
      return Stream.of(line.split(" "))
          .filter(word -> word.startsWith(option + "="))
          .map(word -> word.substring(option.length() + 1))
          .toList();
    }

    @Override
    public String spell(String option) {
      return "<" + option + ">";
    }

    @Override
    public boolean isOneName(String option, String value) {
      return value.equals("cash,cards");
    }
  }

  @BeforeAll
  static void open() throws InputException {
    NetworkData data =
        NetworkData.undirected(Coordinates.NONE)
            .unit(Unit.SECONDS)
            .edge("a", "b", 60)
            .edge("b", "c", 60)
            .edge("c", "d", 60)
            .edge("d", "e", 60)
            .store(NewStore.atVertex("b").withCategories("pub").withHours("18:00-23:00; PH off"))
            .store(NewStore.atVertex("c").withCategories("atm", "cash,cards").withStopCost(5))
            .store(NewStore.atVertex("d").withCategories("pub").withHours("18:30-23:00"));
    street = Router.builder(data).open();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          category=atm                                           | c   | 245
          category=cash,cards                                    | c   | 245
          category=atm,pub exclude=b,d                           | c   | 245
          only=c only=d max_detour=Infinity                      | d   | 240
          visit=atm visit=pub exclude=d any_order=false          | c b | 365
          visit=atm visit=pub exclude=d any_order=true           | b c | 245
          visit=atm,pub reach=60                                 | b   | 240
          visit=pub depart=2026-12-25T18:00 holiday=2026-12-25   | d   | 1860
          """)
  void readsOptions(String line, String stops, double weight) {
    Route route = street.route("a", "e", Request.parse(new Words(line), street));
    assertThat(route.visits()).map(stop -> stop.store().id()).containsExactly(stops.split(" "));
    assertThat(route.beerDistance()).isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          any_order=true                       | <any_order> goes with <visit>
          visit=pub any_order=yes              | <any_order> is one of true, false, not "yes"
          holiday=2026-12-25                   | <holiday> goes with <depart>
          depart=2026-12-18T18:00 holiday=xmas | <holiday> is a date
          depart=now                           | <depart>:
          visit=pub category=pub               | <category> does not combine with <visit>
          visit=pub visit=atm top=1            | <top> does not combine with more than one <visit>
          visit=pbu                            | <visit>: no store has the category
          top=0                                | <top> is a whole number, at least 1
          top=2147483648                       | <top> is a whole number, at least 1
          top=1 top=2                          | <top> is given more than once
          reach=-1                             | <reach> is at least 0, not -1
          max_detour=NaN                       | <max_detour> is a number
          """)
  void refusesOptionsAsTheyAreSpelled(String line, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Request.parse(new Words(line), street))
        .withMessageStartingWith(message);
  }

  @Test
  void refusesWhatDoesNotCombineInEitherOrder() {
    Errand two = Errand.of().visit("pub").visit("atm");
    assertThatIllegalArgumentException().isThrownBy(() -> Request.of().withTop(2).withErrand(two));
    assertThatIllegalArgumentException().isThrownBy(() -> Request.of().withErrand(two).withTop(2));
  }

  @Test
  void manyTripsAreRankedAsOneIs() {
    Request three = Request.of().withTop(3).withMaxDetour(125);
    Trips trips = street.trips(List.of("a", "x"), List.of("b", "b"), three);
    assertThat(trips.stops(0)).map(Store::id).containsExactly("b", "c");
    assertThat(trips.detours(0)).containsExactly(0.0, 125.0);
    assertThat(trips.stops(1)).isEmpty();
  }

  @Test
  void itsFilterReplacesThatOfTheRouter() {
    Router atms = street.select(StoreFilter.standard().only(List.of("c")));
    Request last = Request.of().withFilter(StoreFilter.standard().only(List.of("d")));
    assertThat(atms.route("a", "e", Request.of()).store().map(Store::id)).contains("c");
    assertThat(atms.route("a", "e", last).store().map(Store::id)).contains("d");
    assertThat(atms.trips(STARTS, ENDS, last).store(1).map(Store::id)).contains("d");
  }

  @Test
  void aRowsOwnTimeCountsWithoutAnErrand() {
    Request pubs = Request.parse(new Words("category=pub"));
    LocalDateTime early = LocalDateTime.of(2026, 12, 18, 17, 58);
    Trips trips = street.trips(STARTS, ENDS, pubs, Arrays.asList(null, early));
    assertThat(trips.beerDistance(0)).isEqualTo(240);
    assertThat(trips.beerDistance(1)).isEqualTo(300);
  }

  @ParameterizedTest
  @CsvSource({"''", "top=2", "visit=atm visit=pub"})
  void aQueryIsGivenUpAtItsTimeLimit(String line) {
    Request request = Request.parse(new Words(line));
    assertThatThrownBy(() -> street.route("a", "e", request.withTimeLimit(Duration.ZERO)))
        .isInstanceOf(CancellationException.class);
    Request patient = request.withTimeLimit(ChronoUnit.FOREVER.getDuration());
    assertThat(street.route("a", "e", patient).status()).isEqualTo(Status.OK);
  }

  @Test
  void manyTripsAreGivenUpToo() {
    assertThatThrownBy(() -> street.trips(STARTS, ENDS, Request.of().withTimeLimit(Duration.ZERO)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aPointTakesItsLatitudeFirst() {
    assertThat(Point.ofLatLon(60.17, 24.94)).isEqualTo(new Point(24.94, 60.17));
  }
}
