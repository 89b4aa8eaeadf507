package org.beerpath.io.internal.format.columns;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.text.Texts;

/** What a file is for, with the roles that {@link ReadOptions#withColumn} can name in it. */
public enum InputKind {
  EDGES,
  NODES,
  STORES,
  PAIRS,
  SOURCES,
  TARGETS;

  /** Where two roles are one field, the first is its name in messages. */
  private Map<String, Field> roles() {
    return Names.VOCABULARY.pairs("roles." + this, Field::valueOf);
  }

  /** Returns whether the names in a row are enough to read this kind of file by. */
  public boolean isHeader(Columns names) {
    return switch (this) {
      case EDGES -> names.has(Field.ENDS);
      case NODES ->
          (names.has(Field.ID) || names.hasPlainly(Field.NAME) || names.has(Field.STORE_ID))
              && Field.POINTS.stream().anyMatch(names::has);
      case STORES ->
          names.has(Field.ID)
              || names.has(Field.STORE_ID)
              || Field.POINTS.stream().anyMatch(names::has)
              || mayLocateNames(names);
      case PAIRS ->
          names.has(Field.ENDS)
              || names.has(Field.ENDS_LAT_LON)
              || names.has(Field.ENDS_Y_X)
              || names.has(Field.ENDS_NAMED);
      case SOURCES, TARGETS ->
          names.placeId() >= 0
              || names.has(Field.ID)
              || names.has(Field.LON_LAT)
              || names.has(Field.X_Y)
              || names.has(Field.GEOMETRY)
              || names.has(Field.STORE_ID)
              || names.hasPlainly(Field.NAME);
    };
  }

  private static boolean mayLocateNames(Columns names) {
    return names.hasPlainly(Field.NAME) && !names.allFitting("<MAYBE_POINT>").isEmpty();
  }

  /** Returns whether a single column, of ids, can be such a file. */
  public boolean mayHaveOneColumn() {
    return this == STORES || this == SOURCES || this == TARGETS;
  }

  /** Returns the name by which options call this kind of file. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what the column option calls a field of this file, such as {@code pairs.from}. */
  public String role(Field field) {
    for (Map.Entry<String, Field> role : roles().entrySet()) {
      if (role.getValue() == field) {
        return label() + "." + role.getKey();
      }
    }
    throw new AssertionError(label() + " have no " + field);
  }

  /**
   * Returns the columns that the user has named in this kind of file.
   *
   * @throws IllegalArgumentException if the options name a file or a role that does not exist
   */
  public Map<Field, String> choices(ReadOptions options) {
    Map<Field, String> chosen = new EnumMap<>(Field.class);
    for (Map.Entry<String, String> column : options.columns().entrySet()) {
      String role = column.getKey();
      InputKind kind = kindOf(role);
      Field field = kind.roles().get(role.substring(kind.label().length() + 1));
      if (field == null) {
        throw unknown(role, "the roles of " + kind.label(), kind.roles().keySet());
      } else if (column.getValue().isBlank()) {
        throw new IllegalArgumentException(
            "the option `column " + role + "` needs a name or a position");
      } else if (kind == this) {
        chosen.put(field, Texts.clean(column.getValue()));
      }
    }
    return chosen;
  }

  /** Refuses options that name a file or a role that does not exist, as {@link #choices} does. */
  public static void checkRoles(ReadOptions options) {
    EDGES.choices(options);
  }

  private static InputKind kindOf(String role) {
    List<String> labels = Stream.of(values()).map(InputKind::label).toList();
    int index = labels.indexOf(role.substring(0, Math.max(role.indexOf('.'), 0)));
    if (index < 0) {
      throw unknown(role, "it is FILE.ROLE, and the files", labels);
    }
    return values()[index];
  }

  private static IllegalArgumentException unknown(
      String role, String what, Collection<String> known) {
    return new IllegalArgumentException(
        "the option `column` cannot name %s; %s are %s"
            .formatted(Texts.quote(role), what, String.join(", ", known)));
  }
}
