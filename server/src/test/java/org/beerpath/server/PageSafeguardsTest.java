package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;

/** Nothing that the visitor planned is lost without a word, and the answer is always in view. */
class PageSafeguardsTest extends PageVisit {
  private static final String ENDS = "from=station&to=home";
  private static final String TRIP = ENDS + "&category=pub";
  private static final String TO_THE_FARM = "from=station&to=farm&category=pub";
  private static final String MARKS = "#map .badge, #map .rank.taken";
  private static final String PARIS = "48.8566,2.3522";

  @Override
  Served serve() throws Exception {
    return Served.timedTown();
  }

  @Test
  void backUndoesEachChangeADragAndClear() throws Exception {
    open(TRIP, "ok");
    browser.click("#category option[value=bakery]");
    browser.awaitText("#store", "The Early Loaf");
    Point farm = browser.labelled("farm");
    browser
        .pointAt(browser.middle("#map .badge.to"))
        .clickAndHold()
        .moveByOffset(4, 4) // still at its vertex, so no change yet
        .moveByOffset(20, 20)
        .pause(300)
        .moveToLocation(farm.x, farm.y)
        .release()
        .perform();
    browser.awaitValue("#to", "farm");
    browser.click("#clear");
    browser.awaitState("empty");

    browser.driver.navigate().back();
    browser.awaitValue("#to", "farm");
    browser.driver.navigate().back();
    browser.awaitValue("#to", "home");
    assertThat(browser.value("#category")).isEqualTo("bakery");
    browser.driver.navigate().back();
    browser.awaitText("#store", "The Jolly Miller");
    browser.driver.navigate().forward();
    browser.awaitText("#store", "The Early Loaf");
  }

  @Test
  void aLinkShowsTheSameAreaWithoutAMoveAndOnAPhone() throws Exception {
    open("category=pub", "empty");
    Point station = browser.labelled("station");
    Point farm = browser.labelled("farm");
    browser.pointAt(station).click().moveToLocation(farm.x, farm.y).click().perform();
    browser.awaitLink("to=farm");
    String link = browser.driver.getCurrentUrl();
    browser.open(link, "ok");
    assertThat(browser.labelled("station").x).isBetween(station.x - 2, station.x + 2);
    assertThat(browser.labelled("farm").x).isBetween(farm.x - 2, farm.x + 2);
    holdAPhone();
    browser.open(link, "ok");
    browser.awaitInSight(MARKS);
  }

  @Test
  void aLinkOfTheLastReleaseKeepsItsView() throws Exception {
    open(TRIP + "&view=17/49.85/10.6", "ok");
    browser.await("/area=49\\.84[78]\\d*,10\\.59[56]\\d*,49\\.85[12]/.test(location.hash)");
  }

  @Test
  void aStoreFromTheSearchIsAddedOrTheLimitIsStated() throws Exception {
    open(TRIP + "&via=castle", "ok");
    browser.type("#name", "loaf", Keys.ENTER);
    browser.awaitText(VISITS, "The Drawbridge|The Early Loaf");
    browser.type("#name", "cider", Keys.ENTER);
    browser.awaitText(VISITS, "The Drawbridge|The Early Loaf|The Cider Press");

    StringBuilder full = new StringBuilder(TRIP);
    for (int stop = 2; stop <= 8; stop++) {
      full.append("&category").append(stop).append("=pub");
    }
    open(full.toString(), "ok");
    assertThat(browser.find("#add").isEnabled()).isFalse();
    assertThat(browser.text("#add-why")).isEqualTo("A trip has up to 8 stops.");
    browser.type("#name", "loaf", Keys.ENTER);
    browser.awaitText("#said", "The Early Loaf was not added. A trip has up to 8 stops.");
    browser.awaitInSight("#said");
    assertThat(browser.driver.getCurrentUrl()).contains("category8=pub").doesNotContain("bakery");
  }

  @Test
  void aClickOnAStopsNumberPinsThatStop() throws Exception {
    open(TRIP + "&category2=pharmacy&via2=hospital&category3=pub", "ok");
    browser.awaitText("#map .rank", "3");
    String pub = browser.text(VISITS).split("\\|", -1)[2];
    browser.driver.executeScript(
        "[...document.querySelectorAll('#map .rank')].find(e => e.innerText === '3').click()");
    browser.awaitText("#wishes li:nth-child(3) .chosen", pub);
    assertThat(browser.text("#wishes li:nth-child(1) .chosen")).isEmpty();
  }

  @Test
  void onlyAnUnknownStoreIsReleased() throws Exception {
    open(TRIP + "&via=gone&category2=pharmacy&via2=abbey&depart=2026-12-18T17:00", "error");
    assertThat(browser.text("#notice")).contains("“gone”", "Use any store");
    browser.click("#remedy");
    browser.awaitText(VISITS, "|Abbey Apothecary");
    assertThat(browser.driver.getCurrentUrl())
        .contains("category=pub&category2=pharmacy&via2=abbey&depart=2026-12-18T17:00");
  }

