package org.beerpath.io.internal.format.osm;

import java.util.Locale;
import java.util.function.Function;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.jspecify.annotations.Nullable;

/** Tells a history file, which lists the versions of each element one after another. */
final class Versions {
  static final String ADVICE =
      "take its latest state with: osmium time-filter in.osh.pbf -o out.osm.pbf";

  private @Nullable Kind lastKind;
  private long lastId;
  private String lastVersion = "";

  /** Takes the next element, and refuses it if it is another version of the one before. */
  void check(Kind kind, long id, String version, Function<String, InputException> errors)
      throws InputException {
    boolean stated = !version.isEmpty() && !lastVersion.isEmpty();
    if (kind == lastKind && id == lastId && stated && !version.equals(lastVersion)) {
      String element = kind.name().toLowerCase(Locale.ROOT) + " " + id;
      throw errors.apply("is a history file, with several versions of " + element + "; " + ADVICE);
    }
    lastKind = kind;
    lastId = id;
    lastVersion = version;
  }
}
