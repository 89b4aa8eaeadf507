package org.beerpath.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;

/** Tells a file's format and encoding from its start, by the patterns of the resource signs.txt. */
public final class Signs {
  /** How many bytes are enough to tell an encoding or a binary format. */
  public static final int HEAD = 256;

  private static final Vocabulary SIGNS = new Vocabulary(Signs.class, "signs.txt");

  private Signs() {}

  /** Returns whether a text starts with the sign that has a name. */
  public static boolean fit(String sign, String text) {
    return Pattern.compile(SIGNS.lines(sign).get(0)).matcher(text).lookingAt();
  }

  /** Returns whether a text starts as JSON does, by itself or as the value in a script. */
  public static boolean isJson(String text) {
    return (text.indexOf('{') >= 0 || text.indexOf('[') >= 0)
        && (fit("json", text) || scriptPrefix(text) > 0);
  }

  /** Returns the length of what a script has before its value, such as {@code var x =}; or 0. */
  static int scriptPrefix(String text) {
    Matcher prefix = Pattern.compile(SIGNS.lines("script").get(0)).matcher(text);
    return prefix.lookingAt() ? prefix.end() : 0;
  }

  /** Returns the refusal of an XML document with this root, which no reader takes. */
  public static InputException foreignXml(Source source, String root) {
    return source.error(
        "is "
            + first("roots", 0, root + " ")
                .orElse(
                    "XML, but none of GraphML, OpenStreetMap, KML and GPX"
                        + (root.isEmpty() ? "" : ": its root is <" + root + ">")));
  }

  /** Returns the first bytes of a file as text, leniently: good for detection only. */
  public static String preview(byte[] head) {
    String text = new String(head, encoding(head).orElse(UTF_8));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Returns the encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
  static Optional<Charset> encoding(byte[] head) {
    return first("encodings", 0, new String(head, ISO_8859_1)).map(Charset::forName);
  }

  /** Refuses a binary format that is not read, by name and with a means to convert it. */
  public static void refuseBinary(Source source, byte[] head) throws InputException {
    String start = new String(head, 0, Math.min(head.length, HEAD), ISO_8859_1);
    // Each sign comes with some byte that plain text lacks.
    if (start.chars().allMatch(c -> c >= '\t' && c < 0x7f && (c <= '\r' || c >= ' '))) {
      return;
    }
    refuse(source, first("binary", Pattern.DOTALL, start));
    // NUL pads the cells of fixed-width exports and ESC starts colour codes, so both are text.
    if (encoding(head).isEmpty() && start.chars().anyMatch(c -> c > 0 && c < '\t')) {
      throw source.error("is not text, nor any binary format that is read here");
    }
  }

  /** Refuses a text that starts as some other format of graphs does. */
  public static void refuseText(Source source, String head) throws InputException {
    refuse(source, first("text", 0, head.stripLeading()));
  }

  private static void refuse(Source source, Optional<String> format) throws InputException {
    if (format.isPresent()) {
      throw source.error("is " + format.get());
    }
  }

  /** Of an entry whose lines are patterns and meanings in turn, returns the first that fits. */
  private static Optional<String> first(String entry, int flags, String start) {
    List<String> lines = SIGNS.lines(entry);
    for (int i = 0; i < lines.size(); i += 2) {
      if (Pattern.compile(lines.get(i), flags).matcher(start).lookingAt()) {
        return Optional.of(lines.get(i + 1));
      }
    }
    return Optional.empty();
  }
}
