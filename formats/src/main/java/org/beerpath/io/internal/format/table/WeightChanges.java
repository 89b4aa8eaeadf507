package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.RoadName;
import org.jspecify.annotations.Nullable;

/**
 * Reads changes to roads. The table is an edge list, or has columns for ways, points or speeds. It
 * may mix them: a row names its road by the first that it fills of source and target, way, and
 * point.
 */
public final class WeightChanges {
  /** As maps and their tools write it: 12, w12, way/12, a link that ends so, or pandas's 12.0. */
  private static final Pattern WAY =
      Pattern.compile("(?i)(?:(?:.*/)?way[/ ]|w)?(-?\\d{1,18})(?:\\.0+)?");

  private static final int HEADER_ROWS = 10;

  /**
   * One row.
   *
   * @param value a weight, or a speed in km/h; NaN where only roads are read
   */
  public record WeightChange(RoadName road, double value, boolean isSpeed, long line) {}

  private final Table table;
  private final @Nullable EdgeColumns ends;
  private final PointColumns point;

  // Each is -1 if the table lacks it.
  private final int way;
  private final int weight;
  private final int speed;

  private boolean noted;

  private WeightChanges(Table table) throws InputException {
    this.table = table;
    if (!table.hasHeader()) {
      findHeader(table);
    }
    Columns columns = table.columns();
    way = columns.take(Field.WAY);
    point = PointColumns.named(table);
    boolean hasEnds = columns.has(Field.ENDS) || columns.isChosen(Field.SOURCE, Field.TARGET);
    ends = hasEnds || (way < 0 && !point.exist()) ? new EdgeColumns(table) : null;
    int found = ends == null ? columns.takeWeight(true) : ends.weightIndex();
    // Only now, as a header of unknown names may just have been found.
    int named = table.columns().take(Field.SPEED);
    boolean meant = table.source.options().weight().isPresent() || columns.isChosen(Field.WEIGHT);
    speed = meant && named == found ? -1 : named;
    weight = found == speed ? -1 : found;
  }

  /**
   * Returns the changes in the order of the file.
   *
   * @param weightName the column of weights, or null for one with a usual name
   */
  public static List<WeightChange> read(Source file, @Nullable String weightName)
      throws IOException {
    return rows(weightName == null ? file : file.with(file.options().withWeight(weightName)), true);
  }

  /** Returns the roads that a file names; any weights and speeds are ignored. */
  public static List<WeightChange> readRoads(Source source) throws IOException {
    return rows(source, false);
  }

  private static List<WeightChange> rows(Source source, boolean valued) throws IOException {
    try (Table table = Table.open(source, InputKind.EDGES)) {
      WeightChanges reader = new WeightChanges(table);
      List<WeightChange> changes = new ArrayList<>();
      while (reader.next()) {
        RoadName road = reader.road();
        changes.add(
            valued ? reader.change(road) : new WeightChange(road, Double.NaN, false, table.line()));
      }
      return changes;
    }
  }

  /** Finds a header with a way or a point, which the search for that of an edge list passes by. */
  private static void findHeader(Table table) throws InputException {
    for (int row = 0; row < Math.min(table.sample().size(), HEADER_ROWS); row++) {
      if (isHeader(table, row)) {
        for (int skipped = 0; skipped <= row; skipped++) {
          table.useFirstRowAsHeader();
        }
        if (row > 0) {
          table.source.note("the lines above the header were skipped");
        }
        return;
      }
    }
  }

  /**
   * In an edge list with no header, vertices may be called "way", "x" or "y". So such a name needs
   * a column of values beside it or, in the first row, numbers below it.
   */
  private static boolean isHeader(Table table, int row) throws InputException {
    TableRow cells = table.sample().get(row);
    Columns names = new Columns(table.source, InputKind.EDGES, cells.cells());
    if (IntStream.range(0, cells.width()).anyMatch(cells::isNumber)
        || names.has(Field.ENDS_LAT_LON)
        || names.has(Field.ENDS_Y_X)) {
      return false;
    }
    boolean valued = names.has(Field.WEIGHT) || names.has(Field.SPEED);
    if (names.has(Field.WAY)) {
      String below =
          table.sample().size() > 1 ? table.sample().get(1).text(names.find(Field.WAY)) : "";
      return valued || (row == 0 && (cells.width() != 2 || WAY.matcher(below).matches()));
    } else if (names.has(Field.LON_LAT)) {
      return true;
    }
    return (names.has(Field.GEOMETRY) && (valued || row == 0))
        || (names.has(Field.X_Y)
            && (valued || (row == 0 && table.startsWithName(names.find(Field.X)))));
  }

  private boolean next() throws InputException {
    if (ends != null) {
      return ends.next();
    }
    boolean more = table.next();
    if (more) {
      table.checkWidth(table.hasHeader() ? table.names().size() : table.columns().width());
    }
    return more;
  }

  private RoadName road() throws InputException {
    boolean hasWay = !Texts.isMissing(table.text(way));
    if (ends != null && (ends.arePresent() || !(hasWay || point.isPresent()))) {
      return new RoadName.Ends(ends.source(), ends.target());
    } else if (hasWay) {
      Matcher id = WAY.matcher(table.text(way));
      if (!id.matches()) {
        throw table.error("the way " + Texts.quote(table.text(way)) + " is not the id of one way");
      }
      return new RoadName.Way(Long.parseLong(id.group(1)));
    } else if (!point.exist()) {
      throw table.error("the way is missing");
    }
    double[] at = point.read();
    return new RoadName.Near(at[0], at[1], point.areDegrees());
  }

  private WeightChange change(RoadName road) throws InputException {
    boolean hasSpeed = !Texts.isMissing(table.text(speed));
    if (speed >= 0 && (weight < 0 || (hasSpeed && Texts.isMissing(table.text(weight))))) {
      return new WeightChange(road, speed(), true, table.line());
    }
    if (hasSpeed) {
      String both = "a speed and a weight, in " + Texts.quote(table.columns().label(weight));
      if (!(road instanceof RoadName.Ends)) {
        throw table.error("the row has both " + both + "; give only one");
      } else if (!noted) {
        noted = true;
        table.source.note("where a row has both " + both + ", the speed is ignored");
      }
    }
    if (ends == null && weight < 0) {
      throw lacksValues();
    }
    double value = ends == null ? table.weight(weight, table.source) : ends.weight();
    if (ends != null && !ends.isWeighted()) {
      throw lacksValues();
    }
    return new WeightChange(road, value, false, table.line());
  }

  private double speed() throws InputException {
    String text = table.required(speed, "speed");
    double value = table.number(speed);
    if (!(value >= 0)) {
      throw table.error("the speed " + Texts.quote(text) + " is not a number of km/h from 0 up");
    }
    return value;
  }

  /** It offers no column, as a speed that is taken for a weight would go unnoticed. */
  private InputException lacksValues() {
    return table.error(
        "expected the columns source,target,weight, or way or lat,lon for the first two, and speed"
            + " in km/h for the last, but found "
            + Texts.list(table.hasHeader() ? table.names() : table.row().cells())
            + "; the option `column edges.weight=NAME` or the option `column edges.speed=NAME`"
            + " names another");
  }
}
