package org.beerpath.server;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium or Firefox from the PATH, which can reach nothing but loopback. */
final class Browser implements AutoCloseable {
  /** Selenium warns of DevTools versions that these tests do not use. Held, or it is collected. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  static {
    SELENIUM.setLevel(Level.SEVERE);
  }

  final RemoteWebDriver driver;

  private Browser(RemoteWebDriver driver) {
    this.driver = driver;
  }

  /** Skips the test where there is no Chromium. */
  static Browser chromium(Path downloads) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "chromium and chromedriver are not both on the PATH");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root with it
    }
    options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads + ""));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.orElseThrow()).build();
    return new Browser(new ChromeDriver(service, options));
  }

  /** Skips the test where there is no Firefox. */
  static Browser firefox() {
    Optional<File> firefox = onPath("firefox-esr", "firefox");
    Optional<File> geckodriver = onPath("geckodriver");
    assumeTrue(
        firefox.isPresent() && geckodriver.isPresent(),
        "firefox and geckodriver are not both on the PATH");
    FirefoxOptions options =
        new FirefoxOptions()
            .setBinary(firefox.orElseThrow().toPath())
            .addArguments("-headless")
            .addPreference("network.dns.disabled", true)
            .addPreference("network.proxy.type", 0);
    GeckoDriverService service =
        new GeckoDriverService.Builder().usingDriverExecutable(geckodriver.orElseThrow()).build();
    return new Browser(new FirefoxDriver(service, options));
  }

  boolean isChromium() {
    return driver instanceof ChromeDriver;
  }

  /** Sends a command of Chromium's DevTools. */
  void emulate(String command, Map<String, Object> parameters) {
    ((ChromeDriver) driver).executeCdpCommand("Emulation." + command, parameters);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }

  /**
   * Firefox has no emulation, and keeps its window about 500 pixels wide: still a phone's layout.
   */
  void resize(int width, int height) {
    if (isChromium()) {
      emulate(
          "setDeviceMetricsOverride",
          Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 700));
    } else {
      int bars = (int) number("outerHeight - innerHeight");
      driver.manage().window().setSize(new Dimension(width, height + bars));
    }
  }

  double number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).doubleValue();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Types over all that an input holds. */
  void type(String selector, CharSequence... keys) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE);
    find(selector).sendKeys(keys);
  }

  void awaitValue(String selector, String value) throws Exception {
    Served.await(selector + " to hold " + value, () -> value(selector).equals(value));
  }

  void awaitLink(String part) throws Exception {
    Served.await("a link with " + part, () -> driver.getCurrentUrl().contains(part));
  }

  /** Waits until there are matches, and the middle of each is on the screen and not covered. */
  void awaitInSight(String selector) throws Exception {
    await(
        """
        (all => all.length && all.every(e => {
          const box = e.getBoundingClientRect();
          return e.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
        }))([...document.querySelectorAll('%s')])"""
            .formatted(selector));
  }

  /** The middle of an element, on the screen. */
  Point middle(String selector) {
    String box = "document.querySelector('" + selector + "').getBoundingClientRect()";
    return new Point(
        (int) number("(b => b.x + b.width / 2)(" + box + ")"),
        (int) number("(b => b.y + b.height / 2)(" + box + ")"));
  }

  /** Two clicks at one point, with time between them for the page to answer the first. */
  void doubleClick(Point point) {
    pointAt(point).click().pause(Duration.ofMillis(120)).click().perform();
  }

  /** Loads a page afresh, also where only the part after # differs. */
  void open(String address, String state) throws Exception {
    driver.get("about:blank");
    driver.get(address);
    awaitState(state);
  }

  void awaitState(String state) throws Exception {
    await("document.body.dataset.state === '" + state + "'");
  }

  void awaitText(String selector, String text) throws Exception {
    Served.await(selector + " to say " + text, () -> text(selector).contains(text));
  }

  void await(String condition) throws Exception {
    Served.await(condition, () -> is(condition));
  }

  boolean is(String condition) {
    return Boolean.TRUE.equals(driver.executeScript("return Boolean(" + condition + ")"));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Tries again if a reply replaces the element under the pointer. */
  void click(String selector) throws Exception {
    Served.await(
        "a click on " + selector,
        () -> {
          try {
            find(selector).click();
            return true;
          } catch (StaleElementReferenceException e) {
            return false;
          }
        });
  }

  /** The text of all visible matches, read in one step, as the page may replace them any time. */
  String text(String selector) {
    return String.valueOf(
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(e => e.checkVisibility()).map(e => e.innerText).join('|')",
            selector));
  }

  /** The text of a select's options, which Firefox does not count as visible. */
  String options(String selector) {
    return String.valueOf(find(selector).getDomProperty("textContent"));
  }

  String value(String selector) {
    return String.valueOf(find(selector).getDomProperty("value"));
  }

  /** Where on the screen the place with this label is. */
  Point labelled(String name) throws Exception {
    String label =
        "[...document.querySelectorAll('.label')].find(e => e.textContent === '" + name + "')";
    await(label);
    List<?> at =
        (List<?>)
            driver.executeScript(
                "const box = " + label + ".getBoundingClientRect(); return [box.x, box.y]");
    return new Point(((Number) at.get(0)).intValue(), ((Number) at.get(1)).intValue());
  }

  Actions pointAt(Point point) {
    return new Actions(driver, Duration.ZERO).moveToLocation(point.x, point.y);
  }

  /** Whether the canvases of the roads hold ink at a point of the screen. */
  void awaitRoadAt(Point point) throws Exception {
    await(
        """
        [...document.querySelectorAll('canvas.leaflet-tile-loaded')].some(tile => {
          const box = tile.getBoundingClientRect();
          const [x, y] = [%d - box.x, %d - box.y].map(offset => offset * tile.width / box.width);
          const copy = new OffscreenCanvas(5, 5).getContext('2d');
          copy.drawImage(tile, 2 - x, 2 - y);
          return copy.getImageData(0, 0, 5, 5).data.some(Boolean);
        })"""
            .formatted(point.x, point.y));
  }

  /** Errors and breaches of the content security policy, since the last call. Chromium only. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
