package org.beerpath;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.beerpath.contract.ChangesAudit.bytesOf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.beerpath.contract.Audit;
import org.beerpath.contract.Shapes;
import org.beerpath.contract.Stores;
import org.beerpath.contract.Weights;
import org.junit.jupiter.api.Test;

/** The contract suite saves and reloads every engine; this is about bytes that are not right. */
class SavedIndexTest {
  private final Random random = new Random(1);
  private final BeerGraph graph =
      Shapes.grid(3, 4).oneWay(0.2, random).weighted(Weights.WHOLE, Stores.FEW, random);
  private final byte[] bytes = bytesOf(BeerIndex.of(graph));

  private static BeerIndex.Builder read(byte[] bytes) throws IOException {
    return BeerIndex.readFrom(new ByteArrayInputStream(bytes), bytes.length);
  }

  @Test
  void theReaderCanChooseAnotherSizeOrEngine() throws IOException {
    BeerIndex smallest = read(bytes).smallest().build();
    assertThat(smallest.sizeInBytes()).isLessThan(read(bytes).build().sizeInBytes());
    Audit.check(smallest, graph);
    BeerIndex searched = read(bytes).engine(Engine.SEARCH).build();
    assertThat(searched.engine()).isEqualTo(Engine.SEARCH);
    Audit.check(searched, graph);
  }

  @Test
  void everyTruncationAndAnExtraByteAreRefused() {
    for (int length = 0; length <= bytes.length + 1; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      if (length != bytes.length) {
        assertThatIOException().isThrownBy(() -> read(cut));
      }
    }
  }

  @Test
  void aLaterVersionIsRefusedByNumber() {
    bytes[0] = 4;
    assertThatIOException().isThrownBy(() -> read(bytes)).withMessageContaining("version 4");
  }

  @Test
  void anEdgeThatTheSavedHierarchyLacksIsFoundByAnUpdate() throws IOException {
    BeerGraph apart = BeerGraph.directed(4).edge(0, 1, 1).edge(2, 3, 1).edge(2, 2, 1).build();
    byte[] saved = bytesOf(BeerIndex.of(apart));
    byte[] heads = {3, 0, 0, 0, 1, 0, 0, 0, 3, 0, 0, 0, 2, 0, 0, 0};
    int at = new String(saved, ISO_8859_1).indexOf(new String(heads, ISO_8859_1));
    saved[at + 4] = 2;
    BeerIndex index = read(saved).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> index.update(index.graph().withWeights(new double[] {2, 1, 1})))
        .withMessageContaining("an edge has no arc");
  }

  /** Only a checksum can tell one weight from another, but nothing may be allocated on trust. */
  @Test
  void aChangedByteIsRefusedOrStillBuilds() {
    int refused = 0;
    for (int i = 0; i < bytes.length; i++) {
      for (int flip : new int[] {0x01, 0x40, 0x80}) {
        byte[] changed = bytes.clone();
        changed[i] ^= (byte) flip;
        try {
          assertThat(read(changed).build().graph().edgeCount()).isEqualTo(graph.edgeCount());
        } catch (IOException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(bytes.length);
  }
}
