package org.beerpath.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.NullMarked;
import picocli.AutoComplete;

/**
 * Writes the archive's shell completion from the commands themselves. It is in their package to
 * reach them, and runs only in the build.
 */
@NullMarked
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    Terminal terminal = new Terminal(System.out, System.err, false);
    Files.writeString(
        Path.of(args[0]), AutoComplete.bash("beerpath", Main.commandLine(terminal, "")));
  }
}
