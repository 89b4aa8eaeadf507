package org.beerpath.io.internal.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.beerpath.io.internal.model.StoreSamples.storeAtVertex;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beerpath.Engine;
import org.beerpath.io.Changes;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Routers;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BeerFileTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void name() {
    file = folder.resolve("sample.beer");
  }

  private byte[] saved(Engine engine) throws IOException {
    Samples.of(engine).save(file);
    return Files.readAllBytes(file);
  }

  /** Some file systems wait for the disk when a file is overwritten, but not when it is new. */
  private Path written(byte[] bytes) throws IOException {
    Files.deleteIfExists(file);
    return Files.write(file, bytes);
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    written(bytes);
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> Router.open(file))
        .withMessageContainingAll("sample.beer", cause);
  }

  private static void assertIsTheSample(Router router, Engine engine) throws IOException {
    Route route = router.route("c", "d");
    assertThat(router.engine()).isEqualTo(engine);
    assertThat(route.path()).containsExactly("c", "b", "pub", "b", "c", "d");
    assertThat(route.beerDistance()).isEqualTo(24);
    assertThat(route.lengthM()).hasValue(240);
    assertThat(route.store().orElseThrow().name()).contains("Zum Löwen");
    assertThat(router.categories()).containsOnlyKeys("pub", "garden", "shop");
    assertThat(router.info().counts())
        .containsEntry("things", 3L)
        .containsEntry("stores_not_snapped", 1L);
    assertThat(router.notes()).contains("a note");
    Router reopened = router.update(new Changes().openStore("b").bothWays().reopenEdge("a", "d"));
    assertThat(reopened.route("b", "d").beerDistance()).isEqualTo(8);
    assertThat(reopened.route("a", "d").distance()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
  void keepsEverythingAndGivesTheSameBytes(Engine engine) throws IOException {
    byte[] bytes = saved(engine);
    assertIsTheSample(Router.open(file), engine);
    assertIsTheSample(Router.builder(file).forOneTrip().open(), engine);
    Router.open(file).save(file);
    assertThat(file).hasBinaryContent(bytes);
    assertThat(saved(engine)).isEqualTo(bytes);
  }

  /** These files are never written again: every later release must open them. */
  @ParameterizedTest
  @EnumSource(names = {"OUTERPLANAR", "SEPARATOR", "SEARCH"})
  void opensTheFilesOfFormatOne(Engine engine) throws IOException {
    String name = "format-1-" + engine.name().toLowerCase(Locale.ROOT) + ".beer";
    byte[] bytes;
    try (InputStream in = BeerFileTest.class.getResourceAsStream(name)) {
      bytes = in.readAllBytes();
    }
    Router router = Router.open(Files.write(file, bytes));
    assertIsTheSample(router, engine);
    router.save(file);
    assertIsTheSample(Router.open(file), engine);
  }

  @Test
  void refusesEveryTruncationAndEveryAlteredByte() throws IOException {
    assertAllDamageIsRefused(saved(Engine.OUTERPLANAR));
  }

  /** Formats 1 and 2 have their table of sections in another place. */
  @Test
  void refusesDamageToAnEarlierFormat() throws IOException {
    try (InputStream in = BeerFileTest.class.getResourceAsStream("format-1-search.beer")) {
      assertAllDamageIsRefused(in.readAllBytes());
    }
  }

  private void assertAllDamageIsRefused(byte[] bytes) throws IOException {
    for (int i = 0; i < bytes.length; i++) {
      assertRefused(Arrays.copyOf(bytes, i), "truncated");
      byte[] altered = bytes.clone();
      altered[i] ^= 1 << (i % 8);
      assertRefused(altered, "damaged");
    }
    assertRefused(Arrays.copyOf(bytes, bytes.length + 1), "bytes follow its end");
  }

  @Test
  void refusesANewerFormatByBothNumbers() throws IOException {
    byte[] bytes = saved(Engine.SEARCH);
    bytes[8] = 4;
    assertRefused(BeerFileFuzzer.mended(bytes), "it has format 4 from beerpath 0.");
    assertRefused(BeerFileFuzzer.mended(bytes), "and this release reads format 3");
  }

  /** As a faulty writer might: a count of two billion must not be allocated, for one. */
  @Test
  void survivesWrongBytesUnderRightChecksums() throws IOException {
    byte[] bytes = saved(Engine.SEPARATOR);
    int table = bytes.length - 12 * Header.SECTIONS;
    ByteBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long indexStart = Header.BYTES + numbers.getLong(table) + numbers.getLong(table + 12);
    int refused = 0;
    for (int i = Header.BYTES; i < bytes.length; i++) {
      byte[] altered = bytes.clone();
      altered[i] = (byte) (altered[i] == 0 ? 0x7f : altered[i] + 1);
      refused +=
          BeerFileFuzzer.opens(written(BeerFileFuzzer.mended(altered)), i < indexStart) ? 0 : 1;
    }
    assertThat(refused).isBetween(bytes.length / 2, bytes.length - Header.BYTES - 1);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    byte[] bytes = saved(Engine.SEARCH);
    assertThatIOException()
        .isThrownBy(
            () ->
                AtomicFile.replace(
                    file,
                    channel -> {
                      channel.write(ByteBuffer.allocate(100));
                      throw new IOException("No space left on device");
                    }));
    assertThat(file).hasBinaryContent(bytes);
    assertThat(folder.toFile().list()).containsExactly("sample.beer");
  }

  @Test
  void replacingKeepsLinksAndPermissions() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    saved(Engine.SEARCH);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    Samples.of(Engine.SEPARATOR).save(link);
    assertThat(link).isSymbolicLink();
    assertThat(Router.open(link).engine()).isEqualTo(Engine.SEPARATOR);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void replacingKeepsTheOwnerWhereItMay() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root gives files away");
    saved(Engine.SEARCH);
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 2345);
    saved(Engine.SEPARATOR);
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 2345));
  }

  @Test
  void savingFollowsALinkToAFileThatIsYetToBe() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    Samples.of(Engine.SEARCH).save(link);
    assertThat(link).isSymbolicLink();
    assertIsTheSample(Router.open(file), Engine.SEARCH);
  }

  @Test
  void neverOverwritesAFileOfAnotherKind() throws IOException {
    Path edges = Files.writeString(folder.resolve("edges.csv"), "a,b,1\n");
    Router router = Router.open(edges);
    for (Path target : List.of(edges, folder, folder.resolve("no/such.beer"))) {
      assertThatExceptionOfType(InputException.class).isThrownBy(() -> router.save(target));
    }
    assertThat(edges).hasContent("a,b,1");
  }

  @Test
  @Tag("slow")
  void aFileOverTwoGigabytesWorks() throws IOException {
    saveStoresWithLongNames();
    assertThat(Files.size(file)).isGreaterThan(1L << 31);
    assertThat(Router.open(file).route("a", "c").beerDistance()).isEqualTo(8);
  }

  private void saveStoresWithLongNames() throws IOException {
    NetworkBuilder builder = new NetworkBuilder();
    builder.twoWay(builder.vertex("a"), builder.vertex("b"), 3);
    storeAtVertex(builder, "b", null, List.of());
    builder.twoWay(builder.vertex("x"), builder.vertex("y"), 1);
    // Edges are packed, so it is text that makes a file large.
    String name = "n".repeat(1 << 20);
    for (int i = 0; i < 2100; i++) {
      builder.vertex("far" + i);
      storeAtVertex(builder, "far" + i, name, List.of());
    }
    builder.twoWay(1, builder.vertex("c"), 5);
    Routers.of(builder, Engine.SEARCH).save(file);
  }
}