  @Test
  void aClickSetsTheEndThatIsMissing() throws Exception {
    open("from=nowhere&to=home", "unknown_place");
    browser.click(".whole");
    browser.pointAt(browser.labelled("farm")).click().perform();
    browser.awaitValue("#from", "farm");
    assertThat(browser.value("#to")).isEqualTo("home");

    open("", "empty");
    Point farm = browser.labelled("farm");
    browser.type("#from", "station");
    browser.pointAt(farm).click().perform();
    browser.awaitValue("#to", "farm");
    assertThat(browser.value("#from")).isEqualTo("station");
  }

  @Test
  void theAnswerAndTheLinkFollowTheForm() throws Exception {
    open(TRIP + "&depart=2026-12-18T17:00", "ok");
    browser.type("#to", "farm", Keys.TAB);
    browser.awaitLink("to=farm");
    browser.await("document.querySelector('#path').textContent.endsWith('farm')");
    browser.find("#depart").sendKeys(Keys.BACK_SPACE);
    browser.await("!location.hash.includes('depart') && document.querySelector('#visits').hidden");
  }

  @Test
  void onAPhoneFindShowsTheAnswerOrTheError() throws Exception {
    holdAPhone();
    open(TRIP + "&category2=bakery&category3=pharmacy", "ok");
    browser.type("#to", "farm");
    browser.click("#find");
    browser.awaitInSight("#detour");
    browser.type("#to", "nowhere");
    browser.click("#find");
    browser.awaitState("unknown_place");
    browser.awaitInSight("#notice-title");

    browser.click("#more");
    browser.awaitText("#gist", "B is not on the network");
    browser.click("#gist");
    browser.awaitInSight("#notice-title");
  }

  @Test
  void aPointFarAwayNeverLeavesTheMapBlank() throws Exception {
    open("", "empty");
    browser.type("#from", PARIS, Keys.ENTER);
    browser.awaitState("unknown_place");
    browser.click("#clear");
    browser.awaitState("empty");
    browser.awaitRoadAt(browser.labelled("farm"));

    open("area=48.8,2.3,48.9,2.4", "empty");
    Point farm = browser.labelled("farm");
    browser.awaitRoadAt(farm);
    open("area=49.849,10.599,49.851,10.601", "empty");
    browser.click(".whole");
    Served.await("the whole town", () -> browser.labelled("farm").equals(farm));
  }

  @Test
  void aRankedStopOffTheScreenIsBroughtIntoView() throws Exception {
    open(TO_THE_FARM + "&area=49.849,10.599,49.851,10.601", "ok");
    browser.click("#stops li:nth-child(4) button");
    browser.awaitText("#store", "The Cider Press");
    browser.awaitInSight(MARKS);
  }

  @Test
  void aDoubleClickIsOneActionAndZoomsTheMap() throws Exception {
    browser.resize(1100, 900);
    open(TO_THE_FARM, "ok");
    browser.doubleClick(browser.middle("#stops li:nth-child(4) button"));
    browser.awaitText("#store", "The Cider Press");
    assertThat(browser.driver.getCurrentUrl()).contains("via=orchard");

    open(TRIP + "&category2=bakery&category3=pharmacy", "ok");
    browser.doubleClick(browser.middle("#wishes .remove"));
    assertThat(browser.driver.getCurrentUrl()).contains("category=bakery&category2=pharmacy");

    open("", "empty");
    Point farm = browser.labelled("farm");
    browser.awaitLink("area=");
    String before = browser.driver.getCurrentUrl();
    browser.pointAt(farm).doubleClick().pause(600).perform();
    Served.await("the zoom", () -> !browser.driver.getCurrentUrl().equals(before));
    assertThat(browser.value("#from") + browser.value("#to")).isEmpty();
  }

  @Test
  void unknownHoursAreSaidToCountAsOpenAndCanBeRuledOut() throws Exception {
    open("from=playground&to=playground&category=charger&depart=2026-12-18T03:00", "ok");
    assertThat(browser.text("#store")).isEqualTo("Playground Car Park");
    assertThat(browser.text("#visits")).contains("hours unknown, so taken as open");
    browser.click("#known-only");
    browser.awaitText("#store", "Depot Fast Charger");
    assertThat(browser.text("#known-only")).isEmpty();
    browser.click("#known-hours");
    browser.awaitText("#store", "Playground Car Park");
  }

  @Test
  void onAPhoneAStopAtAnEndCanBeRead() throws Exception {
    holdAPhone();
    open("from=mill&to=bakery&category=pub&category2=bakery", "ok");
    browser.awaitText("#map .rank", "1|2");
    browser.awaitInSight(MARKS);
  }

  @Test
  void tabReachesOnlyWhatCanBeUsed() throws Exception {
    open(TRIP, "ok");
    browser.await("document.querySelectorAll('.leaflet-places-pane .leaflet-interactive').length");
    browser.find("#name").click();
    List<String> reached = new ArrayList<>();
    while (!reached.contains("Show the whole network") && reached.size() < 20) {
      browser.press(Keys.TAB);
      String name = "document.activeElement.ariaLabel ?? document.activeElement.textContent";
      reached.add(String.valueOf(browser.driver.executeScript("return " + name)));
    }
    assertThat(reached)
        .containsExactly("Map", "A", "B", "Zoom in", "Zoom out", "Show the whole network");
  }
}
