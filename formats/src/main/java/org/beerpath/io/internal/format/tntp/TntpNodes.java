package org.beerpath.io.internal.format.tntp;

import java.io.IOException;
import org.beerpath.io.internal.format.text.NodePositions;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.format.text.WordLines;
import org.beerpath.io.internal.model.NetworkBuilder;

/** Reads a nodes file: a header, and then {@code NODE X Y ;} on each line. */
public final class TntpNodes {

  private TntpNodes() {}

  /** Places the vertices of a network. The file does not say whether it has degrees. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    NodePositions positions = new NodePositions(source, into);
    try (WordLines lines = new WordLines(source, ';')) {
      boolean started = false;
      boolean swapped = false;
      while (lines.nextExcept('<')) {
        char first = lines.word(0).charAt(0);
        if (first == '~' || (!started && !Character.isDigit(first))) {
          swapped |= !started && lines.text().matches("(?i)~?\\s*\\S+\\s+(y|lat\\w*)\\s.*");
          continue;
        }
        started = true;
        double x = lines.size() < 3 ? Double.NaN : Numbers.parse(lines.word(swapped ? 2 : 1));
        double y = lines.size() < 3 ? Double.NaN : Numbers.parse(lines.word(swapped ? 1 : 2));
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
          throw lines.error("expected 'NODE X Y' but found " + Texts.quote(lines.text()));
        }
        positions.put(lines.word(0), x, y, lines.number());
      }
    }
    positions.finish(positions.guessKind());
  }
}
