package org.beerpath.io.internal.format.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * The elements of an .osm.pbf file, one block at a time, while all cores decode the next few. The
 * first pass notes which kinds each block holds, and later passes do not inflate the blocks that
 * they have no use for.
 */
final class PbfElements implements Elements {
  // The format's own limits.
  private static final int MAX_HEADER = 64 << 10;
  private static final int MAX_BLOCK = 32 << 20;

  /** The blocks that are held at once. */
  private static final int AHEAD = Math.min(16, 2 + 2 * Runtime.getRuntime().availableProcessors());

  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final Source source;
  private final List<Set<Kind>> contents = new ArrayList<>();
  private final Versions versions = new Versions();
  private boolean skipped;
  private int fetched;
  private long compressed;
  private long expanded;

  PbfElements(Source source) {
    this.source = source;
  }

  /** A block that was fetched, and what decodes it. */
  private record Block(int number, String type, FutureTask<Object> content) {}

  @Override
  public void visit(Set<Kind> kinds, Visitor visitor) throws IOException {
    compressed = 0;
    expanded = 0;
    fetched = 0;
    Queue<Block> ahead = new ArrayDeque<>();
    try (InputStream in = source.bytes()) {
      for (boolean more = true; more || !ahead.isEmpty(); ) {
        if (more && ahead.size() < AHEAD) {
          more = fetch(in, kinds, ahead);
        } else {
          Object content = await(ahead);
          Block block = ahead.remove();
          Set<Kind> found = read(block, content, kinds, visitor);
          if (block.number() == contents.size()) {
            contents.add(found);
          }
        }
      }
    } finally {
      ahead.forEach(block -> block.content().cancel(false));
    }
  }

  /**
   * Starts to decode the next block, if it is of use, and returns whether more may follow. A fault
   * waits in line too, so that the first in the file is the one reported.
   */
  private boolean fetch(InputStream in, Set<Kind> kinds, Queue<Block> ahead) {
    int number = fetched++;
    try {
      byte[] length = in.readNBytes(4);
      if (length.length == 0) {
        return false;
      } else if (length.length < 4) {
        throw cutShort(number);
      }
      int size = ByteBuffer.wrap(length).getInt();
      BlobHeader header = BlobHeader.parseFrom(take(in, size, MAX_HEADER, number));
      byte[] blob = take(in, header.getDatasize(), MAX_BLOCK, number);
      if (number >= contents.size() || !Collections.disjoint(contents.get(number), kinds)) {
        FutureTask<Object> content = new FutureTask<>(decoder(header.getType(), blob, number));
        ForkJoinPool.commonPool().execute(content);
        ahead.add(new Block(number, header.getType(), content));
      }
      return true;
    } catch (IOException fault) {
      Callable<Object> failure =
          () -> {
            throw fault;
          };
      ahead.add(new Block(number, "", new FutureTask<>(failure)));
      return false;
    }
  }

  /** Returns the content of the first block in line. Meanwhile this thread decodes blocks too. */
  private Object await(Queue<Block> ahead) throws IOException {
    Block first = ahead.element();
    for (Block block : ahead) {
      if (!first.content().isDone()) {
        block.content().run(); // does nothing if another thread has begun it
      }
    }
    try {
      return first.content().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("reading was interrupted");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof InvalidProtocolBufferException
          || cause instanceof ZipException
          || cause instanceof EOFException) {
        throw source.error(0, where(first.number()) + " is damaged", (IOException) cause);
      } else if (cause instanceof IOException fault) {
        throw fault;
      } else if (cause instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  private Set<Kind> read(Block block, Object content, Set<Kind> kinds, Visitor visitor)
      throws IOException {
    if (content instanceof PrimitiveBlock data) {
      if (block.number() == contents.size()) {
        refuseHistory(data);
      }
      return new PbfBlock(data, kinds, visitor, cause -> damaged(block.number(), cause)).visit();
    }
    if (!(content instanceof HeaderBlock header)) {
      // The format says to skip it. The note is for a block of data whose header is damaged.
      if (!skipped) {
        source.note("blocks of unknown type were skipped, such as " + Texts.quote(block.type()));
      }
      skipped = true;
      return Set.of();
    }
    for (String feature : header.getRequiredFeaturesList()) {
      if (feature.equals("HistoricalInformation")) {
        throw source.error("is a history file; " + Versions.ADVICE);
      } else if (!FEATURES.contains(feature)) {
        throw source.error(
            "needs the feature " + Texts.quote(feature) + ", which is not supported");
      }
    }
    return Set.of();
  }

  /** Not every writer of several versions says so in the header. */
  private void refuseHistory(PrimitiveBlock data) throws InputException {
    for (PrimitiveGroup group : data.getPrimitivegroupList()) {
      for (Osmformat.Way way : group.getWaysList()) {
        if (way.hasInfo()) {
          String version = Integer.toString(way.getInfo().getVersion());
          versions.check(Kind.WAY, way.getId(), version, source::error);
        }
      }
    }
  }

  /** Checks what a block declares, and returns the slow rest of the work, for any thread. */
  private Callable<Object> decoder(String type, byte[] bytes, int number) throws IOException {
    boolean data = type.equals("OSMData");
    if (!data && !type.equals("OSMHeader")) {
      return () -> type;
    }
    Blob blob = Blob.parseFrom(bytes);
    if (!blob.hasRaw()) {
      if (!blob.hasZlibData()) {
        throw source.error(
            where(number)
                + " is not compressed with zlib; convert it with: osmium cat in.osm.pbf -o out.osm.pbf");
      }
      compressed += bytes.length;
      expanded += checkSize(blob.getRawSize(), MAX_BLOCK, number);
      InputLimits.checkExpansion(source, compressed, expanded, "");
    }
    return () -> {
      byte[] plain = blob.hasRaw() ? blob.getRaw().toByteArray() : inflate(blob, number);
      return data ? PrimitiveBlock.parseFrom(plain) : HeaderBlock.parseFrom(plain);
    };
  }

  private byte[] inflate(Blob blob, int number) throws IOException {
    Inflater inflater = new Inflater();
    try (InputStream in =
        new InflaterInputStream(blob.getZlibData().newInput(), inflater, 1 << 16)) {
      byte[] data = new byte[blob.getRawSize()];
      // Reading to the end checks the checksum.
      if (in.readNBytes(data, 0, data.length) < data.length || in.read() >= 0) {
        throw damaged(number, "it does not have the size that it declares");
      }
      return data;
    } finally {
      inflater.end();
    }
  }

  private byte[] take(InputStream in, int size, int limit, int number) throws IOException {
    byte[] bytes = in.readNBytes(checkSize(size, limit, number));
    if (bytes.length < size) {
      throw cutShort(number);
    }
    return bytes;
  }

  private int checkSize(int size, int limit, int number) throws InputException {
    if (size < 0 || size > limit) {
      throw source.error(
          "%s declares %s bytes, over the limit of %s"
              .formatted(where(number), Integer.toUnsignedString(size), limit));
    }
    return size;
  }

  private InputException damaged(int number, String cause) {
    return source.error(where(number) + " is damaged: " + cause);
  }

  private InputException cutShort(int number) {
    return source.error("is cut short in " + where(number) + "; was the download complete?");
  }

  private static String where(int number) {
    return "block " + (number + 1);
  }
}
