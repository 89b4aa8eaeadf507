package org.beerpath.io.internal.format.columns;

import java.util.List;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Road;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Street;
import org.jspecify.annotations.Nullable;

/**
 * Makes roads of rows: those of a table, the properties of features, or the attributes of edges. A
 * reader finds each road's ends and shape, and the mapper its directions, weights and street.
 *
 * <p>What the file states of directions is obeyed, in this order: a negative cost or reverse cost,
 * {@code oneway}, {@code directed}, Gephi's {@code Type}. What it only suggests is left to {@link
 * DirectionHints}.
 */
public final class EdgeMapper {
  /** The cost by which osm2po closes one direction of a road. */
  private static final double MARKER = 1_000_000;

  /** Which columns of directions are known by their usual names, besides those the user named. */
  public enum Guess {
    NOTHING,
    REVERSE_COST,
    ALL
  }

  /** Reads the weight of an edge. It is asked only if the edge is open. */
  public interface Weight {
    double of(Cells row) throws InputException;
  }

  private final Source source;
  private final Columns columns;
  private final boolean undirected;
  private final Direction unstated;
  private final Weight weights;
  private final int street;
  private final int cost;
  private final int reverseCost;
  private final int reverseWeight;
  private final boolean osm2po;
  private final int oneway;
  private final int type;

  /** The columns that open each direction, where {@code oneway} is one of such a pair. */
  private final int forward;

  private final int backward;
  private final DirectionCodes onewayCodes;
  private final DirectionHints hints;
  private final boolean osmnx;
  private boolean listsEachDirection;
  private boolean lastWasTwoWay;
  private int directed;
  private DirectionCodes directedCodes;
  private boolean stated;
  private long markers;

  /**
   * Finds the columns.
   *
   * @param weight the weight's column, or -1
   * @param ofFile the direction that the file gives all its edges, if it does
   */
  public EdgeMapper(
      Source source,
      Columns columns,
      int weight,
      Weight weights,
      @Nullable Direction ofFile,
      Guess guess)
      throws InputException {
    this.source = source;
    this.columns = columns;
    this.weights = weights;
    ReadOptions options = source.options();
    undirected = options.undirected();
    unstated = options.directed() ? Direction.FORWARD : ofFile != null ? ofFile : Direction.BOTH;
    List<String> names = columns.names();
    int twin =
        weight < 0 || guess == Guess.NOTHING
            ? -1
            : Texts.indexOf("reverse_" + columns.label(weight), names);
    int general = columns.find(Field.REVERSE_WEIGHT);
    boolean own =
        general < 0 || columns.isChosen(Field.REVERSE_WEIGHT) || Field.WEIGHT.usual(names) < 0;
    cost = own ? weight : Field.WEIGHT.usual(names);
    reverseCost = cost < 0 || guess == Guess.NOTHING ? -1 : general < 0 ? twin : general;
    reverseWeight = weight >= 0 && weight == cost ? reverseCost : twin;
    columns.take(Field.REVERSE_WEIGHT, reverseWeight >= 0 ? reverseWeight : reverseCost);
    osm2po =
        Stream.of("kmh", "clazz", "geom_way").anyMatch(name -> Texts.indexOf(name, names) >= 0);

    boolean chosen = columns.isChosen(Field.ONEWAY, Field.DIRECTED);
    boolean free = guess == Guess.ALL && !undirected && reverseCost < 0 && !chosen;
    oneway = free || columns.isChosen(Field.ONEWAY) ? columns.take(Field.ONEWAY) : -1;
    directed = free || columns.isChosen(Field.DIRECTED) ? columns.take(Field.DIRECTED) : -1;
    type = free && directed < 0 ? Texts.indexOf("type", names) : -1;
    String name = oneway < 0 ? "" : columns.label(oneway);
    boolean paired = name.matches("(?i).*(for|back)ward");
    forward = paired ? Texts.indexOf(name.replaceFirst("(?i)backward$", "forward"), names) : -1;
    backward = paired ? Texts.indexOf(name.replaceFirst("(?i)forward$", "backward"), names) : -1;
    onewayCodes = new DirectionCodes(source, name, false);
    directedCodes = new DirectionCodes(source, directed < 0 ? "" : columns.label(directed), true);
    stated = ofFile != null || options.directed() || undirected || reverseCost >= 0;
    hints = new DirectionHints(source, columns, oneway, directed);
    street = columns.take(Field.STREET);
    osmnx =
        free
            && oneway >= 0
            && names.containsAll(List.of("u", "v"))
            && Stream.of("key", "reversed", "osmid").anyMatch(names::contains)
            && !names.contains("from"); // which only its undirected graphs have
  }

  /**
   * Returns whether the rows may be those of OSMnx's directed graph. That lists a two-way street
   * once for each direction, each with its own weight, and yet marks both as not one-way.
   */
  public boolean mayListEachDirection() {
    return osmnx;
  }

