package org.beerpath.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.io.TempDir;

/** What the readers' tests share. Their files have no extension, as formats are detected. */
public abstract class ReaderTest {
  protected static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @TempDir protected Path folder;

  protected Path file(byte[] content) throws IOException {
    return Files.write(Files.createTempFile(folder, "input", ""), content);
  }

  protected Path file(String content) throws IOException {
    return file(content.getBytes(UTF_8));
  }

  protected Network read(String content) throws IOException {
    return read(content, DEFAULTS);
  }

  protected Network read(String content, ReadOptions options) throws IOException {
    return NetworkReader.read(file(content), options);
  }

  /** Returns the refusal of a file as "line: reason". */
  protected String refusal(String content) throws IOException {
    return refusal(content, DEFAULTS);
  }

  protected String refusal(String content, ReadOptions options) throws IOException {
    return refusal(file(content), options);
  }

  protected static String refusal(Path file, ReadOptions options) {
    InputException e = assertThrows(InputException.class, () -> NetworkReader.read(file, options));
    return e.line() + ": " + e.reason();
  }

  /** Returns each edge as "a-b 5", or as "a>b 5" in a directed network. */
  protected static List<String> edges(Network network) {
    return IntStream.range(0, network.edges().count())
        .mapToObj(
            e ->
                network.id(network.edges().source(e))
                    + (network.edges().directed() ? ">" : "-")
                    + network.id(network.edges().target(e))
                    + " "
                    + number(network.edges().currentWeight(e)))
        .toList();
  }

  private static String number(double value) {
    return Double.isInfinite(value)
        ? "inf"
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  protected static String notes(Network network) {
    return String.join("\n", network.notes());
  }

  protected static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Returns a file of the optional real data, and skips the test where that is absent. */
  protected static Path data(String name) {
    Path file = Path.of(System.getProperty("beerpath.data", "absent")).resolve(name);
    assumeTrue(Files.exists(file), "no real data at " + file);
    return file;
  }
}
