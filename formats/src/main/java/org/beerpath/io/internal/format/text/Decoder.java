package org.beerpath.io.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text in one pass, and never puts a replacement character in place of a byte.
 *
 * <p>Text of unknown encoding is UTF-8. A byte that is not is read as Windows-1252, with a note, if
 * it stands among ASCII as the accents of western languages do. Cyrillic, Greek and East Asian code
 * pages give long runs of high bytes and cannot be told apart, so they are refused.
 */
final class Decoder extends Reader {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int LONGEST_WESTERN_RUN = 3;

  /** The characters of bytes 0x80 to 0x9f that western text uses; the rest mean Shift JIS. */
  private static final String WESTERN_MARKS = "€…‘’“”„•–—™ŠšŽžŒœŸ";

  private final Source source;
  private final InputStream in;
  private final CharsetDecoder decoder;
  private final boolean guessing;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private boolean ended;
  private boolean incomplete;
  private boolean started;
  private boolean noted;
  private long line = 1;
  private char previous;

  /** How many non-ASCII characters end the text so far. */
  private int run;

  Decoder(Source source, InputStream in, @Nullable Charset charset) {
    this.source = source;
    this.in = in;
    guessing = charset == null;
    decoder = (charset == null ? UTF_8 : charset).newDecoder();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  @Override
  public boolean ready() throws IOException {
    return chars.hasRemaining() || bytes.hasRemaining() || in.available() > 0;
  }

  /** Whether all bytes are decoded that can be, or a run of high bytes is too short to measure. */
  private boolean needsBytes() {
    int left = bytes.remaining();
    return incomplete || left == 0 || (left < 8 && bytes.get(bytes.limit() - 1) < 0);
  }

  private void decode() throws IOException {
    while (!ended && needsBytes()) {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      incomplete = false;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    if (result.isError() && chars.position() == 0) {
      chars.put(western());
    }
    incomplete = result.isUnderflow();
    chars.flip();
    track();
    if (!started && chars.hasRemaining()) {
      started = true;
      if (chars.get(0) == '\uFEFF') {
        chars.get();
      }
    }
  }

  private void track() {
    char[] text = chars.array();
    for (int i = 0, end = chars.limit(); i < end; i++) {
      char c = text[i];
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      }
      run = c < 0x80 ? 0 : run + 1;
      previous = c;
    }
  }

  private char western() throws IOException {
    int ahead = 0;
    while (ahead < Math.min(bytes.remaining(), 8) && bytes.get(bytes.position() + ahead) < 0) {
      ahead++;
    }
    byte b = bytes.get();
    char c = new String(new byte[] {b}, WESTERN).charAt(0);
    boolean plausible = (b & 0xff) >= 0xa0 || WESTERN_MARKS.indexOf(c) >= 0;
    if (!guessing || !plausible || run + ahead > LONGEST_WESTERN_RUN) {
      throw source.error(
          line,
          "the text is not "
              + decoder.charset().name()
              + "; save it as UTF-8, or name its code page, as in the option `encoding windows-1251`");
    }
    if (!noted) {
      noted = true;
      source.note(
          "line "
              + line
              + " is not UTF-8 and was read as Windows-1252; the option `encoding` names another");
    }
    return c;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
