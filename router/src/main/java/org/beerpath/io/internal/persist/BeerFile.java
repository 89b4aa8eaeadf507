package org.beerpath.io.internal.persist;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.beerpath.BeerIndex;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Remarks;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a .beer file holds: a header, then the roads, the stores and the engine's index.
 *
 * @param index yet to be built, so that the caller can choose its size; null for a file of format
 *     1, whose index is of a graph that is no longer made
 */
public record BeerFile(CutGraph cuts, Settings settings, BeerIndex.@Nullable Builder index) {
  private static final int ROADS = 0;
  private static final int STORES = 1;
  private static final int INDEX = 2;

  /** Whether a file starts as a .beer file does, or is named as one. A pipe is never read. */
  public static boolean isOne(Path file) throws InputException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file)) {
      return file.toString().toLowerCase(Locale.ROOT).endsWith(".beer") || Header.hasMagic(channel);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /**
   * Reads through one handle, so a file that is replaced meanwhile is still read whole. The index,
   * which is most of the file, is read on a second thread.
   */
  public static BeerFile read(Path file) throws InputException {
    try (FileChannel channel = FileChannel.open(file)) {
      Header header = Header.read(channel);
      FutureTask<Optional<BeerIndex.Builder>> index =
          new FutureTask<>(
              () -> header.parse(channel, INDEX, in -> readIndex(in, header.format())));
      new Thread(index, "beerpath-index-reader").start();
      Network roads = header.parse(channel, ROADS, in -> readRoads(in, header.format()));
      // Numbered ids take no bytes, but the index has a bit for each vertex.
      Damage.unless(
          roads.vertexCount() / Byte.SIZE <= header.sections().get(INDEX).length(),
          "too many vertices");
      StoresSection stores =
          header.parse(channel, STORES, in -> StoresSection.read(in, header.format(), roads));
      BeerIndex.Builder builder = await(index).orElse(null);
      Damage.unless(
          builder == null || stores.cuts().describes(builder.graph()),
          "its index is of another network");
      return new BeerFile(stores.cuts(), stores.settings(), builder);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static Network readRoads(SectionReader in, int format) throws IOException {
    if (format == 1) {
      return RoadsSection.read(in);
    }
    in.text(); // the release that wrote the file
    Map<String, String> facts = in.facts();
    Network roads = RoadsSection.read(in);
    Remarks read = roads.remarks();
    return roads.with(new Remarks(read.format(), read.unit(), read.notes(), read.counts(), facts));
  }

  private static Optional<BeerIndex.Builder> readIndex(SectionReader in, int format)
      throws IOException {
    if (format == 1) {
      in.drain();
      return Optional.empty();
    }
    return Optional.of(BeerIndex.readFrom(in, in.remaining()));
  }

  private static <T> T await(FutureTask<T> task) throws IOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("reading was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Refuses a place where a .beer file cannot or should not go, ahead of a long build. */
  public static void checkTarget(Path file) throws InputException {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null) {
      throw new InputException(file, "this is a directory; name the file to write");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file, "it cannot be written, as there is no such directory");
    }
    if (Files.exists(file) && !isEmpty(file) && !isOne(file)) {
      throw new InputException(file, "it exists and is not a .beer file, so it is left as it is");
    }
  }

  private static boolean isEmpty(Path file) throws InputException {
    try {
      return Files.isRegularFile(file) && Files.size(file) == 0;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Replaces a file at one stroke, once no update of it is under way. */
  public static void write(IndexedNetwork indexed, Path file) throws InputException {
    checkTarget(file);
    WriteLock lock = WriteLock.on(file);
    try (lock) {
      AtomicFile.replace(file, channel -> write(indexed, channel));
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  static InputException unwritable(Path file, IOException cause) {
    InputException failure =
        new InputException(
            file, "it cannot be written: " + InputException.of(file, cause).reason());
    failure.initCause(cause);
    return failure;
  }

  private static void write(IndexedNetwork indexed, FileChannel channel) throws IOException {
    channel.position(Header.BYTES);
    SectionWriter roads = new SectionWriter(channel);
    try (InputStream version = BeerFile.class.getResourceAsStream("version.txt")) {
      roads.bytes(Objects.requireNonNull(version).readAllBytes());
    }
    roads.facts(indexed.network().remarks().facts());
    RoadsSection.write(indexed.network(), roads);
    Header.Section first = roads.finish();
    SectionWriter stores = new SectionWriter(channel);
    new StoresSection(indexed.settings(), indexed.cuts()).write(stores);
    Header.Section second = stores.finish();
    SectionWriter index = new SectionWriter(channel);
    indexed.index().writeTo(index);
    new Header(Header.FORMAT, List.of(first, second, index.finish())).write(channel);
  }
}
