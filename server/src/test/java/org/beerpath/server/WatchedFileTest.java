package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Time is counted in polls. */
class WatchedFileTest {
  private static final int SECOND = (int) (1000 / WatchedFile.POLL_MILLIS);

  private final List<String> taken = new ArrayList<>();
  @TempDir Path folder;
  private Path file;
  private WatchedFile watched;

  @BeforeEach
  void watch() throws IOException {
    file = Files.writeString(folder.resolve("close.csv"), "a\nb\n");
    watched = new WatchedFile(file);
  }

  private void poll(int times) {
    for (int i = 0; i < times; i++) {
      if (watched.poll()) {
        taken.add(new String(watched.content().bytes(), UTF_8));
      }
    }
  }

  private void write(String text, int polls) throws IOException {
    Files.writeString(file, text);
    poll(polls);
  }

  @Test
  void aWritersStepsAreNotTaken() throws IOException {
    for (String step : List.of("", "a\n", "a\nb\nc")) {
      write(step, SECOND / 3);
    }
    write("a\nb\ncd\n", SECOND / 4);
    assertThat(taken).containsExactly("a\nb\ncd\n");
  }

  @Test
  void anEditorMayMoveTheFileAwayForAMoment() throws IOException {
    Files.move(file, folder.resolve("close.csv~"));
    poll(SECOND / 3);
    write("a\nb\n", SECOND);
    assertThat(taken).isEmpty();
  }

  @Test
  void whateverLastsIsTakenWellWithinASecond() throws IOException {
    write("c", 3 * SECOND / 5);
    Files.delete(file);
    poll(3 * SECOND / 5);
    assertThat(taken).containsExactly("c", "");
  }

  @Test
  void aChangeThatLeavesDateAndSizeAloneIsSeen() throws IOException {
    for (String rest : List.of("", "x\n".repeat(200_000))) {
      taken.clear();
      for (String row : List.of("c\nd\n", "e\nf\n")) {
        Files.setLastModifiedTime(Files.writeString(file, row + rest), FileTime.fromMillis(0));
        poll(SECOND / 4);
      }
      assertThat(taken).map(text -> text.substring(0, 1)).containsExactly("c", "e");
    }
  }

  @Test
  void aFileThatNeverRestsIsTakenUnlessItGrowsFromItsStart() throws IOException {
    for (int rows = 0; rows < 2 * SECOND; rows++) {
      write("z\n".repeat(rows), 1);
    }
    assertThat(taken).isEmpty();
    for (int i = 0; i < 2 * SECOND; i++) {
      write(i + "\n", 1);
    }
    assertThat(taken).hasSizeGreaterThan(2);
  }
}
