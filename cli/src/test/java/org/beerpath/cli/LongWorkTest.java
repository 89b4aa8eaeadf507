package org.beerpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.beerpath.io.Router;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user learns while a large map is read: how it gets on, and whether it can fit. */
class LongWorkTest {
  @TempDir Path folder = Path.of("");

  /** Ways of 500 nodes each, end to end. */
  private Path map(int ways) throws IOException {
    Path file = folder.resolve("map.osm");
    Random random = new Random(1);
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println("<osm version='0.6'>");
      for (int node = 1; node <= 500 * ways + 1; node++) {
        int lat = node * 10 + random.nextInt(10);
        out.println(
            "<node id='"
                + node
                + "' lat='"
                + lat
                + "e-7' lon='"
                + random.nextInt(99_999)
                + "e-7'/>");
      }
      for (int way = 0; way < ways; way++) {
        out.print("<way id='" + (way + 1) + "'><tag k='highway' v='path'/>");
        for (int node = 1; node <= 501; node++) {
          out.print("<nd ref='" + (500 * way + node) + "'/>");
        }
        out.println("</way>");
      }
      out.println("</osm>");
    }
    return file;
  }

  @Test
  void tellsEachStageAndHowMuchOfTheFileIsRead() throws IOException {
    Map<String, Double> last = new LinkedHashMap<>();
    Router.builder(map(2)).progress(last::put).open();
    assertThat(last.keySet())
        .containsSubsequence(
            "Reading ways", "Reading nodes", "Joining roads", "Placing stores", "Indexing");
    assertThat(last).containsEntry("Reading nodes", 1.0).containsEntry("Indexing", Double.NaN);
  }

  @Test
  @Tag("slow")
  void refusesWhatCannotFitAndNamesAHeapThatDoes() throws Exception {
    String saved = folder.resolve("map.beer").toString();
    String map = map(4000).toString();
    for (List<String> words : List.of(List.of("build", map, "-o", saved), List.of("info", saved))) {
      String refusal = java(words.size() > 2 ? "-Xmx32m" : "-Xmx8m", words, Main.BAD_INPUT);
      assertThat(refusal).hasLineCount(1).contains(words.get(1), "does not fit in a heap of");
      java(refusal.substring(refusal.indexOf("-Xmx")).strip(), words, Main.DONE);
    }
  }

  private static String java(String heap, List<String> words, int exitCode) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(heap, "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(words);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
    return output;
  }
}
