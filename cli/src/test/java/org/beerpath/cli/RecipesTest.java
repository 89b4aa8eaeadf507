package org.beerpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each command in the console blocks of a page, and holds its output against the page's. */
class RecipesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"docs/recipes.md", "docs/cli.md", "docs/planning.md"})
  void eachCommandPrintsWhatThePageShows(String page) throws IOException {
    List<String> commands =
        Pattern.compile("```console\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Run.ROOT.resolve(page)).replace("\\\n", ""))
            .results()
            .flatMap(block -> Arrays.stream(block.group(1).split("(?m)^\\$ ./beerpath ")).skip(1))
            .toList();
    assertThat(commands).hasSizeGreaterThan(2);
    for (String command : commands) {
      String[] lineAndOutput = command.split("\n", 2);
      Run run = Run.of(Arrays.stream(lineAndOutput[0].split(" +")).map(this::located).toList());
      String printed =
          (run.err() + run.out()).replace(folder + folder.getFileSystem().getSeparator(), "");
      assertThat(printed).as(lineAndOutput[0]).isEqualToNormalizingNewlines(lineAndOutput[1]);
    }
  }

  private Object located(String word) {
    if (word.startsWith("examples/")) {
      return Run.ROOT.resolve(word);
    }
    return word.endsWith(".beer") ? folder.resolve(word) : word;
  }
}
