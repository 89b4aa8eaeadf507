package org.beerpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the packaged {@code beerpath} command, whose answers Spark's must equal. */
final class Command {
  static final Path ROOT = Path.of(System.getProperty("beerpath.root"));

  private Command() {}

  static void run(int exitCode, Path output, Object... arguments)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", ROOT + "/cli/target/beerpath.jar"));
    for (Object argument : arguments) {
      line.add(argument.toString());
    }
    Process process = new ProcessBuilder(line).redirectOutput(output.toFile()).start();
    String messages = new String(process.getErrorStream().readAllBytes());
    assertThat(process.waitFor()).as(messages).isEqualTo(exitCode);
  }
}
