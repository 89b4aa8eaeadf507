package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartOfHeapTest {
  private static final int SIDE = 30;

  @Test
  void theDefaultBudgetShrinksButIsNotSavedSo(@TempDir Path folder) throws IOException {
    StringBuilder grid = new StringBuilder();
    for (int v = SIDE; v < SIDE * SIDE; v++) {
      grid.append(v + "," + (v - 1) + ",2\n" + v + "," + (v - SIDE) + ",3\n");
    }
    Path edges = Files.writeString(folder.resolve("grid.csv"), grid);
    long whole = Router.open(edges).warmUp().info().indexBytes();
    Router small = Router.builder(edges).partOfHeap(1e-9).open().warmUp();
    assertThat(small.info().indexBytes()).isLessThan(whole);
    Path saved = folder.resolve("grid.beer");
    small.save(saved);
    assertThat(Router.open(saved).warmUp().info().indexBytes()).isEqualTo(whole);
    assertThat(Router.builder(saved).partOfHeap(1e-9).open().warmUp().info().indexBytes())
        .isEqualTo(small.info().indexBytes());
    assertThatIllegalArgumentException().isThrownBy(() -> Router.builder(saved).partOfHeap(0));
  }
}
