package org.beerpath.io.internal.format.columns;

import static org.beerpath.io.internal.format.columns.Words.AFTER;
import static org.beerpath.io.internal.format.columns.Words.BEFORE;
import static org.beerpath.io.internal.format.columns.Words.FROM;
import static org.beerpath.io.internal.format.columns.Words.LATITUDE;
import static org.beerpath.io.internal.format.columns.Words.LONGITUDE;
import static org.beerpath.io.internal.format.columns.Words.LONGITUDE_LAST;
import static org.beerpath.io.internal.format.columns.Words.STORE;
import static org.beerpath.io.internal.format.columns.Words.TO;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.beerpath.io.internal.format.text.Texts;

/**
 * A thing that a column, an attribute or a property can hold. Each has its usual names, folded and
 * best first, and then patterns over {@link Words} that are tried only if no usual name is there.
 */
public enum Field {
  SOURCE(
      "source from u src start origin tail node1 sourceid fromid fromnode fromnodeid sourcenode"
          + " startnode startnodeid startid originid fromvertex startvid vertex1 id1 frombus"
          + " fnode initnode nodea anode fjnctid orig s",
      Words.idOf(FROM)),
  TARGET(
      "target to v dst dest end destination head node2 targetid toid tonode tonodeid targetnode"
          + " endnode endnodeid endid destinationid destid tovertex endvid vertex2 id2 tobus"
          + " tnode termnode nodeb bnode tjnctid tgt t",
      Words.idOf(TO)),
  WEIGHT(
      "weight cost length distance dist len lengthm lengthkm distancem distancekm traveltime time"
          + " duration km kilometres kilometers metres meters miles minutes seconds w"),
  REVERSE_WEIGHT("reversecost reverseweight"),
  /** Which way a road may be travelled. */
  ONEWAY("oneway"),
  /** Whether an edge goes only from its source to its target. */
  DIRECTED("directed isdirected"),
  STREET("name street streetname roadname osmname"),
  /** The id of a vertex. */
  ID(
      "id nodeid vertexid node vertex vid osmid junction place",
      "(node|vertex|junction) ?(no|nr|num|number)"),
  /** What a store is called in the user's own records. */
  STORE_ID("storeid store poiid fullid fid objectid", STORE + " ?id"),
  NAME(
      "name storename poiname title label",
      BEFORE + STORE + " ?name",
      "name|nom|nombre|nome|naam|namn|navn|nimi|nazwa|nazev|nev|bezeichnung|название|names primary",
      Words.NAME_OF_STORE),
  CATEGORY(
      "category poicategory categories kind amenity shop type class fclass",
      BEFORE + "([ck]ategor(y|ie|ia|ies))( name| primary)?",
      STORE + " ?type"),
  HOURS("openinghours hours", "(open|business|store) ?hours|opening times"),
  LAT(
      "lat latitude latpos latdeg stoplat",
      LATITUDE,
      BEFORE + "[xy]?" + LATITUDE + AFTER,
      "(geogra\\w+ )?breite"),
  LON(
      "lon lng long longitude lonpos londeg stoplon",
      LONGITUDE,
      BEFORE + "[xy]?(" + LONGITUDE + AFTER + "|long( wgs 84| deg| dd)?)",
      "(geogra\\w+ )?lae?nge"),
  X("x xcoord easting pointx", Words.plain("x"), "rechtswert|ostwert"),
  Y("y ycoord northing pointy", Words.plain("y"), "hochwert|nordwert"),
  /** A shape in well-known text, or a point as "lat, lon". */
  GEOMETRY(
      "geometry wkt geom thegeom",
      "geo ?point( 2 d)?|lat ?(lon|lng|long)|(wkt|geom|geometry) (wkt|geom|geometry)"),
  SOURCE_LAT("fromlat sourcelat startlat originlat lat1", Words.axisOf(FROM, "1|o|a", LATITUDE)),
  SOURCE_LON(
      "fromlon sourcelon startlon originlon lon1", Words.axisOf(FROM, "1|o|a", LONGITUDE_LAST)),
  TARGET_LAT("tolat targetlat endlat destinationlat lat2", Words.axisOf(TO, "2|d|b", LATITUDE)),
  TARGET_LON(
      "tolon targetlon endlon destinationlon lon2", Words.axisOf(TO, "2|d|b", LONGITUDE_LAST)),
  SOURCE_X("fromx x1", Words.axisOf(FROM, "1|o", "x")),
  SOURCE_Y("fromy y1", Words.axisOf(FROM, "1|o", "y")),
  TARGET_X("tox x2", Words.axisOf(TO, "2|d", "x")),
  TARGET_Y("toy y2", Words.axisOf(TO, "2|d", "y")),
  DEPART("depart");

  private static final Set<String> ALL_USUAL = new HashSet<>();

  /** Compiled on first use: most files need none, and one route should start quickly. */
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  static {
    for (Field field : values()) {
      ALL_USUAL.addAll(field.usual);
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // both lists are unmodifiable
  private final List<String> usual;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> patterns;

  Field(String usual, String... patterns) {
    this.usual = List.of(usual.split(" ", -1));
    this.patterns = List.of(patterns);
  }

  /** Returns whether a folded name is a usual one of any field. */
  static boolean isUsual(String folded) {
    return ALL_USUAL.contains(folded);
  }

  static boolean fits(String words, String pattern) {
    return !words.isEmpty()
        && COMPILED.computeIfAbsent(pattern, Pattern::compile).matcher(words).matches();
  }

  /** Returns the index of the best of this field's usual names, or -1. */
  public int usual(List<String> names) {
    List<Integer> found = usualAmong(names.stream().map(Texts::fold).toList());
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Returns the indexes of all its usual names among some folded ones, best first. */
  List<Integer> usualAmong(List<String> folded) {
    List<Integer> found = new ArrayList<>();
    for (String name : usual) {
      if (folded.contains(name)) {
        found.add(folded.indexOf(name));
      }
    }
    return found;
  }

  /** Returns the index of the first name that fits the best pattern, or -1. */
  int likelyAmong(List<String> words) {
    for (String pattern : patterns) {
      for (int i = 0; i < words.size(); i++) {
        if (fits(words.get(i), pattern)) {
          return i;
        }
      }
    }
    return -1;
  }

  /** Returns whether the field holds a coordinate. */
  public boolean isAxis() {
    return name().matches("(.*_)?(LAT|LON|X|Y)");
  }
}
