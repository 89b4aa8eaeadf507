package org.beerpath.io.internal.format.columns;

import java.util.Locale;
import java.util.regex.Pattern;
import org.beerpath.io.internal.format.text.Texts;

/** The words of which the names of columns are made, as regular expressions over lower case. */
final class Words {
  /** Any words before or after those that matter. */
  static final String BEFORE = "(.* )?";

  static final String AFTER = "( .*)?";

  /** Nothing, as in "fromlat", or whole words: the "to" of "town id" is no end. */
  private static final String BETWEEN = "( (.* )?)?";

  static final String FROM =
      "(from|source|src|start|starting|origin|orig|pick ?up|pu|begin|departure|dep|init|von)";
  static final String TO =
      "(to|target|tgt|dst|dest|destination|end|ending|drop ?off|drop|do|arrival|arr|term|nach|ziel)";

  /** In English, German, Dutch, the Romance, Nordic and Slavic languages, Hungarian and Greek. */
  static final String LATITUDE =
      "(lat|latitude|lattitude|latitud|latitudine|latitudin|latitudo|breitengrad|breedtegraad"
          + "|breddegrad|breddgrad|leveysaste|szerokosc geograficzna|zemepisna sirka|szelesseg"
          + "|широта|γεωγραφικο πλατος|enlem)";

  static final String LONGITUDE =
      "(lon|lng|longitude|longtitude|longitud|longitudine|longitudin|longitudo|langengrad"
          + "|laengengrad|lengtegraad|længdegrad|lengdegrad|langdgrad|pituusaste"
          + "|długosc geograficzna|dlugosc geograficzna|zemepisna delka|hosszusag|долгота|довгота"
          + "|γεωγραφικο μηκος|boylam)";

  /** "Long" is a longitude only at the end of a name: not in "long_name". */
  static final String LONGITUDE_LAST = "(" + LONGITUDE + "|long)";

  /** What may stand beside x or y. Anything else is no coordinate: pandas writes "name_x". */
  private static final String COORDINATE =
      "([ck]o?ord\\w*|pos|position|point|utm|wgs|etrs|geo|gps|loc|location|node|centroid|\\d+)";

  static final String STORE =
      "(store|shop|station|site|poi|place|location|facility|business|venue|pub|bar|restaurant"
          + "|stop|branch|outlet|charger|charge ?device|charge ?point)";

  /** What a row can mention, and name, besides the store that it describes. */
  private static final String NOT_STORE =
      "(street|road|city|town|county|state|country|region|district|borough|area|ward|authority"
          + "|owner|operator|contact|user|first|last|file|layer|addr|address|category|type)";

  static final String NAME_OF_STORE =
      "(?!(.* )?" + NOT_STORE + "( |$))" + BEFORE + "(name|nom|nombre|nome|naam)" + AFTER;

  static final String WEIGHT =
      "(weight|cost|length|leng|len|distance|dist|time|traveltime|duration|km|miles|metres|meters"
          + "|minutes|seconds|fftt)";

  static final String DIRECTION =
      "(one ?way\\w*|\\w*direction\\w*|(traf+|trav|travel|traffic)? ?dir|flow|backward|sens|senso"
          + "|sentido|\\w*richtung|einbahn\\w*|\\w*richting|ajosuunta|bidirectional|two ?way)";

  /** A longer name is prose, and matching it against patterns would be slow. */
  private static final int LONGEST = 80;

  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})"
              + "|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  private Words() {}

  /** Splits a name into words: "PULocationID" gives "pu location id". A number gives none. */
  static String of(String name) {
    if (name.length() > LONGEST || name.chars().noneMatch(Character::isLetter)) {
      return "";
    }
    return BREAK.matcher(Texts.unaccented(name)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** The patterns of an end's id, such as "start_station_id". */
  static String[] idOf(String end) {
    return new String[] {
      BEFORE + end + BETWEEN + "(node|vertex|junction)( ?(id|no|nr|num|number))?",
      "(node|vertex|junction|id)( id)? " + end,
      end + BETWEEN + "id"
    };
  }

  /** The patterns of an end's coordinate, such as "pickup_latitude" or, by a mark, "lat_1". */
  static String[] axisOf(String end, String marks, String axis) {
    return new String[] {
      BEFORE + end + BETWEEN + axis + "( " + COORDINATE + "){0,3}",
      BEFORE + axis + BETWEEN + end,
      "(" + marks + ") ?" + axis + "|" + axis + " ?(" + marks + ")"
    };
  }

  /** The pattern of a plain coordinate, such as "coord_x". */
  static String plain(String axis) {
    return "(" + COORDINATE + " ?){0,3}" + axis + "( ?" + COORDINATE + "){0,3}";
  }
}
