package org.beerpath.server;

import org.junit.jupiter.api.Nested;

/** The tests of the page's names, questions and safeguards, once more in Firefox. */
class FirefoxTest {
  @Nested
  class Questions extends PageQuestionsTest {
    @Override
    Browser launch() {
      return Browser.firefox();
    }
  }

  @Nested
  class Safeguards extends PageSafeguardsTest {
    @Override
    Browser launch() {
      return Browser.firefox();
    }
  }
}
