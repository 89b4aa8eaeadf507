package org.beerpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beerpath.io.Router;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library names options in its own wording, and the command names them as flags. */
class OptionWordingTest {
  @TempDir Path folder;

  @Test
  void aRefusalOffersOptionsToProgramsAndFlagsToUsers() throws IOException {
    Path edges = Files.writeString(folder.resolve("e.csv"), "Nr;Von $;Bis;m\n1;5;6;2,5\n2;6;7;4\n");
    assertThatThrownBy(() -> Router.open(edges))
        .hasMessageContaining(
            "the options `column 'edges.source=Von $'`, `column edges.target=Bis`")
        .hasMessageNotContaining("--");
    Run.of("info", edges)
        .isRefused(
            "as in --column 'edges.source=Von $' --column edges.target=Bis --column edges.weight=m");
  }

  @Test
  void aSavedNoteNamesAFlagOnlyInTheCommand() throws IOException {
    Path edges = Files.writeString(folder.resolve("e.csv"), "from,to,cost\na,b,1\nb,a,1\n");
    Path saved = folder.resolve("e.beer");
    assertThat(Run.of("build", edges, "-o", saved).exits(0).err()).contains("give --directed");
    assertThat(Router.open(saved).notes())
        .anyMatch(note -> note.endsWith("give the option `directed`"));
    assertThat(Run.of("info", saved).exits(0).out()).contains("give --directed");
    assertThat(Run.of("info", saved, "--format", "json").json().get("notes").toString())
        .contains("give --directed");
  }

  @Test
  void theNotesOfEarlierReleasesPassUnchanged() {
    String note = "e.csv: `x` is no option; --join 0.6 would connect 2 separate parts";
    assertThat(Terminal.withFlags(note)).isEqualTo(note);
  }

  @Test
  void theLibrarysSourceNamesNoFlagAndOnlyOptionsThatExist() throws IOException {
    String help = Run.of("batch", "--help").out() + Run.of("sites", "--help").out();
    Pattern flag = Pattern.compile("\"(?:[^\"\n]* )?--[a-z]");
    Pattern option = Pattern.compile("the options? `([a-z-]+)");
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Run.ROOT)) {
      sources =
          files
              .filter(
                  f -> f.toString().replace('\\', '/').contains("src/main/java/org/beerpath/io/"))
              .filter(Files::isRegularFile)
              .toList();
    }
    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      // These two are flags of ogr2ogr, and no part of a message.
      String text = Files.readString(source).replaceAll("\"--(formats|optfile)\"", "");
      assertThat(flag.matcher(text).find()).as("a flag in %s", source).isFalse();
      for (Matcher named = option.matcher(text); named.find(); ) {
        assertThat(help).as(source.toString()).contains("--" + named.group(1));
      }
    }
  }
}
