package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.index.SavedIndex;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.model.Heap;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Settings;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/**
 * What a .beer file holds: a header, then the roads, the stores, the engine's index and what
 * snapping needs.
 *
 * <p>The last section is absent from formats 1 and 2, and empty with no coordinates. Its fields, in
 * the notation of docs/beer-file.md:
 *
 * <ol>
 *   <li>{@code longs}, {@code longs}, {@code bits}: each road's first edge; how much higher each
 *       edge's next twin is, or 0; the edges that run against their road
 *   <li>{@code f64[]}, {@code f64[]}, {@code longs}, {@code longs}: {@code Tiles}: the bounds of
 *       the rows and of their tiles, where each tile's list starts, and the lists
 *   <li>{@code bits}: the junctions on stray fragments
 * </ol>
 *
 * @param index yet to be built, so that the caller can choose its size; null for a file of format
 *     1, whose index is of a graph that is no longer made
 */
public record BeerFile(
    CutGraph cuts, Settings settings, Lazy<Snapper> snapper, @Nullable SavedIndex index) {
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
   * which is most of the file, is read on a second thread. It holds no edges, so its weights wait
   * for the graph that the other sections give.
   */
  public static BeerFile read(Path file) throws InputException {
    CompletableFuture<Graph> graph = new CompletableFuture<>();
    try (FileChannel channel = FileChannel.open(file)) {
      Header header = Header.read(channel);
      int format = header.format();
      // Format 3 is held as it is saved, and older ones shrink. The graph and the tiles come on
      // top.
      long size = channel.size();
      Heap heap = format > 2 ? new Heap(size, 5 * size) : new Heap(size / 2, 3 * size);
      if (heap.isTooSmall()) {
        throw new IOException(heap.advice());
      }
      Section indexSection = header.sections().get(Header.INDEX);
      FutureTask<Optional<SavedIndex>> index =
          new FutureTask<>(
              () -> indexSection.parse(in -> readIndex(in, indexSection.length(), format, graph)));
      new Thread(index, "beerpath-index-reader").start();
      Network roads = header.sections().get(Header.ROADS).read(in -> RoadsSection.read(in, format));
      // Numbered ids take no bytes, but the index has a bit for each vertex.
      require(roads.vertexCount() / Byte.SIZE <= indexSection.length(), "too many vertices");
      StoresSection stores =
          header.sections().get(Header.STORES).read(in -> StoresSection.read(in, format, roads));
      graph.complete(stores.cuts().graph(stores.settings()));
      Lazy<Snapper> snapper = readSnapper(header, stores.cuts().network());
      return new BeerFile(stores.cuts(), stores.settings(), snapper, await(index).orElse(null));
    } catch (IOException e) {
      throw InputException.of(file, e);
    } finally {
      graph.cancel(false);
    }
  }

  /** Formats 1 and 2 have none, and nor has a network without coordinates. */
  private static Lazy<Snapper> readSnapper(Header header, Network network) throws IOException {
    if (header.format() < 3) {
      return IndexedNetwork.snapperOf(network);
    }
    return header
        .sections()
        .get(Header.SNAPPING)
        .read(
            in -> {
              if (!in.hasMore()) {
                return IndexedNetwork.snapperOf(network);
              }
              Snapper snapper = Snapper.read(in, network);
              return new Lazy<>(() -> snapper);
            });
  }

  private static void writeSnapper(IndexedNetwork indexed, ArrayWriter out) throws IOException {
    if (indexed.network().geometry().kind() != Coordinates.NONE) {
      indexed.snapper().get().write(out);
    }
  }

  /** Reads the index section. That of format 1 is only tested against its checksum. */
  private static Optional<SavedIndex> readIndex(
      InputStream in, long length, int format, Future<Graph> graph) throws IOException {
    return format == 1
        ? Optional.empty()
        : Optional.of(
            SavedIndex.read(new ArrayReader(in, length), format == 2 ? null : () -> await(graph)));
  }

  private static <T> T await(Future<T> task) throws IOException {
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

  /** Replaces a file atomically, once no update of it is under way. */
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
    Header.write(
        channel,
        out -> RoadsSection.write(indexed.network(), new ArrayWriter(out)),
        out -> new StoresSection(indexed.settings(), indexed.cuts()).write(new ArrayWriter(out)),
        out ->
            SavedIndex.write(
                indexed.indexFor(indexed.standard().stores()), false, new ArrayWriter(out)),
        out -> writeSnapper(indexed, new ArrayWriter(out)));
  }
}
