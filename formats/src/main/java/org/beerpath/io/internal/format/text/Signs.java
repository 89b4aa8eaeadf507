package org.beerpath.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;

/** Tells formats by the resource signs.txt. One that is not read is refused, with advice. */
public final class Signs {
  private static final Vocabulary SIGNS = new Vocabulary(Signs.class, "signs.txt");

  private Signs() {}

  /** Returns whether a text starts with the sign that has a name. */
  public static boolean fit(String sign, String text) {
    return Pattern.compile(SIGNS.lines(sign).get(0)).matcher(text).lookingAt();
  }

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
