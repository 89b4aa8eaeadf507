package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.Point;

/**
 * The path of a request in OSRM's API: {@code /SERVICE/v1/PROFILE/COORDINATES[.json]}.
 *
 * @param network the profile up to its first plus sign
 * @param visits what follows each plus sign: the categories of one stop
 */
record OsrmAddress(String service, String network, List<String> visits, List<Point> points) {
  private static final Pattern ANY = Pattern.compile("/[a-z]+/v\\d+(/.*)?");
  private static final Pattern POLYLINE = Pattern.compile("polyline(6?)\\((.*)\\)");
  private static final String NUMBER = "([-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?)";
  private static final Pattern LON_LAT = Pattern.compile(NUMBER + "," + NUMBER);

  /** Whether a path is meant for this API, rightly or not. */
  static boolean claims(String path) {
    return path.contains("/v") && ANY.matcher(path).matches();
  }

  /** Takes a path that it {@link #claims}, as it was sent. */
  static OsrmAddress of(String path) {
    String[] parts = path.split("/", -1);
    if (!List.of("route", "table", "nearest").contains(parts[1])) {
      throw Refusal.osrm("InvalidService", "the services are route, table and nearest");
    } else if (!parts[2].equals("v1")) {
      throw Refusal.osrm("InvalidVersion", "the version is v1, not " + parts[2]);
    } else if (parts.length != 5 || parts[3].isEmpty()) {
      throw Refusal.osrm("InvalidUrl", "the path is /" + parts[1] + "/v1/PROFILE/COORDINATES");
    }
    List<String> profile = List.of(decode(parts[3]).split("\\+", -1));
    String coordinates = decode(parts[4]);
    coordinates = coordinates.substring(0, coordinates.length() - suffix(coordinates));
    return new OsrmAddress(
        parts[1], profile.get(0), profile.subList(1, profile.size()), points(coordinates));
  }

  private static int suffix(String coordinates) {
    return coordinates.endsWith(".json") ? ".json".length() : 0;
  }

  private static String decode(String part) {
    try {
      return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException malformed) {
      throw Refusal.osrm("InvalidUrl", "the path is not percent-encoded");
    }
  }

  private static List<Point> points(String text) {
    Matcher polyline = POLYLINE.matcher(text);
    List<Point> points = new ArrayList<>();
    if (polyline.matches()) {
      points.addAll(Polyline.decode(polyline.group(2), polyline.group(1).isEmpty() ? 1e5 : 1e6));
      if (points.isEmpty()) {
        throw Refusal.osrm("InvalidUrl", "the polyline is malformed");
      }
    } else {
      for (String pair : text.split(";", -1)) {
        Matcher numbers = LON_LAT.matcher(pair);
        if (!numbers.matches()) {
          throw Refusal.osrm("InvalidUrl", "a coordinate is lon,lat, not \"" + pair + '"');
        }
        points.add(
            new Point(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2))));
      }
    }
    for (int i = 0; i < points.size(); i++) {
      if (Math.abs(points.get(i).x()) > 180 || Math.abs(points.get(i).y()) > 90) {
        throw Refusal.osrm("InvalidValue", "coordinate " + i + " is not on the globe");
      }
    }
    return points;
  }
}
