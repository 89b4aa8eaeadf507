package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

/**
 * The page, used as a visitor would use it. Every build runs the main path and the test of markup.
 */
@Tag("browser")
class PageTest {
  private static final String TRIP = "#from=station&to=home&category=pub";
  private static final String VISITS = "#visits strong";
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir static Path folder;
  private static Browser browser;
  private static Served town;

  /** Here and not ahead of all, so that each test is reported as skipped. */
  @BeforeEach
  void start() throws Exception {
    if (browser == null) {
      browser = Browser.chromium(folder);
      town = Served.of(Served.town());
    }
    browser.resize(1100, 720);
    browser.driver.get("about:blank");
    browser.complaints();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      town.close();
    }
  }

  @Test
  void clickDragChooseShareAndDownload() throws Exception {
    browser.open(town.server.address(), "empty");
    assertThat(browser.text("#notice")).contains("Click the map");
    Point station = browser.labelled("station");
    Point home = browser.labelled("home");
    Point farm = browser.labelled("farm");
    browser.awaitRoadAt(farm);
    browser.pointAt(station).click().perform();
    browser.awaitState("half");
    browser.pointAt(home).click().perform();
    browser.awaitText("#store", "Hospital Pharmacy");
    assertThat(browser.text("#detour")).contains("no detour");

    browser.find("#category option[value=pub]").click();
    browser.awaitText("#store", "The Jolly Miller");
    assertThat(browser.text("#detour, #ways dd")).isEqualTo("Detour: 302 (+15%)|2,341|2,039");
    assertThat(browser.find("path.beer-way").getDomAttribute("d").split("L")).hasSizeGreaterThan(6);
    assertThat(browser.find("path.direct-way").getDomAttribute("d").split("L"))
        .hasSizeBetween(5, 8);

    browser
        .pointAt(home)
        .clickAndHold()
        .moveByOffset(5, 5)
        .moveToLocation(farm.x, farm.y)
        .perform();
    // The route follows with the button still down.
    browser.await("document.querySelector('#path').textContent.endsWith('farm')");
    new Actions(browser.driver).release().perform();
    browser.awaitText("#ways dd", "2,679|2,319");

    browser.click("#stops li:nth-child(4) button");
    browser.awaitText("#store", "The Cider Press");
    browser.awaitLink("via=orchard");
    String near = browser.driver.getCurrentUrl();
    browser.find(".leaflet-control-zoom-out").click();
    Served.await("the zoom", () -> browser.labelled("farm").x < farm.x - 100);
    Served.await("the link", () -> !browser.driver.getCurrentUrl().equals(near));
    String link = browser.driver.getCurrentUrl();
    browser.open(link, "ok");
    assertThat(browser.text("#store")).isEqualTo("The Cider Press");
    assertThat(browser.value("#category")).isEqualTo("pub");
    assertThat(browser.labelled("farm").x).isLessThan(farm.x - 100);

    assertThat(download("gpx")).contains("The Cider Press", "<trkpt");
    assertThat(browser.complaints()).isEmpty();
  }

  private static String download(String format) throws Exception {
    Path file = folder.resolve("beerpath." + format);
    Files.deleteIfExists(file);
    browser.find("#" + format).click();
    Served.await("the download", () -> Files.exists(file) && Files.size(file) > 0);
    return Files.readString(file);
  }

  @Test
  @Tag("slow")
  void stopsAreAddedReorderedAndRemovedAndTheLinkRestoresThem() throws Exception {
    browser.open(town.server.address() + TRIP, "ok");
    assertThat(browser.text("#leaving")).as("hours need seconds").isEmpty();
    browser.click("#add");
    browser.awaitText(VISITS, "The Jolly Miller|Abbey Apothecary");
    browser.click("#add");
    browser.click("#category3 option[value=bakery]");
    browser.awaitText(VISITS, "The Jolly Miller|Abbey Apothecary|The Early Loaf");
    assertThat(browser.text("#beer-way")).isEqualTo("2,661");
    assertThat(browser.text("#map .rank")).isEqualTo("1|2|3");

    browser.click("#wishes li:nth-child(3) .up");
    browser.press(Keys.ENTER); // the focus went with the stop
    browser.awaitText(VISITS, "The Early Loaf|The Drawbridge|");
    browser.click("#any-order");
    browser.awaitText("#beer-way", "2,661");
    browser.await("location.hash.includes('any_order')");
    browser.open(browser.driver.getCurrentUrl(), "ok");
    assertThat(browser.text("#beer-way")).isEqualTo("2,661");
    assertThat(browser.value("#category") + browser.value("#category3"))
        .isEqualTo("bakerypharmacy");
    String[] stores = browser.text(VISITS).split("\\|", -1);
    assertThat(stores).hasSize(3);
    assertThat(download("gpx")).containsSubsequence(stores);
    assertThat(download("geojson")).contains(stores);

    browser.click("#add");
    browser.click("#category4 option[value=bakery]");
    browser.awaitText("#map .rank", "3,4"); // one store serves both
    browser.click("#add");
    assertThat(browser.find("#add").isEnabled()).as("a sixth stop in any order").isFalse();
    for (int stops = 5; stops > 1; stops--) {
      browser.click("#wishes li:nth-child(2) .remove");
    }
    browser.awaitText("#store", "The Early Loaf");
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  @Tag("slow")
  void aTimeOfLeavingShowsArrivalsWaitsAndClosedStores() throws Exception {
    try (Served served = Served.timedTown()) {
      String errand =
          served.server.address() + "#from=station&to=home&category=pharmacy&category2=pub";
      browser.open(errand + "&depart=2026-12-18T16:40", "ok");
      assertThat(browser.text(VISITS)).isEqualTo("Owl Pharmacy|The Jolly Miller");
      assertThat(browser.text("#visits .time")).isEqualTo("16:40|16:44|16:57|17:21");
      assertThat(browser.text("#visits small"))
          .isEqualTo("pharmacy · closes 18:00|pub · wait 3 min · open 17:00–23:00");
      browser.awaitText(".label.closed", "The Wet Otter");
      assertThat(browser.value("#depart")).isEqualTo("2026-12-18T16:40");

      browser.driver.get(errand + "&depart=2026-12-25T19:00");
      browser.awaitText(VISITS, "Hospital Pharmacy");
      browser.awaitText(".label.closed", "Owl Pharmacy");

      browser.click("#more");
      browser.find("#reach").sendKeys("1", Keys.ENTER);
      browser.awaitText("#notice", "No first stop in reach");
      browser.await("location.hash.includes('reach=60')");
      browser.click("#remedy");
      browser.awaitState("ok");

      browser.emulate("setTimezoneOverride", Map.of("timezoneId", "Asia/Kathmandu"));
      LocalTime before = LocalTime.now(ZoneId.of("Asia/Kathmandu")).truncatedTo(ChronoUnit.MINUTES);
      browser.click("#when option[value=now]");
      browser.await("location.hash.includes('depart=now')");
      browser.open(browser.driver.getCurrentUrl(), "ok");
      assertThat(browser.text("#visits li:first-child .time"))
          .isIn(before.toString(), before.plusMinutes(1).toString());
      browser.click("#when option[value='']");
      browser.await("!document.querySelector('.label.closed, path.closed')");
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void aStoreFoundByNameBecomesAStop() throws Exception {
    browser.open(town.server.address() + "#category=pharmacy&category2=pub", "empty");
    browser.find("#name").sendKeys("brewery");
    browser.awaitText("#found", "No store");
    browser.find("#name").sendKeys(Keys.ESCAPE, "PRÉSS cid", Keys.ENTER);
    browser.awaitText("#wishes li:nth-child(2) .chosen", "The Cider Press");
    browser.find("#from").sendKeys("station", Keys.TAB, "home", Keys.ENTER);
    browser.awaitText(VISITS, "Owl Pharmacy|The Cider Press");
    browser.find("#name").sendKeys("loaf");
    browser.awaitText("#found", "The Early Loaf");
    browser.press(Keys.ARROW_DOWN, Keys.ENTER);
    browser.awaitText(VISITS, "Owl Pharmacy|The Cider Press|The Early Loaf");
    browser.await("location.hash.includes('via3=bakery')");
    browser.open(browser.driver.getCurrentUrl(), "ok");
    browser.awaitText(".chosen", "The Cider Press ×|The Early Loaf ×");
    browser.click(".chosen:not([hidden])");
    browser.await("!document.querySelector('#visits').textContent.includes('Cider')");
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  @Tag("slow")
  void directionsNameTheStreetsAndTheirLengths() throws Exception {
    // A thousandth of a degree of latitude is 111 m.
    Path map =
        Files.writeString(
            folder.resolve("streets.osm"),
            """
            <osm version="0.6">
              <node id="1" lat="50.000" lon="10"/>
              <node id="2" lat="50.001" lon="10">
                <tag k="amenity" v="pub"/><tag k="name" v="The Anchor"/>
              </node>
              <node id="3" lat="50.003" lon="10"/>
              <way id="1">
                <nd ref="1"/><nd ref="2"/>
                <tag k="highway" v="residential"/><tag k="name" v="&lt;b&gt;Mill Lane"/>
              </way>
              <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
            </osm>
            """);
    try (Served served = Served.of(Router.open(map))) {
      browser.open(served.server.address() + "#from=50,10&to=50.003,10", "ok");
      browser.click("#steps-title");
      assertThat(browser.text("#turns button > *"))
          .containsSubsequence("<b>Mill Lane", "|111 m|", "The Anchor", "|222 m|");
    }
  }

  @Test
  @Tag("slow")
  void worksByKeyboardAlone() throws Exception {
    browser.open(town.server.address(), "empty");
    browser.press(Keys.TAB, "station", Keys.TAB, "home", Keys.ENTER);
    browser.awaitText("#store", "Hospital Pharmacy");
    tabTo("#stops li:nth-child(2) button");
    browser.press(Keys.ENTER);
    browser.awaitText("#store", "Owl Pharmacy");
    assertThat(browser.text("#stops :focus")).contains("Owl Pharmacy");
    tabTo("#map");
    assertThat(browser.text("#keys")).contains("Arrows pan");
    browser.press("a");
    browser.await("!document.querySelector('#path').textContent.startsWith('station')");
    tabTo("#map .badge.to");
    browser.press(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
    browser.await("/^49\\.84\\d+,10\\.61/.test(document.querySelector('#to').value)");
    assertThat(browser.complaints()).isEmpty();
  }

  private static void tabTo(String selector) {
    for (int tabs = 0; !browser.is("document.activeElement.matches('" + selector + "')"); tabs++) {
      assertThat(tabs).as("tabs to " + selector).isLessThan(20);
      browser.press(Keys.TAB);
    }
  }

  @Test
  @Tag("slow")
  void fitsAPhone() throws Exception {
    browser.resize(360, 700);
    browser.open(town.server.address() + TRIP + "&category2=bakery&via2=bakery", "ok");
    assertThat(browser.is("[document.body, panel].every(e => e.scrollWidth <= 360)")).isTrue();
    assertThat(browser.find("#map").getRect().height).isGreaterThan(300);
    for (String selector : new String[] {"#detour", "#map .badge.from", "#map .badge.to"}) {
      Rectangle box = browser.find(selector).getRect();
      assertThat(box.x).isBetween(0, 360 - box.width);
      assertThat(box.y).isBetween(0, 700 - box.height);
    }
  }

  @Test
  void planarCoordinatesWorkAndMarkupStaysText() throws Exception {
    Router plane =
        Served.network(
            folder,
            "west,east,10\neast,%1$s,2\n".formatted(MARKUP),
            "id,name,category\n%1$s,%1$s,%1$s\n".formatted(MARKUP),
            "id,x,y\nwest,5000,300\neast,6000,300\n%s,6000,700\n".formatted(MARKUP));
    try (Served served = Served.of(plane)) {
      browser.open(served.server.address(), "empty");
      Point west = browser.labelled("west");
      Point middle = new Point((west.x + browser.labelled("east").x) / 2, west.y);
      Point store = browser.labelled(MARKUP);
      assertThat(store.y).isLessThan(west.y);
      browser.awaitRoadAt(middle);
      browser.pointAt(store).perform();
      browser.awaitText(".leaflet-tooltip", MARKUP);
      browser.pointAt(middle).click().moveToLocation(west.x, west.y).click().perform();
      browser.awaitState("ok");
      assertThat(browser.value("#from")).matches("5(49|50)\\d(\\.\\d)?,(29|30)\\d(\\.\\d)?");
      for (String part : new String[] {"#store", "#stops", ".label.taken", "#category"}) {
        assertThat(browser.text(part)).contains(MARKUP);
      }
      assertThat(browser.text("#gpx")).isEmpty();
      browser.find("#to").sendKeys(MARKUP, Keys.ENTER);
      browser.awaitText("#notice", "west" + MARKUP);
      assertThat(browser.is("document.querySelector('img[src=x]')")).isFalse();
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void aCircleIsDrawnAndEachLackOfARouteSaysWhatToDo() throws Exception {
    try (Served served = Served.of(Served.islands(folder))) {
      browser.open(served.server.address() + "#from=a", "half");
      Point b = browser.labelled("b");
      browser.awaitRoadAt(b);
      Rectangle map = browser.find("#map").getRect();
      Point inside = new Point((b.x + map.x + map.width / 2) / 2, (b.y + map.height / 2) / 2);
      browser.pointAt(inside).click().perform();
      browser.awaitText("#ways dd", "5|1");
      assertThat(browser.value("#to")).isEqualTo("b");
      browser.driver.get(served.server.address() + "#from=a&to=e");
      browser.awaitState("unreachable");
      assertThat(browser.text("#notice")).contains("Move either end");
      browser.driver.get(served.server.address() + "#from=d&to=e");
      browser.awaitState("no_store");
      assertThat(browser.text("#notice, #ways dd")).contains("Move an end", "none|4");
      assertThat(browser.complaints()).isEmpty();
      browser.driver.get(served.server.address() + "#from=a&to=b&category=gone");
      browser.awaitState("error");
      browser.find("#remedy").click();
      browser.awaitText("#store", "The Anchor");
    }
  }

  @Test
  @Tag("slow")
  void aNewLinkIsKeptThoughTheOldOneWasStillToBeWritten() throws Exception {
    browser.open(town.server.address() + TRIP, "ok");
    // Holds back the page's timers, and runs them before it has heard of the new link.
    browser.driver.executeScript(
        """
        const [timer, due] = [setTimeout, []];
        window.setTimeout = task => due.push(task);
        dispatchEvent(new Event('hashchange'));
        window.setTimeout = timer;
        location.hash = '#from=station&to=farm&category=pub';
        due.forEach(task => task());""");
    assertThat(browser.driver.getCurrentUrl()).contains("to=farm");
    browser.await("document.querySelector('#path').textContent.endsWith('farm')");
  }

  @Test
  @Tag("slow")
  void aLinkGivenWhileTheNetworkLoadsIsFollowed() throws Exception {
    CompletableFuture<Boolean> held = new CompletableFuture<>();
    try (Served served =
        Served.of(Served.town(), b -> b.wrap(Served.holding("/page/network", held)))) {
      browser.open(served.server.address() + TRIP, "loading");
      browser.driver.get(served.server.address() + "#from=station&to=farm");
      held.complete(true);
      browser.awaitState("ok");
      assertThat(browser.value("#to")).isEqualTo("farm");
    }
  }

  @Test
  @Tag("slow")
  void aNetworkThatOutlastsTheTimeLimitIsWaitedFor() throws Exception {
    AtomicInteger asked = new AtomicInteger();
    UnaryOperator<Routes.Endpoint> lateOnce =
        usual ->
            exchange -> {
              if (exchange.path().equals("/page/network") && asked.incrementAndGet() == 1) {
                throw new CancellationException();
              }
              return usual.apply(exchange);
            };
    try (Served served = Served.of(Served.town(), b -> b.wrap(lateOnce))) {
      browser.open(served.server.address() + TRIP, "ok");
      assertThat(asked).hasValueGreaterThan(1);
      assertThat(browser.text("#store")).contains("The Jolly Miller");
    }
  }

  @Test
  @Tag("slow")
  void anyOtherGraphGetsAFormThatShowsLoadingAndALostServer() throws Exception {
    Router complete =
        Served.network(folder, "a,b,1\na,c,2\na,d,9\nb,c,9\nb,d,3\nc,d,4\n", "id\nc\n", "");
    CompletableFuture<Boolean> held = new CompletableFuture<>();
    Served served = Served.of(complete, b -> b.wrap(Served.holding("/page/trip", held)));
    try (served) {
      browser.open(served.server.address(), "loading");
      browser.awaitText("#notice", "Finding the way");
      held.complete(true);
      browser.awaitText("#notice", "Type the ids");
      assertThat(browser.find("#map").isDisplayed()).isFalse();
      browser.find("#from").sendKeys("a", Keys.TAB, "d", Keys.ENTER);
      browser.awaitText("#path li", "a|c|d");
    }
    browser.find("#swap").click();
    browser.awaitText("#notice", "still running");
    try (Served again = Served.of(complete, b -> b.listen("127.0.0.1", served.port()))) {
      browser.find("#remedy").click();
      browser.awaitText("#path li", "d|c|a");
      assertThat(again.log).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void aBackgroundHasItsCreditAndThePageFollowsANewFile() throws Exception {
    AtomicInteger fetched = new AtomicInteger();
    Path file = folder.resolve("town.beer");
    Served.town().save(file);
    try (Served maps =
            Served.of(
                Served.town(),
                b ->
                    b.wrap(
                        Served.answering(
                            "/tile/",
                            exchange -> {
                              fetched.incrementAndGet();
                              return exchange.reply("image/svg+xml", Assets.read("page/icon.svg"));
                            })));
        Served served =
            new Served(
                file,
                () -> Router.open(file),
                b -> b.background(maps.server.address() + "tile/{z}/{x}/{y}", MARKUP))) {
      browser.open(served.server.address() + TRIP + "&background=off", "ok");
      assertThat(fetched).hasValue(0);
      browser.find("#background").click();
      browser.await("document.querySelector('.backdrop img.leaflet-tile-loaded')");
      assertThat(browser.text(".leaflet-control-attribution")).isEqualTo(MARKUP);

      Served.town().update(new Changes().closeStore("mill")).save(file);
      Served.await("the switch", () -> !served.log.isEmpty());
      browser.find(".leaflet-control-zoom-in").click();
      browser.awaitText("#store", "The Drawbridge");
      assertThat(browser.text("#network")).contains("10\u00a0stores");
      assertThat(browser.complaints()).isEmpty();
    }
  }
}
