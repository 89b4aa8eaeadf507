package org.beerpath.io.internal.format.columns;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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

  private static final String POINT = "id=ID lat=LAT lon=LON x=X y=Y";
  private static final String ENDS =
      "from_lat=SOURCE_LAT from_lon=SOURCE_LON to_lat=TARGET_LAT to_lon=TARGET_LON"
          + " from_x=SOURCE_X from_y=SOURCE_Y to_x=TARGET_X to_y=TARGET_Y";

  /** Where two roles are one field, the first is its name in messages. */
  private static final Map<InputKind, Map<String, Field>> ROLES =
      Map.of(
          EDGES,
          roles(
              "source=SOURCE target=TARGET weight=WEIGHT reverse_cost=REVERSE_WEIGHT oneway=ONEWAY"
                  + " directed=DIRECTED name=STREET geometry=GEOMETRY "
                  + ENDS
                  + " from=SOURCE to=TARGET x1=SOURCE_X y1=SOURCE_Y x2=TARGET_X y2=TARGET_Y"),
          NODES,
          roles(POINT + " geometry=GEOMETRY"),
          STORES,
          roles(POINT + " geometry=GEOMETRY name=NAME category=CATEGORY opening_hours=HOURS"),
          PAIRS,
          roles("from=SOURCE to=TARGET " + ENDS + " depart=DEPART source=SOURCE target=TARGET"),
          SOURCES,
          roles(POINT),
          TARGETS,
          roles(POINT));

  private static Map<String, Field> roles(String table) {
    Map<String, Field> roles = new LinkedHashMap<>();
    for (String entry : table.split(" ", -1)) {
      int equals = entry.indexOf('=');
      roles.put(entry.substring(0, equals), Field.valueOf(entry.substring(equals + 1)));
    }
    return roles;
  }

  private Map<String, Field> roles() {
    return Objects.requireNonNull(ROLES.get(this));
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
    return Stream.of(values())
        .filter(kind -> role.startsWith(kind.label() + "."))
        .findFirst()
        .orElseThrow(
            () ->
                unknown(
                    role,
                    "it is FILE.ROLE, and the files",
                    Stream.of(values()).map(InputKind::label).toList()));
  }

  private static IllegalArgumentException unknown(
      String role, String what, Collection<String> known) {
    return new IllegalArgumentException(
        "the option `column` cannot name "
            + Texts.quote(role)
            + "; "
            + what
            + " are "
            + String.join(", ", known));
  }
}