  /** Returns a road that was read from its source on, as {@link #finish} has found it to be. */
  public Road settle(Road road) {
    return listsEachDirection && road.direction() == Direction.BOTH
        ? new Road(Direction.FORWARD, road.forward(), road.backward(), road.street())
        : road;
  }

  /** Returns whether a column of this name could give a direction. */
  public static boolean mayUse(String name) {
    return DirectionHints.looksLikeOne(Names.words(name))
        || Texts.fold(name).matches("type|(is)?directed|reverse.*|.*forward|kmh|clazz|geomway");
  }

  /** Returns whether the file has a cost for each direction, as pgRouting's tables do. */
  public boolean hasReverseCosts() {
    return reverseCost >= 0;
  }

  /** Returns whether an edge's direction refers to its line, and not to its source and target. */
  public boolean followsLine(Cells row) {
    return !DirectionCodes.isUnstated(row.text(oneway));
  }

  /** Takes a row as evidence of the file's codes, before any is read. */
  public void observe(Cells row) {
    onewayCodes.observe(row.text(oneway));
    observeType(Texts.fold(row.text(type)));
  }

  /**
   * One row that is Directed or Undirected shows that the column is Gephi's, and not a road's
   * class.
   */
  private void observeType(String value) {
    if (directed < 0
        && (value.equalsIgnoreCase("directed") || value.equalsIgnoreCase("undirected"))) {
      directed = columns.take(Field.DIRECTED, type);
      directedCodes = new DirectionCodes(source, columns.label(type), true);
    }
  }

  /**
   * Returns the road of a row.
   *
   * @param otherwise its direction if its columns state none, or null for that of the whole file
   */
  public Road read(Cells row, @Nullable Direction otherwise) throws InputException {
    Direction said = stated(row);
    Direction direction = said != null ? said : otherwise != null ? otherwise : unstated;
    stated |= said != null;
    lastWasTwoWay = direction == Direction.BOTH;
    if (reverseCost >= 0) {
      boolean ahead = isOpen(row.number(cost));
      boolean back = isOpen(row.number(reverseCost));
      direction =
          Direction.of(
              ahead && (said == null || said.goesForward()),
              back && (said == null || said.goesBackward()));
    } else if (!stated) {
      hints.observe(row);
    }
    double ahead =
        direction.goesForward() || (reverseWeight < 0 && direction.goesBackward())
            ? weights.of(row)
            : 0;
    double back =
        reverseWeight >= 0 && direction.goesBackward() ? row.weight(reverseWeight, source) : ahead;
    String name = row.text(street);
    Street named = Texts.isMissing(name) ? null : Street.named(name);
    if (undirected && direction != Direction.NEITHER) { // both directions get the lesser weight
      double least =
          !direction.goesBackward()
              ? ahead
              : direction.goesForward() ? Math.min(ahead, back) : back;
      return new Road(Direction.BOTH, least, least, named);
    }
    return new Road(direction, ahead, back, named);
  }

  private boolean isOpen(double value) {
    markers += value == MARKER ? 1 : 0;
    return !(value < 0 || (osm2po && value == MARKER));
  }

  private @Nullable Direction stated(Cells row) throws InputException {
    if (forward >= 0 || backward >= 0) {
      return Direction.of(
          !DirectionCodes.isClosed(row.text(forward)),
          !DirectionCodes.isClosed(row.text(backward)));
    }
    observeType(row.text(type));
    Direction said = oneway < 0 ? null : onewayCodes.read(row.text(oneway), row.line());
    if (directed >= 0 && said != Direction.FORWARD && said != Direction.BACKWARD) {
      // OpenStreetMap's oneway=no on a link that is directed means that its twin is listed too.
      Direction flag = directedCodes.read(row.text(directed), row.line());
      return flag != null ? flag : said;
    }
    return said;
  }

  /** Records the ends of the edge that was just read, as any numbers from 0. */
  public void ends(int u, int v) {
    if (osmnx ? lastWasTwoWay : !stated) {
      hints.ends(u, v);
    }
  }

  /** Tells the user what was assumed, once all edges are read. */
  public void finish() {
    if (undirected) {
      return;
    }
    if (osmnx) {
      listsEachDirection = !hints.mostlyPaired().isEmpty();
    } else if (!stated) {
      hints.report();
    }
    if (onewayCodes.isDoubtful()) {
      source.note(
          "F and T were read as one-way forward and backward; if they mean false and true, give "
              + columns.option(Field.DIRECTED, oneway));
    }
    if (markers > 0) {
      source.note(
          osm2po
              ? "a cost of 1000000 was read as osm2po's mark of a one-way road: " + markers
              : "a cost of 1000000 was read as a weight; if it marks a one-way road, write -1");
    }
  }
}
