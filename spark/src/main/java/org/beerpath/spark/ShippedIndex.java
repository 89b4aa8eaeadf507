package org.beerpath.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.Trips;
import org.beerpath.io.input.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A {@code .beer} file on its way to the executors: a small handle that travels with each task.
 *
 * <p>The bytes go as broadcasts, which executors also fetch from each other, and which Spark spills
 * and frees by itself. Unlike with {@code addFile}, two files may have one name, and a file may be
 * rebuilt while its older self is in use.
 */
final class ShippedIndex implements Serializable {
  private static final long serialVersionUID = 1;

  /** One broadcast each, so that no heap need hold the whole file, which may pass 2 GB. */
  static final int PIECE_BYTES = 4 << 20;

  private static final byte[] MAGIC = {(byte) 0x89, 'B', 'E', 'E', 'R'};

  private final String name;
  private final String digest;
  private final ArrayList<Broadcast<byte[]>> pieces;

  /** Spares each row the look-up, and keeps the index loaded while a task uses it. */
  private transient volatile @Nullable Router router;

  private ShippedIndex(String name, String digest, List<Broadcast<byte[]>> pieces) {
    this.name = name;
    this.digest = digest;
    this.pieces = new ArrayList<>(pieces);
  }

  static ShippedIndex ship(SparkContext context, String file) throws IOException {
    JavaSparkContext broadcaster = JavaSparkContext.fromSparkContext(context);
    MessageDigest digest = sha256();
    List<Broadcast<byte[]>> pieces = new ArrayList<>();
    try (InputStream in = new DigestInputStream(open(context, file), digest)) {
      byte[] piece = in.readNBytes(PIECE_BYTES);
      if (!Arrays.equals(Arrays.copyOf(piece, MAGIC.length), MAGIC)) {
        throw new IOException(file + ": this is not a .beer file; make one with 'beerpath build'");
      }
      for (; piece.length > 0; piece = in.readNBytes(PIECE_BYTES)) {
        pieces.add(broadcaster.broadcast(piece));
      }
    }
    return new ShippedIndex(file, HexFormat.of().formatHex(digest.digest()), pieces);
  }

  private static InputStream open(SparkContext context, String file) throws IOException {
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(file);
    FileSystem files = path.getFileSystem(context.hadoopConfiguration());
    try {
      if (files.getFileStatus(path).isDirectory()) {
        throw new IOException(file + ": this is a directory, not a file");
      }
      return files.open(path);
    } catch (FileNotFoundException e) {
      throw new IOException(
          file + (files.exists(path) ? ": " + e.getMessage() : ": no such file"), e);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  double beerDistance(@Nullable Object from, @Nullable Object to) {
    Router loaded = router();
    return loaded.beerDistance(
        PlaceText.of(from, loaded.coordinates()), PlaceText.of(to, loaded.coordinates()));
  }

  /** Answers one trip between two cells, as row 0. */
  Trips trip(@Nullable Object from, @Nullable Object to, Request request) {
    Router loaded = router();
    return loaded.trips(
        List.of(PlaceText.of(from, loaded.coordinates())),
        List.of(PlaceText.of(to, loaded.coordinates())),
        request);
  }

  Router router() {
    Router loaded = router;
    if (loaded == null) {
      loaded = LoadedIndexes.get(digest, this::load);
      router = loaded;
    }
    return loaded;
  }

  private Router load() {
    long start = System.nanoTime();
    try {
      Router loaded = openCopy();
      LoggerFactory.getLogger(BeerFunctions.class)
          .info("Loaded {} in {} ms", name, (System.nanoTime() - start) / 1_000_000);
      return loaded;
    } catch (IOException e) {
      String reason = e instanceof InputException input ? input.reason() : e.getMessage();
      throw new UncheckedIOException(name + ": " + reason, e);
    }
  }

  private Router openCopy() throws IOException {
    Path copy = Files.createTempFile("beerpath-", ".beer");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        for (Broadcast<byte[]> piece : pieces) {
          out.write(piece.value());
        }
      }
      return Router.open(copy).indexed();
    } finally {
      Files.deleteIfExists(copy);
    }
  }
}
