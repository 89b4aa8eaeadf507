package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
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

/** The page, used as a visitor would use it. */
@Tag("browser")
class PageTest {
  private static final String TRIP = "#from=station&to=home&category=pub";
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir static Path folder;
  private static Browser browser;
  private static Served town;

  /** Here and not ahead of all, so that each test is reported as skipped. */
  @BeforeEach
  void start() throws Exception {
    if (browser == null) {
      browser = new Browser(folder);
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
    browser.find(".leaflet-control-zoom-out").click();
    browser.await("/via=orchard&view=13/.test(location.hash)");
    String link = browser.driver.getCurrentUrl();
    browser.open(link, "ok");
    assertThat(browser.text("#store")).isEqualTo("The Cider Press");
    assertThat(browser.value("#category")).isEqualTo("pub");
    assertThat(browser.labelled("farm").x).isLessThan(farm.x - 100);

    browser.find("#gpx").click();
    Path gpx = folder.resolve("beerpath.gpx");
    Served.await("the download", () -> Files.exists(gpx) && Files.size(gpx) > 0);
    assertThat(gpx).content().contains("The Cider Press", "<trkpt");
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void worksByKeyboardAlone() throws Exception {
    browser.open(town.server.address(), "empty");
    press(Keys.TAB, "station", Keys.TAB, "home", Keys.ENTER);
    browser.awaitText("#store", "Hospital Pharmacy");
    tabTo("#stops li:nth-child(2) button");
    press(Keys.ENTER);
    browser.awaitText("#store", "Owl Pharmacy");
    assertThat(browser.text("#stops :focus")).contains("Owl Pharmacy");
    tabTo("#map");
    assertThat(browser.text("#keys")).contains("Arrows pan");
    press("a");
    browser.await("!document.querySelector('#path').textContent.startsWith('station')");
    tabTo("#map .badge.to");
    press(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
    browser.await("/^49\\.84\\d+,10\\.61/.test(document.querySelector('#to').value)");
    assertThat(browser.complaints()).isEmpty();
  }

  private static void press(CharSequence... keys) {
    new Actions(browser.driver).sendKeys(keys).perform();
  }

  private static void tabTo(String selector) {
    for (int tabs = 0; !browser.is("document.activeElement.matches('" + selector + "')"); tabs++) {
      assertThat(tabs).as("tabs to " + selector).isLessThan(20);
      press(Keys.TAB);
    }
  }

  @Test
  void fitsAPhone() throws Exception {
    browser.resize(360, 700);
    browser.open(town.server.address() + TRIP, "ok");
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
  void anyOtherGraphGetsAFormThatShowsLoadingAndALostServer() throws Exception {
    Router complete =
        Served.network(folder, "a,b,1\na,c,2\na,d,9\nb,c,9\nb,d,3\nc,d,4\n", "id\nc\n", "");
    CountDownLatch held = new CountDownLatch(1);
    Served served =
        Served.of(
            complete,
            b -> b.moreRoutes(routes -> routes.before("/page/trip", context -> held.await())));
    try (served) {
      browser.open(served.server.address(), "loading");
      browser.awaitText("#notice", "Finding the way");
      held.countDown();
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
  void aBackgroundHasItsCreditAndThePageFollowsANewFile() throws Exception {
    AtomicInteger fetched = new AtomicInteger();
    Path file = folder.resolve("town.beer");
    Served.town().save(file);
    try (Served maps =
            Served.of(
                Served.town(),
                b ->
                    b.moreRoutes(
                        routes ->
                            routes.get(
                                "/tile/*",
                                context -> {
                                  fetched.incrementAndGet();
                                  Replies.send(
                                      context, "image/svg+xml", Assets.read("page/icon.svg"));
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
