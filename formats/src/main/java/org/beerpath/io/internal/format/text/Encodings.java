package org.beerpath.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about its text. */
public final class Encodings {
  /** How many bytes are enough to tell. */
  static final int HEAD = 256;

  private Encodings() {}

  /** Returns the first bytes of a file as text, leniently: good for detection only. */
  public static String preview(byte[] head) {
    Charset marked = marked(head);
    String text = new String(head, marked == null ? UTF_8 : marked);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Returns the encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
  static @Nullable Charset marked(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 4), ISO_8859_1);
    if (start.startsWith("\357\273\277")) {
      return UTF_8;
    } else if (start.equals("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (start.equals("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    } else if (start.startsWith("\377\376") || start.matches("[^\0]\0[^\0]\0")) {
      return UTF_16LE;
    } else if (start.startsWith("\376\377") || start.matches("\0[^\0]\0[^\0]")) {
      return UTF_16BE;
    }
    return null;
  }
}
