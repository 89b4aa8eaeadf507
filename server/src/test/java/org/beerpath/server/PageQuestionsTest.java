package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;

/** The page on a map with names, and the questions that lie one click away. */
class PageQuestionsTest extends PageVisit {
  private static final String ENDS = "from=Sudwil&to=Nordau";
  private static final String CHARGING = ENDS + "&category=charging_station";

  @Override
  Served serve() throws Exception {
    Path file = folder.resolve("valley.osm");
    Router car = Valley.open(folder, Profile.CAR);
    Router foot = Valley.open(folder, Profile.FOOT);
    return new Served(
        new Server.Network("car", file, () -> car), new Server.Network("foot", file, () -> foot));
  }

  @Test
  void theFirstScreenIsPlainAndNamesTowns() throws Exception {
    open("", "empty");
    browser.awaitText(".label.settlement", "Mittø");
    assertThat(browser.text(".label.settlement")).contains("Südwil", "Nordau");
    assertThat(browser.options("#category")).contains("Cash machine (2)", "Charging station (2)");
    assertThat(browser.text("#panel")).doesNotContain("vert", "range", "detour");
    browser.click("#remedy");
    browser.awaitState("ok");
    assertThat(browser.value("#from") + browser.value("#to")).isEqualTo("SüdwilNordau");
    browser.awaitText(".label.street", "Talstraße");
  }

  @Test
  void endsAreSuggestedAndToldApart() throws Exception {
    open("", "empty");
    browser.type("#from", "MITTO");
    browser.awaitText("#from-offers", "Mittø");
    browser.press(Keys.ARROW_DOWN, Keys.ENTER);
    browser.awaitState("half");
    browser.type("#to", "cas");
    browser.awaitText("#to-offers", "Cash machine · Mühlweg, Nordau");
    assertThat(browser.text("#to-offers")).contains("Cash machine · Mühlweg, Südwil");
    browser.click("#to-offers li");
    browser.awaitState("ok");

    open("from=muhlweg&to=Nordau", "unknown_place");
    assertThat(browser.text("#meant small").split("\\|", -1))
        .containsExactlyInAnyOrder("Street · Südwil", "Street · Nordau");
    browser.click("#meant button");
    browser.awaitState("ok");
    open("from=Atlantis", "unknown_place");
    assertThat(browser.text("#notice-text")).startsWith("Nothing here is called");
  }

  @Test
  void aClickedEndShowsItsStreetAndKeepsItsPoint() throws Exception {
    open("to=Nordau&area=47.005,8.995,47.015,9.015", "half");
    Point middle = browser.middle("#map");
    browser.pointAt(middle).click().perform();
    browser.awaitValue("#from", "Mühlweg, Südwil");
    browser.click("#swap");
    browser.awaitValue("#to", "Mühlweg, Südwil");
    browser.awaitValue("#from", "Nordau");
    assertThat(browser.driver.getCurrentUrl()).contains("from=Nordau&to=47.0");
  }

  @Test
  void directionsLeadToTheMapAndShutRoadsAreWarnedOf() throws Exception {
    open("from=Mitto&to=Nordau&category=atm&depart=2026-12-18T23:00", "ok");
    assertThat(browser.text("#address")).isEqualTo("Mühlweg, Nordau");
    assertThat(browser.text("#cautions")).contains("Mühlweg");
    browser.click("#steps-title");
    assertThat(browser.text("#turns li:nth-child(2)")).contains("right", "Mühlweg");
    browser.click("#turns li:nth-child(2) button");
    browser.await("/area=47\\.08[78]\\d*,8\\.99\\d*,47\\.09[12]/.test(location.hash)");
  }

  @Test
  void aWaypointIsTypedOrClickedAndTheStopCanGo() throws Exception {
    open("from=Sudwil&to=Mitto&category=atm", "ok");
    browser.click("#more");
    browser.click("#pass");
    browser.press("Nordau", Keys.ENTER);
    browser.awaitText("#visits .name", "At the stop|Nordau|Arrive");
    browser.open(browser.driver.getCurrentUrl(), "ok");
    assertThat(browser.value("#place2")).isEqualTo("Nordau");
    browser.click("#wishes .remove");
    browser.awaitText("#store-caption", "No stop");
    assertThat(browser.text("#beer-way")).endsWith("16.7 km");

    open(ENDS + "&category=atm&place2=&area=47.005,8.995,47.015,9.015", "ok");
    browser.pointAt(browser.middle("#map")).click().perform();
    browser.awaitValue("#place2", "Mühlweg, Südwil");
    assertThat(browser.value("#to")).isEqualTo("Nordau");
  }

