package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What the slow tests of the page share: one browser and one server for each class. */
@Tag("browser")
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PageVisit {
  static final String VISITS = "#visits strong";

  @TempDir Path folder;
  Browser browser;
  Served served;

  abstract Served serve() throws Exception;

  Browser launch() {
    return Browser.chromium(folder);
  }

  /** Here and not ahead of all, so that each test is reported as skipped. */
  @BeforeEach
  void start() throws Exception {
    browser = browser == null ? launch() : browser;
    served = served == null ? serve() : served;
    browser.resize(1100, 720);
  }

  @AfterEach
  void noScriptFailed() {
    if (browser != null && browser.isChromium()) {
      assertThat(browser.complaints()).noneMatch(complaint -> complaint.contains("Uncaught"));
    }
  }

  @AfterAll
  void stop() {
    if (browser != null) {
      browser.close();
    }
    if (served != null) {
      served.close();
    }
  }

  void open(String link, String state) throws Exception {
    browser.open(served.server.address() + "#" + link, state);
  }

  void holdAPhone() {
    browser.resize(360, 640);
  }
}
