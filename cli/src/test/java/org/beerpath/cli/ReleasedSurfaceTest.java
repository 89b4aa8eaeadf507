package org.beerpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The released commands, options, output fields, exit codes and HTTP routes, which surface.txt
 * pins. Today's facts are left in target/surface.txt, from which a release pins its additions.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReleasedSurfaceTest {
  private static final Path RELEASED =
      Run.ROOT.resolve("cli/src/test/resources/org/beerpath/cli/released");
  private static final OutputStream NOWHERE = OutputStream.nullOutputStream();

  @TempDir Path scratch;

  @Test
  void everyPinnedFactHolds() throws Exception {
    List<String> today = new ArrayList<>();
    List<String> broken = new ArrayList<>();
    Map<String, List<String>> pinned = pinned();
    Process server = serve("--stores stores.csv");
    Process timedServer = serve("--stores hours.csv --unit seconds --stop-cost stay");
    try {
      URI address = URI.create(server.inputReader().readLine());
      URI timed = URI.create(timedServer.inputReader().readLine());
      for (String request : pinned.keySet()) {
        URI asked = request.contains("depart=") ? timed : address;
        Facts facts = request.startsWith("beerpath ") ? run(request) : fetch(asked, request);
        today.add(request);
        facts.lines().forEach(fact -> today.add("  " + fact));
        pinned.get(request).stream()
            .filter(fact -> !facts.holds(fact))
            .forEach(fact -> broken.add("\n" + request + " -> " + fact));
      }
    } finally {
      server.destroyForcibly();
      timedServer.destroyForcibly();
    }
    Files.write(Run.ROOT.resolve("cli/target/surface.txt"), today);
    assertThat(broken).as("released, and no longer so; see cli/target/surface.txt").isEmpty();
    assertThat(pinned).isNotEmpty().allSatisfy((request, facts) -> assertThat(facts).isNotEmpty());
  }

  @Test
  void failuresToWriteKeepTheirExitCodes() {
    assertThat(exitWhenOutputThrows(new IOException("Broken pipe"))).isEqualTo(141);
    assertThat(exitWhenOutputThrows(new IOException("No space left on device"))).isEqualTo(2);
    assertThat(exitWhenOutputThrows(new IllegalStateException("a fault"))).isEqualTo(70);
  }

  private int exitWhenOutputThrows(Exception failure) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            if (failure instanceof IOException checked) {
              throw checked;
            }
            throw (RuntimeException) failure;
          }
        };
    return Main.run(new Terminal(out, NOWHERE, false), "info", locate("edges.csv"));
  }

  /** Each request with its facts, in the order of the file. */
  private static Map<String, List<String>> pinned() throws IOException {
    Map<String, List<String>> requests = new LinkedHashMap<>();
    List<String> facts = new ArrayList<>();
    for (String line : Files.readAllLines(RELEASED.resolve("surface.txt"))) {
      if (line.startsWith(" ")) {
        facts.add(line.strip());
      } else if (!line.startsWith("#")) {
        facts = requests.computeIfAbsent(line, request -> new ArrayList<>());
      }
    }
    return requests;
  }

  private Facts run(String command) throws Exception {
    List<String> words = Stream.of(command.split(" ")).skip(1).map(this::locate).toList();
    Run run = Run.of(words);
    Facts facts = new Facts();
    facts.add("exit " + run.exit());
    if (words.contains("--help")) {
      Terminal terminal = new Terminal(NOWHERE, NOWHERE, false);
      String name = words.get(0);
      facts.addOptions(
          Main.commandLine(terminal, name).getSubcommands().get(name).getCommandSpec());
    } else {
      facts.addOutput(run.out());
    }
    return facts;
  }

  private String locate(String word) {
    if (word.endsWith(".beer")) {
      return scratch.resolve(word).toString();
    }
    return word.matches(".*\\.(csv|osm|geojson)")
        ? RELEASED.resolve("inputs/" + word).toString()
        : word;
  }

  private Process serve(String options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    String words = "serve edges.csv --nodes nodes.csv --port 0 " + options;
    Stream.of(words.split(" ")).map(this::locate).forEach(command::add);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** A request is a method, a target, and perhaps a body. */
  private static Facts fetch(URI address, String request) throws Exception {
    String[] parts = request.split(" ", 3);
    HttpRequest.BodyPublisher body =
        parts.length < 3
            ? HttpRequest.BodyPublishers.noBody()
            : HttpRequest.BodyPublishers.ofString(parts[2]);
    HttpResponse<String> reply =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .send(
                HttpRequest.newBuilder(address.resolve(parts[1])).method(parts[0], body).build(),
                HttpResponse.BodyHandlers.ofString());
    Facts facts = new Facts();
    facts.add("status " + reply.statusCode());
    facts.add("type " + reply.headers().firstValue("Content-Type").orElse("").split(";")[0]);
    facts.addOutput(reply.body());
    return facts;
  }
}
