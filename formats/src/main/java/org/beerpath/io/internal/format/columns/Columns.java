package org.beerpath.io.internal.format.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Decides which column of an input serves each {@link Field}: the one that the user names, else one
 * with a usual name, else one whose words fit. Columns are counted from 0, and -1 is none.
 * Attributes and properties are columns too.
 */
public final class Columns {
  private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,5}");
  private static final int MOST_OTHERS = 40;

  private final Source source;
  private final InputKind kind;
  private final List<String> names;
  private final int width;
  private final List<String> folded;
  private final List<String> words = new ArrayList<>();
  private final Map<Field, String> chosen;
  private final Set<Field> served = EnumSet.noneOf(Field.class);
  private final BitSet inUse = new BitSet();

  /** The columns that have these names. */
  public Columns(Source source, InputKind kind, List<String> names) {
    this(source, kind, names, names.size());
  }

  /** So many columns, of which the first have names, or none has. */
  public Columns(Source source, InputKind kind, List<String> names, int width) {
    this.source = source;
    this.kind = kind;
    this.names = names;
    this.width = width;
    folded = names.stream().map(Texts::fold).toList();
    chosen = kind.choices(source.options());
  }

  public List<String> names() {
    return names;
  }

  /** The words of each name. A usual name has none, since its meaning is settled. */
  List<String> words() {
    for (int i = words.size(); i < names.size(); i++) {
      words.add(Names.isUsual(folded.get(i)) ? "" : Names.words(names.get(i)));
    }
    return words;
  }

  public int width() {
    return width;
  }

  /** Returns whether the user has named a column for any of these fields. */
  public boolean isChosen(Field... fields) {
    return !Collections.disjoint(chosen.keySet(), List.of(fields));
  }

  /** Returns whether the user has named any column of this input. */
  public boolean hasChoices() {
    return !chosen.isEmpty();
  }

  /** Returns whether a field has a usual name here, or the one that the user gave. */
  public boolean hasPlainly(Field field) {
    String name = chosenName(field);
    return name != null ? Texts.indexOf(name, names) >= 0 : !field.usualAmong(folded).isEmpty();
  }

  private @Nullable String chosenName(Field field) {
    String choice = chosen.get(field);
    return choice == null || POSITION.matcher(choice).matches() ? null : choice;
  }

  /** Returns whether the names, and not just positions, give these fields a column each. */
  public boolean has(List<Field> fields) {
    Set<Integer> found = new HashSet<>();
    for (Field field : fields) {
      String name = chosenName(field);
      int column = name != null ? Texts.indexOf(name, names) : guess(field);
      if (column < 0 || !found.add(column)) {
        return false;
      }
    }
    return true;
  }

  public boolean has(Field field) {
    return has(List.of(field));
  }

  /** Returns the column that is headed "source", "to" or the like in a list of places, or -1. */
  public int placeId() {
    return Names.VOCABULARY.words("place_ids").stream()
        .mapToInt(this::named)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Returns how many fields surely have a column, which tells a header from other rows. */
  public int known() {
    int known = 0;
    for (Field field : Field.values()) {
      boolean sure = field != Field.STREET && field != Field.WAY && field != Field.SPEED;
      known += sure && hasPlainly(field) ? 1 : 0;
    }
    return known < 2
            && (has(Field.LON_LAT)
                || has(Field.ENDS)
                || (kind == InputKind.PAIRS && has(Field.ENDS_NAMED)))
        ? 2
        : known;
  }

  /** Returns the column with the best usual name, else the first that fits the best pattern. */
  private int guess(Field field) {
    List<Integer> usual = field.usualAmong(folded);
    if (!usual.isEmpty()) {
      return usual.get(0);
    }
    return fitting("likely." + field);
  }

  /** Returns the first column that fits the best pattern of an entry of columns.txt, or -1. */
  public int fitting(String entry) {
    for (String pattern : Names.VOCABULARY.lines(entry)) {
      for (int i = 0; i < names.size(); i++) {
        if (Names.fits(words().get(i), pattern)) {
          return i;
        }
      }
    }
    return -1;
  }

  /** Returns the columns whose words fit a pattern of columns.txt. */
  public List<Integer> allFitting(String pattern) {
    return IntStream.range(0, names.size())
        .filter(i -> Names.fits(Names.words(names.get(i)), pattern))
        .boxed()
        .toList();
  }

  /** Returns a field's column, without taking it. A name that the input lacks is refused. */
  public int find(Field field) throws InputException {
    String choice = chosen.get(field);
    if (choice == null) {
      return guess(field);
    }
    int column = named(choice);
    if (column >= 0) {
      return column;
    } else if (!source.sharesColumns()) {
      throw lacks(choice, option(kind.role(field)));
    }
    source.note("it has no column " + Texts.quote(choice) + " for " + kind.role(field));
    chosen.remove(field);
    return guess(field);
  }

  /** Returns all columns that could serve a field, best first. */
  public List<Integer> findAll(Field field) throws InputException {
    int best = find(field);
    List<Integer> usual = field.usualAmong(folded);
    return best < 0 ? List.of() : isChosen(field) || usual.isEmpty() ? List.of(best) : usual;
  }

  /** Returns a field's column, and records that it serves. */
  public int take(Field field) throws InputException {
    return take(field, find(field));
  }

  /** Records that a column, if there is one, serves a field; returns it. */
  public int take(Field field, int column) {
    if (column >= 0) {
      served.add(field);
      inUse.set(column);
      source.fact(kind.role(field), label(column));
    }
    return column;
  }

  /**
   * Takes the first of some sets of fields that has all its columns, or the set of which the user
   * has named any.
   *
   * @return the set, which is empty if none is complete
   */
  public List<Field> takeFirst(List<List<Field>> sets) throws InputException {
    List<Field> first =
        Stream.concat(
                sets.stream().filter(set -> set.stream().anyMatch(chosen::containsKey)),
                sets.stream().filter(this::has))
            .findFirst()
            .orElse(List.of());
    for (Field field : first) {
      if (take(field) < 0) {
        throw source.error(option(kind.role(field) + "=NAME") + " is needed too; " + listing());
      }
    }
    return first;
  }

  /**
   * Takes the weight's column, and records which others could have been it.
   *
   * @param guessing whether a usual name will do, or only the user's
   */
  public int takeWeight(boolean guessing) throws InputException {
    Optional<String> option = source.options().weight();
    int column = guessing || isChosen(Field.WEIGHT) ? find(Field.WEIGHT) : -1;
    if (option.isPresent()) {
      int named = named(option.get());
      if (named < 0) {
        throw lacks(option.get(), "the option `weight`");
      } else if (isChosen(Field.WEIGHT) && named != column) {
        throw source.error(
            "the option `weight` and the option `column edges.weight` name different columns");
      }
      column = named;
    }
    int taken = take(Field.WEIGHT, column);
    List<Integer> usual = Field.WEIGHT.usualAmong(folded);
    List<String> others = new ArrayList<>();
    for (int i = 0; i < names.size() && others.size() < MOST_OTHERS; i++) {
      if (i != taken && (usual.contains(i) || Names.fits(words().get(i), "<MAYBE_WEIGHT>"))) {
        others.add(names.get(i));
      }
    }
    if (!others.isEmpty()) {
      source.fact("other_weights", String.join(", ", others));
    }
    if (taken >= 0 && option.isEmpty() && !isChosen(Field.WEIGHT)) {
      noteDoubt(taken, others);
    }
    return taken;
  }

  /** "Weight" and "cost" say what they are for, but osm2pgrouting's cost is a length in degrees. */
  private void noteDoubt(int weight, List<String> others) {
    boolean plain = List.of("weight", "cost").contains(folded.get(weight));
    if (plain
        ? folded.contains("costs") && folded.contains("lengthm")
        : Field.WEIGHT.usual(others) >= 0) {
      String why = plain ? ", which osm2pgrouting fills with degrees" : "";
      source.note(
          "the weight is the column %s%s; the option `weight` can name %s"
              .formatted(Texts.quote(names.get(weight)), why, Texts.list(others)));
    }
  }

  /** Says that each edge counts as one, and which of the numeric columns could give it a weight. */
  public void noteHops(IntPredicate numeric) {
    source.note("no weights were found, so distances count hops" + weightAdvice(numeric));
  }

  /** Words the columns that are numeric, serve nothing else and could be weights, if any are. */
  public String weightAdvice(IntPredicate numeric) {
    Set<Integer> excluded = Set.copyOf(allFitting("<NO_WEIGHT>"));
    List<String> spare =
        IntStream.range(0, width)
            .filter(i -> !inUse.get(i) && !excluded.contains(i) && numeric.test(i))
            .mapToObj(this::label)
            .toList();
    if (spare.isEmpty()) {
      return "";
    }
    return names.isEmpty()
        ? "; "
            + option("edges.weight=" + spare.get(spare.size() - 1))
            + " takes the last column of numbers"
        : "; the option `weight` can name one of " + Texts.list(spare);
  }

  /** Returns the column with a name as typed, else at a position from 1, else with it folded. */
  public int named(String nameOrPosition) {
    if (!names.contains(nameOrPosition) && POSITION.matcher(nameOrPosition).matches()) {
      int position = Integer.parseInt(nameOrPosition);
      return position <= width ? position - 1 : -1;
    }
    return Texts.indexOf(nameOrPosition, names);
  }

  /** Returns a column's name, or its position if it has none. */
  public String label(int column) {
    return column < names.size() && !names.get(column).isEmpty()
        ? names.get(column)
        : Integer.toString(column + 1);
  }

  /** Words the options that give some fields the columns of the same index. */
  public String options(List<Field> fields, List<Integer> columns) {
    return IntStream.range(0, fields.size())
        .mapToObj(i -> "`column " + choice(fields.get(i), columns.get(i)) + "`")
        .collect(Collectors.joining(", ", fields.size() == 1 ? "the option " : "the options ", ""));
  }

  /** Words the option that gives a field a column. */
  public String option(Field field, int column) {
    return options(List.of(field), List.of(column));
  }

  private static String option(String choice) {
    return "the option `column " + choice + "`";
  }

  /** Returns ROLE=NAME, quoted where it has spaces or marks, so that it can be pasted. */
  private String choice(Field field, int column) {
    String value = kind.role(field) + "=" + label(column);
    if (value.matches("[\\p{L}\\w.=:-]{1,80}")) {
      return value;
    }
    return value.matches("[^'`\\p{Cc}]{1,80}")
        ? "'" + value + "'"
        : kind.role(field) + "=" + (column + 1);
  }

  /** Returns the error for a column that an option names and the input lacks. */
  public InputException lacks(String name, String option) {
    return source.error("has no column " + Texts.quote(name) + " for " + option + "; " + listing());
  }

  private String listing() {
    return names.isEmpty()
        ? "it has " + width + " columns and no names for them"
        : "its columns are " + Texts.list(names);
  }

  /** Refuses a column that the user named and the reader had no use for. */
  public void refuseUnused() throws InputException {
    for (Field field : chosen.keySet()) {
      if (!served.contains(field) && !source.sharesColumns()) {
        throw source.error(option(kind.role(field)) + " has no use in this file");
      }
    }
  }
}
