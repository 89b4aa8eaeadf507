package org.beerpath.io.internal.format.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Way;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * The elements of an .osm.pbf file, one block at a time. The first pass notes which kinds each
 * block holds, and later passes do not inflate the blocks that they have no use for.
 */
final class PbfElements implements Elements {
  // The format's own limits.
  private static final int MAX_HEADER = 64 << 10;
  private static final int MAX_BLOCK = 32 << 20;

  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final Source source;
  private final List<Set<Kind>> contents = new ArrayList<>();
  private final Versions versions = new Versions();
  private boolean skipped;
  private int block;
  private long compressed;
  private long expanded;

  PbfElements(Source source) {
    this.source = source;
  }

  @Override
  public void visit(Set<Kind> kinds, Visitor visitor) throws IOException {
    compressed = 0;
    expanded = 0;
    try (InputStream in = source.bytes()) {
      block = 0;
      for (byte[] length = in.readNBytes(4); length.length > 0; length = in.readNBytes(4)) {
        if (length.length < 4) {
          throw cutShort();
        }
        BlobHeader header =
            BlobHeader.parseFrom(take(in, ByteBuffer.wrap(length).getInt(), MAX_HEADER));
        byte[] blob = take(in, header.getDatasize(), MAX_BLOCK);
        if (block == contents.size()) {
          contents.add(read(header.getType(), blob, kinds, visitor));
        } else if (!Collections.disjoint(contents.get(block), kinds)) {
          read(header.getType(), blob, kinds, visitor);
        }
        block++;
      }
    } catch (InvalidProtocolBufferException | ZipException | EOFException e) {
      throw source.error(0, where() + " is damaged", e);
    }
  }

  private Set<Kind> read(String type, byte[] blob, Set<Kind> kinds, Visitor visitor)
      throws IOException {
    if (type.equals("OSMData")) {
      PrimitiveBlock data = PrimitiveBlock.parseFrom(inflate(blob));
      if (block == contents.size()) {
        refuseHistory(data);
      }
      return new PbfBlock(data, kinds, visitor, this::damaged).visit();
    }
    if (!type.equals("OSMHeader")) {
      // The format says to skip it. The note is for a block of data whose header is damaged.
      if (!skipped) {
        source.note("blocks of unknown type were skipped, such as " + Texts.quote(type));
      }
      skipped = true;
      return Set.of();
    }
    for (String feature : HeaderBlock.parseFrom(inflate(blob)).getRequiredFeaturesList()) {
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
      for (Way way : group.getWaysList()) {
        if (way.hasInfo()) {
          String version = Integer.toString(way.getInfo().getVersion());
          versions.check(Kind.WAY, way.getId(), version, source::error);
        }
      }
    }
  }

  private byte[] inflate(byte[] bytes) throws IOException {
    Blob blob = Blob.parseFrom(bytes);
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw source.error(
          where()
              + " is not compressed with zlib; convert it with: osmium cat in.osm.pbf -o out.osm.pbf");
    }
    int size = checkSize(blob.getRawSize(), MAX_BLOCK);
    compressed += bytes.length;
    expanded += size;
    InputLimits.checkExpansion(source, compressed, expanded, "");
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] data = in.readNBytes(size + 1); // reading to the end checks the checksum
      if (data.length != size) {
        throw damaged("it does not have the size that it declares");
      }
      return data;
    }
  }

  private byte[] take(InputStream in, int size, int limit) throws IOException {
    byte[] bytes = in.readNBytes(checkSize(size, limit));
    if (bytes.length < size) {
      throw cutShort();
    }
    return bytes;
  }

  private int checkSize(int size, int limit) throws InputException {
    if (size < 0 || size > limit) {
      throw source.error(
          "%s declares %s bytes, over the limit of %s"
              .formatted(where(), Integer.toUnsignedString(size), limit));
    }
    return size;
  }

  private InputException damaged(String cause) {
    return source.error(where() + " is damaged: " + cause);
  }

  private InputException cutShort() {
    return source.error("is cut short in " + where() + "; was the download complete?");
  }

  private String where() {
    return "block " + (block + 1);
  }
}
