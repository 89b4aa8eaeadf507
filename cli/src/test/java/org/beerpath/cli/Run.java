package org.beerpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command, in this JVM. */
record Run(int exit, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("beerpath.root"));
  static final Path TOWN = ROOT.resolve("examples/town");

  /** Takes words, paths, and lists of either. */
  static Run of(Object... words) {
    String[] args =
        Arrays.stream(words)
            .flatMap(word -> word instanceof Collection<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(new Terminal(out, err, false), args);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  Run exits(int expected) {
    assertThat(exit).as(err).isEqualTo(expected);
    return this;
  }

  /** Checks for exit 2, no result, and one message with these parts. */
  void isRefused(String... parts) {
    exits(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  List<NamedCsvRecord> rows() {
    return CsvReader.builder().ofNamedCsvRecord(out).stream().toList();
  }
}
