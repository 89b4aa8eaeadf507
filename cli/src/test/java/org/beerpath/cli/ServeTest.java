package org.beerpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a process of its own can show. The server's module tests the rest. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeTest {
  private static final List<String> TOWN =
      List.of(Run.TOWN.resolve("edges.csv") + "", "--stores", Run.TOWN.resolve("stores.csv") + "");

  private static Process java(String option, String... words) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", option, "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    Stream.concat(Stream.of(words), TOWN.stream()).forEach(command::add);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there is no SIGTERM")
  void printsItsAddressAnswersAsRouteDoesAndFinishesOnSigterm() throws Exception {
    Process server = java("-XX:TieredStopAtLevel=1", "serve", "--port", "0");
    try {
      URI address = URI.create(server.inputReader().readLine());
      assertThat(address).hasHost("127.0.0.1");
      try (InputStream reply =
          address.resolve("route?from=station&to=home&top=2").toURL().openStream()) {
        Run route =
            Run.of("route", TOWN, "--from=station", "--to=home", "--top=2", "--format=json");
        assertThat(reply).hasBinaryContent(route.exits(0).out().getBytes(UTF_8));
      }
      try (Socket client = new Socket(address.getHost(), address.getPort())) {
        String head = "POST /batch HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n";
        client.getOutputStream().write((head + "Content-Length: 12\r\n\r\n").getBytes(UTF_8));
        assertThat(client.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
        server.toHandle().destroy();
        Thread.sleep(500);
        client.getOutputStream().write("station,home".getBytes(UTF_8));
        assertThat(client.getInputStream().readAllBytes()).asString().contains("home,ok,2039,2341");
      }
      assertThat(server.waitFor()).isEqualTo(128 + 15);
    } finally {
      server.destroyForcibly();
    }
  }

  @Test
  void aFilterMeansWhatItDoesInTheCommand() throws Exception {
    List<String> pubs = List.of("--stores", Run.TOWN.resolve("places.csv") + "", "--category=pub");
    Process server =
        java("-XX:TieredStopAtLevel=1", "serve", "--port=0", pubs.get(0), pubs.get(1), pubs.get(2));
    try {
      URI address = URI.create(server.inputReader().readLine());
      for (String filter : List.of("only=library", "only=library,green", "exclude=mill,green")) {
        Run route =
            Run.of(
                "route", TOWN, pubs, "--from=station", "--to=home", "--format=json", "--" + filter);
        assertThat(route.out()).contains(filter.equals("only=library") ? "no_store" : "\"ok\"");
        try (InputStream reply =
            address.resolve("route?from=station&to=home&" + filter).toURL().openStream()) {
          assertThat(reply).hasBinaryContent(route.out().getBytes(UTF_8));
        }
      }
    } finally {
      server.destroyForcibly();
    }
  }

  @Test
  void otherCommandsLoadNoneOfTheServer() throws Exception {
    // With --help first, every command is inspected.
    for (String first : List.of("info", "--help")) {
      Process process = java("-verbose:class", first);
      assertThat(process.inputReader().lines())
          .anyMatch(line -> line.contains("org.beerpath.cli.InfoCommand "))
          .noneMatch(line -> line.matches(".* (org.beerpath.server|org.eclipse)\\..*"));
    }
  }

  @Test
  void badOptionsAreRefused() {
    Run.of("serve", TOWN, "--port=70000").isRefused("from 0 to 65535");
    Run.of("serve", TOWN, "--allow-origin=example.org").isRefused("https://example.org");
    Run.of("serve", TOWN, "--attribution=Us").isRefused("--tiles");
    Run.of("serve", "a=a.csv", "b.csv").isRefused("needs a name", "car=b.csv");
    Run.of("serve", "a=a.csv", "a=b.csv").isRefused("a name of its own");
    Run.of("serve", "a+b=a.csv").isRefused("a network's name");
    Run.of("serve", "missing.csv", "--port=0").isRefused("missing.csv", "no such file");
  }
}
