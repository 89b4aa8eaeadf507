package org.beerpath.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;

/** Formats that are not read here. Each is refused by name, with a way to convert it. */
public final class ForeignFormats {
  private static final Vocabulary SIGNS = new Vocabulary(ForeignFormats.class, "foreign.txt");

  private ForeignFormats() {}

  static void refuseBinary(Source source, byte[] head) throws InputException {
    String start = new String(head, ISO_8859_1);
    // Each sign comes with some byte that plain text lacks.
    if (start.chars().allMatch(c -> c >= '\t' && c < 0x7f && (c <= '\r' || c >= ' '))) {
      return;
    }
    refuse(source, SIGNS.lines("binary"), Pattern.DOTALL, start);
    // NUL pads the cells of fixed-width exports and ESC starts colour codes, so both are text.
    if (Encodings.marked(head) == null && start.chars().anyMatch(c -> c > 0 && c < '\t')) {
      throw source.error("is not text, nor any binary format that is read here");
    }
  }

  /** Refuses a text that starts as some other format of graphs does. */
  public static void refuseText(Source source, String head) throws InputException {
    refuse(source, SIGNS.lines("text"), 0, head.stripLeading());
  }

  private static void refuse(Source source, List<String> signs, int flags, String start)
      throws InputException {
    for (int i = 0; i < signs.size(); i += 2) {
      if (Pattern.compile(signs.get(i), flags).matcher(start).lookingAt()) {
        throw source.error("is " + signs.get(i + 1));
      }
    }
  }
}