  @Test
  void aRangeShowsTheChargeAtEachStop() throws Exception {
    open(CHARGING, "ok");
    browser.click("#more");
    browser.type("#range", "5", Keys.ENTER);
    browser.awaitText(VISITS, "Slow Plug|Fast Plug");
    assertThat(browser.text(".charge"))
        .containsSubsequence("1.66 km (33%)", "leave full", "552 m (11%)");
    assertThat(browser.text("#add-why")).contains("chosen for you");
    browser.awaitText("#power-choice", "Count charging time");
    browser.click("#power");
    browser.awaitText(".charge", "at 150 kW");

    open(CHARGING + "&range=4", "no_store");
    browser.awaitText("#notice", "needs a range of 4.5 km");
    browser.click("#remedy");
    browser.awaitText(VISITS, "Slow Plug|Fast Plug");
    open(CHARGING + "&range=5&start_range=1", "no_store");
    assertThat(browser.text("#remedy")).isEqualTo("Start with a full range");
    browser.click("#remedy");
    browser.awaitText(VISITS, "Slow Plug|Fast Plug");
    open(CHARGING + "&range=20", "ok");
    assertThat(browser.text("#store-caption")).isEqualTo("No stop is needed");
  }

  @Test
  void aConditionIsBuiltFromWhatTheStoresHave() throws Exception {
    open(CHARGING, "ok");
    assertThat(browser.text("#stops bdi")).contains("Slow Plug", "Fast Plug");
    browser.click("#more");
    Served.await("the attributes", () -> browser.options("#attribute").contains("Power"));
    browser.click("#attribute option[value=power]");
    browser.click("#operator option[value='>=']");
    browser.type("#value", "100", Keys.ENTER);
    Served.await("one stop", () -> browser.text("#stops bdi").equals("Fast Plug"));
    assertThat(browser.text("#conditions")).isEqualTo("Power at least 100 ×");
    browser.click("#conditions button");
    browser.awaitText("#stops", "Slow Plug");

    open(CHARGING + "&where=colour%3Dred&reach=600", "error");
    browser.click("#remedy");
    browser.awaitState("ok");
    assertThat(browser.driver.getCurrentUrl()).contains("reach=600").doesNotContain("where");
  }

  @Test
  void theCorridorGrowsWithTheDetour() throws Exception {
    open(ENDS + "&area=47.005,8.995,47.015,9.015", "ok");
    String shaded =
        """
        [...document.querySelectorAll('.leaflet-corridor-pane canvas')].map(canvas =>
          canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data
            .filter(Boolean).length)[0] ?? 0""";
    browser.click("#more");
    browser.type("#corridor", "0", Keys.ENTER);
    browser.await(shaded);
    double narrow = browser.number(shaded);
    browser.type("#corridor", "30", Keys.ENTER);
    Served.await("the side streets", () -> browser.number(shaded) > 1.05 * narrow);
    browser.type("#corridor", Keys.ENTER);
    Served.await("no corridor", () -> browser.number(shaded) == 0);
  }

  @Test
  void anotherNetworkKeepsTheTrip() throws Exception {
    open(CHARGING.replace("charging_station", "atm"), "ok");
    assertThat(browser.text("#direct-way")).doesNotContain(" h ");
    browser.click("#profile option[value=foot]");
    browser.awaitText("#direct-way", "2 h ");
    assertThat(browser.find("#gpx").getDomAttribute("href")).contains("profile=foot");
    browser.open(browser.driver.getCurrentUrl(), "ok");
    assertThat(browser.value("#profile")).isEqualTo("foot");

    open(ENDS + "&profile=boat", "error");
    browser.click("#remedy");
    browser.awaitState("ok");
  }

  @Test
  void changesWhileServingAreCountedAndSpareWhatIsBeingTyped() throws Exception {
    Path closed = Files.writeString(folder.resolve("closed.csv"), "");
    Server.Network town =
        new Server.Network(
            "town",
            Served.TOWN,
            Served::town,
            List.of(),
            List.of(new Server.ChangeFile(closed, () -> new Changes().closeStores(closed))));
    try (Served live = new Served(town)) {
      browser.open(live.server.address() + "#from=station&to=home&category=pub&place2=", "ok");
      assertThat(browser.text("#profile")).as("a choice of one network").isEmpty();
      browser.type("#place2", "fa");
      Files.writeString(closed, "id\nmill\n");
      Served.await("the change", () -> live.get("/page/network").at("/stores").equals("10"));
      browser.driver.executeScript("document.querySelector('.whole').click()");
      browser.awaitText("#store", "The Drawbridge");
      assertThat(browser.text("#network")).contains("10\u00a0stores");
      assertThat(browser.options("#category")).contains("Pub (4)");
      browser.press("rm", Keys.ENTER);
      browser.awaitLink("place2=farm");
    }
  }
}
