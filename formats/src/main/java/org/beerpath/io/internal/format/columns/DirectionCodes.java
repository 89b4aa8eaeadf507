package org.beerpath.io.internal.format.columns;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column of directions, as OpenStreetMap, OSMnx, PostgreSQL, Geofabrik, ArcGIS and the
 * road registers of some countries and cities write them.
 *
 * <p>Only t and f are ambiguous. PostgreSQL writes them in lower case, for true and false.
 * Geofabrik writes capitals, for "from" and "to" the first point, beside B for both.
 */
final class DirectionCodes {
  private static final Map<String, Direction> CODES =
      Names.VOCABULARY.meanings("direction", Direction.values());

  private static final Set<String> CLOSED = Names.VOCABULARY.set("closed");

  private static final int REMEMBERED = 64;

  private final Source source;
  private final String column;
  private final boolean flags;
  private final Map<String, Direction> known = new HashMap<>();
  private boolean sawB;
  private boolean sawW;
  private boolean readAsTruth;
  private boolean readAsEnd;

  /** Starts a column; {@code flags} says that it holds only true and false. */
  DirectionCodes(Source source, String column, boolean flags) {
    this.source = source;
    this.column = column;
    this.flags = flags;
  }

  static boolean isClosed(String text) {
    return CLOSED.contains(Texts.fold(text));
  }

  static boolean isUnstated(String text) {
    return Texts.isMissing(text) || text.equalsIgnoreCase("unknown");
  }

  /** Takes a value as evidence of what t and f mean. */
  void observe(String text) {
    sawB |= text.equalsIgnoreCase("b");
    sawW |= text.equals("W") || text.equals("A");
  }

  /** Returns what a value means, or null if it is no known code. */
  @Nullable Direction meaning(String text) {
    double number = Numbers.parse(text.replace('−', '-').replace(',', '.'));
    if (!Double.isNaN(number)) {
      // osm2pgrouting's one_way has 2 for "no" and 3 for "reversible".
      boolean both = number == 0 || (column.equals("one_way") && (number == 2 || number == 3));
      return both
          ? Direction.BOTH
          : Math.abs(number) != 1 ? null : Direction.of(number > 0, number < 0);
    }
    String code = Texts.fold(text);
    if (!code.equals("t") && !code.equals("f")) {
      return CODES.get(code);
    } else if (sawW) { // With, Against, Two-way
      return code.equals("t") ? Direction.BOTH : null;
    } else if (flags || (!sawB && Character.isLowerCase(text.charAt(0)))) {
      readAsTruth = true;
      return code.equals("t") ? Direction.FORWARD : Direction.BOTH;
    }
    readAsEnd = true;
    return code.equals("t") ? Direction.BACKWARD : Direction.FORWARD;
  }

  /** Returns the direction that a value states, or null if it states none. */
  @Nullable Direction read(String text, long line) throws InputException {
    Direction direction = known.get(text);
    if (direction != null || isUnstated(text)) {
      return direction;
    }
    boolean hadW = sawW;
    observe(text);
    direction = meaning(text);
    if (direction == null) {
      String expected = flags ? "true or false, or Directed or Undirected" : "yes, no or -1";
      throw source.error(line, column + " is " + Texts.quote(text) + "; expected " + expected);
    } else if ((readAsTruth && (sawB || readAsEnd)) || (sawW && !hadW && readAsEnd)) {
      throw source.error(
          line,
          column + " is " + Texts.quote(text) + ", so t and f are ambiguous; write yes, no or -1");
    }
    if (known.size() < REMEMBERED) {
      known.put(text, direction);
    }
    return direction;
  }

  /** Returns whether F and T were read as Geofabrik's, and could have been false and true. */
  boolean isDoubtful() {
    return readAsEnd && !sawB;
  }
}
