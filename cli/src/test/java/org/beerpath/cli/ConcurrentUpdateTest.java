package org.beerpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.beerpath.io.Router;
import org.beerpath.io.internal.persist.WriteLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Updates of one file at once, from threads and from processes, all take effect. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConcurrentUpdateTest {
  @TempDir Path folder;

  private List<String> closing(String store) throws IOException {
    Path list = Files.writeString(folder.resolve(store + ".csv"), "id\n" + store + "\n");
    String saved = folder.resolve("town.beer").toString();
    return List.of("update", saved, "--close", list.toString(), "-o", saved);
  }

  @Test
  void noUpdateIsLost() throws Exception {
    Path saved = folder.resolve("town.beer");
    Run.of(
            "build",
            Run.TOWN.resolve("edges.csv"),
            "--stores",
            Run.TOWN.resolve("stores.csv"),
            "-o",
            saved)
        .exits(0);
    List<Process> processes = new ArrayList<>();
    List<FutureTask<Run>> threads = new ArrayList<>();
    WriteLock lock = WriteLock.on(saved);
    try (lock) { // so that all are under way before any reads
      for (String store : List.of("mill", "green")) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(closing(store));
        processes.add(
            new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start());
      }
      for (String store : List.of("orchard", "boathouse")) {
        List<String> words = closing(store);
        FutureTask<Run> run = new FutureTask<>(() -> Run.of(words));
        threads.add(run);
        new Thread(run).start();
      }
      assertThat(processes.get(0).waitFor(2, TimeUnit.SECONDS)).isFalse();
    }
    for (int i = 0; i < 2; i++) {
      assertThat(processes.get(i).waitFor()).isZero();
      threads.get(i).get().exits(0);
    }
    assertThat(Router.open(saved).info().counts()).containsEntry("stores_closed", 4L);
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".beerpath"));
  }
}
