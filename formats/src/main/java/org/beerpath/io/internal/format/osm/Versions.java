package org.beerpath.io.internal.format.osm;

import java.util.Locale;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.jspecify.annotations.Nullable;

/** Tells a history file, which lists the versions of each element one after another. */
final class Versions {
  static final String ADVICE =
      "take its latest state with: osmium time-filter in.osh.pbf -o out.osm.pbf";

  private @Nullable Kind lastKind;
  private long lastId;
  private String lastVersion = "";

  /** Takes the next element, and returns whether it is another version of the one before. */
  boolean isRepeat(Kind kind, long id, String version) {
    boolean repeat =
        kind == lastKind
            && id == lastId
            && !version.equals(lastVersion)
            && !version.isEmpty()
            && !lastVersion.isEmpty();
    lastKind = kind;
    lastId = id;
    lastVersion = version;
    return repeat;
  }

  /** The cause for which a file is refused after a repeat. */
  String refusal() {
    return "is a history file, with several versions of %s %s; %s"
        .formatted(
            String.valueOf(lastKind).toLowerCase(Locale.ROOT), Long.toString(lastId), ADVICE);
  }
}
