package org.beerpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. The server's module tests the rest. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeTest {
  private static final List<String> TOWN =
      List.of(Run.TOWN.resolve("edges.csv") + "", "--stores", Run.TOWN.resolve("stores.csv") + "");

  private static Process java(String option, String... words) throws IOException {
    return java(option, Stream.concat(Stream.of(words), TOWN.stream()).toList());
  }

  private static Process java(String option, List<String> words) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", option, "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(words);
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

  private static String ask(URI server, String path) throws IOException {
    try (InputStream reply = server.resolve(path).toURL().openStream()) {
      return new String(reply.readAllBytes(), UTF_8);
    }
  }

  @Test
  void aFileOfChangesGoesWithTheNetworkThatItNamesOrWithAll(@TempDir Path folder) throws Exception {
    Path edges = Files.writeString(folder.resolve("e.csv"), "a,b,1\nb,c,2\nc,d,4\n");
    Path stores = Files.writeString(folder.resolve("s.csv"), "id\nb\nd\n");
    Path close = Files.writeString(folder.resolve("close.csv"), "b\n");
    Path weights = Files.writeString(folder.resolve("weights.csv"), "c,d,8\n");
    String words =
        "serve|--port=0|one=%s|two=%s|--stores=%s|--close=%s|--weights=two=%s|--memory=9m";
    Process server =
        java(
            "-XX:TieredStopAtLevel=1",
            List.of(words.formatted(edges, edges, stores, close, weights).split("\\|")));
    try {
      URI address = URI.create(server.inputReader().readLine());
      assertThat(ask(address, "route?from=a&to=c")).contains("\"beer_distance\":11,");
      assertThat(ask(address, "route?from=a&to=c&profile=two")).contains("\"beer_distance\":19,");
    } finally {
      server.destroyForcibly();
    }
  }

  @Test
  void savedFilesShareTheMemoryByTheirSizes(@TempDir Path folder) throws IOException {
    NamedFile small = new NamedFile("a", Files.write(folder.resolve("a.beer"), new byte[100]));
    NamedFile large = new NamedFile("b", Files.write(folder.resolve("b.beer"), new byte[300]));
    NamedFile table = new NamedFile("c", Run.TOWN.resolve("edges.csv"));
    assertThat(ServeCommand.partsOfMemory(List.of(small, large))).containsExactly(0.25, 0.75);
    assertThat(ServeCommand.partsOfMemory(List.of(small, table))).containsExactly(0.5, 0.5);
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
    Run.of("serve", "a=a.csv", "--close=b=x.csv").isRefused("no network is named b");
    Run.of("serve", TOWN, "--close=-").isRefused("cannot be watched");
    Run.of("serve", TOWN, "--both-ways").isRefused("--weights");
    Run.of("serve", TOWN, "--port=0", "--close=" + Run.TOWN).isRefused("regular file");
    Run.of("serve", "missing.csv", "--port=0").isRefused("missing.csv", "no such file");
  }
}
