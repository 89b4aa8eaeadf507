package org.beerpath.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.beerpath.io.input.InputException;

/** Decompresses gzip or bzip2, naming damage by cause and refusing endless expansion. */
final class Decompressor extends InputStream {
  /** How many bytes tell the kinds apart. */
  static final int HEAD = 10;

  private static final Pattern BZIP2 = Pattern.compile("BZh[1-9](1AY&SY|\027rE8P\220)");
  private static final Pattern CUT_SHORT = Pattern.compile("(?i)(unexpected|premature) end");

  private final Source source;
  private final String kind;
  private final Counter compressed;
  private final InputStream plain;
  private long expanded;

  Decompressor(Source source, InputStream in, byte[] head) throws IOException {
    boolean gzip = head[0] == 0x1f;
    this.source = source;
    kind = gzip ? "gzip" : "bzip2";
    compressed = new Counter(in);
    try {
      plain =
          gzip
              ? new GZIPInputStream(compressed, 1 << 15)
              : new BZip2CompressorInputStream(compressed, true);
    } catch (IOException e) {
      throw damage(e);
    }
  }

  static boolean isCompressed(byte[] head) {
    String magic = new String(head, 0, Math.min(head.length, HEAD), ISO_8859_1);
    return magic.startsWith("\037\213") || BZIP2.matcher(magic).matches();
  }

  private InputException damage(IOException e) {
    return e instanceof EOFException || CUT_SHORT.matcher(String.valueOf(e.getMessage())).find()
        ? source.error("the " + kind + " data is cut short; was the download complete?")
        : source.error(0, "the " + kind + " data is damaged", e);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = plain.read(into, offset, length);
    } catch (IOException e) {
      throw damage(e);
    }
    expanded += Math.max(count, 0);
    InputLimits.checkExpansion(
        source, compressed.count, expanded, "; if you trust it, decompress it first");
    return count;
  }

  @Override
  public void close() throws IOException {
    plain.close();
  }

  private static final class Counter extends FilterInputStream {
    private long count;

    Counter(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      count++;
      return in.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(read, 0);
      return read;
    }

    /** GZIPInputStream looks for a further member only if some bytes seem to be available. */
    @Override
    public int available() {
      return 1;
    }
  }
}
