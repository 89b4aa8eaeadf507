package org.beerpath.io;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.StoreFiles;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.table.PairReader;
import org.beerpath.io.internal.format.table.PlaceList;
import org.beerpath.io.internal.format.text.Archive;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A file of trips, places or stores that a query is about. Its encoding, dialect and columns are
 * found as those of a network's tables are. Not safe for several threads.
 */
public final class InputFile {
  private final Source source;

  private InputFile(Source source) {
    this.source = source;
  }

  /** Names a file, or standard input for {@code -}, and what takes the notes on its reading. */
  public static InputFile of(Path file, ReadOptions options, Consumer<String> notes) {
    return new InputFile(Source.of(file, options, notes));
  }

  /**
   * Takes bytes that can be read once. Compressed ones are refused, so that their size is known.
   */
  public static InputFile of(String name, byte[] content, ReadOptions options) {
    if (Source.isCompressed(content) || Archive.isOne(content)) {
      throw new IllegalArgumentException(name + " is compressed; send it plain");
    }
    return new InputFile(Source.of(name, new ByteArrayInputStream(content), options));
  }

  /** Returns options that name columns, each written as {@code FILE.ROLE=NAME}; refuses others. */
  public static ReadOptions namingColumns(List<String> columns) {
    ReadOptions options = ReadOptions.defaults();
    for (String column : columns) {
      String[] parts = column.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException(
            "the option `column` is FILE.ROLE=NAME, as in pairs.to=Goal, not "
                + Texts.quote(column));
      }
      options = options.withColumn(parts[0], parts[1]);
    }
    InputKind.checkRoles(options);
    return options;
  }

  /** Returns whether this is standard input or a named pipe, which can be read only once. */
  public boolean isPipe() {
    return source.isPipe();
  }

  /** Opens the text, without its byte-order mark. */
  public Reader text() throws IOException {
    return source.text();
  }

  /** Reads the ids in a file of stores, for a {@link StoreFilter}. */
  public List<String> storeIds() throws IOException {
    List<String> ids = new ArrayList<>();
    for (StoreRow row : StoreFiles.read(source)) {
      String id = row.id();
      if (id == null) {
        throw source.error(row.line(), "the store has no id; a list of the stores gives the ids");
      }
      ids.add(id);
    }
    return ids;
  }

  /**
   * Opens a table of trips, and reads its header.
   *
   * @param keep the names or positions of the columns that go into the answers
   * @param answers is flushed before each wait for a pipe, whose writer may be waiting for them
   */
  public Pairs pairs(List<String> keep, Flushable answers) throws IOException {
    source.converse(answers::flush);
    return pairs(keep);
  }

  /** Like {@link #pairs(List, Flushable)}, where no writer waits for answers. */
  public Pairs pairs(List<String> keep) throws IOException {
    return new Pairs(PairReader.open(source, keep));
  }

  /** Opens a table of trips for {@link Pairs#flows}, where a column says how much each counts. */
  public Pairs weightedPairs(String column) throws IOException {
    return new Pairs(PairReader.openWeighted(source, column));
  }

  /** Opens the sources or else the targets of a matrix. Of {@code keep}, it keeps what it has. */
  public Places places(boolean sources, List<String> keep) throws IOException {
    return new Places(
        PlaceList.open(source, sources ? InputKind.SOURCES : InputKind.TARGETS, keep));
  }

  /** A row of a table of trips, with its own time of leaving or null, and its kept cells. */
  @SuppressWarnings("exports") // callers need not have JSpecify
  public record Pair(String from, String to, @Nullable LocalDateTime departure, List<String> kept) {
    /** Answers some rows with one request. */
    public static Trips answer(List<Pair> rows, Router router, Request request) {
      List<String> from = rows.stream().map(Pair::from).toList();
      List<String> to = rows.stream().map(Pair::to).toList();
      return router.trips(from, to, request, rows.stream().map(Pair::departure).toList());
    }
  }

  /** The rows of a table of trips, streamed in constant memory. */
  public final class Pairs implements Closeable {
    private final PairReader reader;

    /** The date of a row that gives only a time; null unless times of leaving count. */
    private @Nullable LocalDate day;

    private Pairs(PairReader reader) {
      this.reader = reader;
    }

    /**
     * Chooses the columns that suit a network, and returns the names of the kept ones. Rows have
     * their own times of leaving only if the request has one for those that have none.
     */
    public List<String> start(Coordinates network, Request request) throws InputException {
      reader.start(network);
      LocalDateTime leaving = request.errand == null ? null : request.errand.departure;
      day = leaving == null ? null : leaving.toLocalDate();
      if (reader.hasDepartures() && day == null) {
        source.note(
            "its times of leaving count only with the option `depart`, which gives the time for rows that have none");
      }
      return reader.keptNames();
    }

    /**
     * In place of {@link #start} and {@link #next}, gives all rows as they are needed. The stream
     * throws {@link UncheckedIOException} at a malformed one.
     */
    public Stream<Flow> flows(Coordinates network) throws InputException {
      reader.start(network);
      if (reader.hasDepartures()) {
        source.note("its times of leaving do not count here, and stores count as always open");
      }
      return Stream.generate(this::nextFlow)
          .takeWhile(Optional::isPresent)
          .map(Optional::orElseThrow);
    }

    private Optional<Flow> nextFlow() {
      try {
        return reader.next()
            ? Optional.of(new Flow(reader.from(), reader.to(), reader.weight(Flow.GREATEST)))
            : Optional.empty();
      } catch (InputException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Reads the next row, if there is one. */
    public Optional<Pair> next() throws InputException {
      if (!reader.next()) {
        return Optional.empty();
      }
      LocalDateTime departure =
          day == null ? null : reader.departure(text -> Errand.parseTime(text, day));
      return Optional.of(new Pair(reader.from(), reader.to(), departure, reader.kept()));
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }

  /** A row of a table of places, with its kept cells. */
  public record Place(String text, List<String> kept) {}

  /** A table of places whose header has been read. */
  public static final class Places implements Closeable {
    private final PlaceList list;

    private Places(PlaceList list) {
      this.list = list;
    }

    /** Returns whether the table has a column with this name or position. */
    public boolean has(String column) {
      return list.has(column);
    }

    /** Returns the names of all columns. */
    public List<String> names() {
      return list.names();
    }

    /** Returns the names of the kept columns. */
    public List<String> keptNames() {
      return list.keptNames();
    }

    /** Reads all rows, by the columns that suit a network. */
    public List<Place> read(Coordinates network) throws InputException {
      PlaceList.Listed rows = list.read(network);
      return IntStream.range(0, rows.places().size())
          .mapToObj(row -> new Place(rows.places().get(row), rows.kept().get(row)))
          .toList();
    }

    @Override
    public void close() throws IOException {
      list.close();
    }
  }
}
