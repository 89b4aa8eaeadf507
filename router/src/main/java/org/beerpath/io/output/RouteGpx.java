package org.beerpath.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.beerpath.io.Point;
import org.beerpath.io.Route;
import org.beerpath.io.Stop;
import org.beerpath.io.Store;
import org.beerpath.io.Waypoint;
import org.beerpath.io.input.Coordinates;

/** A route as GPX 1.1: a waypoint for each stop, and the beer path as a track. */
final class RouteGpx {
  private static final Pattern ILLEGAL_IN_XML =
      Pattern.compile("[^\\t\\n -\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;

  private RouteGpx(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static void write(Route route, Writer out) throws IOException {
    if (route.coordinates() != Coordinates.GEOGRAPHIC) {
      throw new IllegalArgumentException(
          "GPX needs latitudes and longitudes, and the network has none");
    }
    try {
      new RouteGpx(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).write(route);
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    out.write('\n');
    out.flush();
  }

  private void write(Route route) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "beerpath");
    if (route.credit().isPresent()) {
      start("metadata");
      text("desc", route.credit().get());
      start("copyright");
      xml.writeAttribute("author", "OpenStreetMap contributors");
      text("license", "https://opendatacommons.org/licenses/odbl/1-0/");
      xml.writeEndElement();
      xml.writeEndElement();
    }
    for (Stop stop : route.visits().size() > 1 ? route.visits() : route.stops()) {
      waypoint(stop);
    }
    for (Waypoint via : route.waypoints()) {
      if (via.point().isPresent()) {
        startPoint("wpt", via.point().get());
        text("name", via.place());
        xml.writeEndElement();
      }
    }
    List<Point> line = route.line();
    if (!line.isEmpty()) {
      start("trk");
      List<String> stops = route.visits().stream().map(stop -> name(stop.store())).toList();
      String by = stops.isEmpty() ? "" : " by " + String.join(", ", stops);
      text("name", route.from() + " to " + route.to() + by);
      Optional<String> warnings = RouteJson.warnings(route);
      if (warnings.isPresent()) {
        text("cmt", warnings.get());
      }
      start("trkseg");
      for (Point point : line) {
        startPoint("trkpt", point);
        xml.writeEndElement();
      }
    }
    xml.writeEndDocument();
    xml.flush();
  }

  private static String name(Store store) {
    return store.label();
  }

  /** The times go in a comment: GPX's own are UTC, and ours have no zone. */
  private void waypoint(Stop stop) throws XMLStreamException {
    Store store = stop.store();
    if (store.point().isPresent()) {
      startPoint("wpt", store.point().get());
      text("name", name(store));
      if (stop.arrival().isPresent()) {
        text("cmt", RouteText.times(stop, stop.arrival().get()));
      }
      text("desc", store.id());
      if (!store.categories().isEmpty()) {
        text("type", String.join(";", store.categories()));
      }
      xml.writeEndElement();
    }
  }

  private void start(String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
  }

  private void startPoint(String element, Point point) throws XMLStreamException {
    start(element);
    xml.writeAttribute("lat", Decimal.of(Decimal.coordinate(point.y(), Coordinates.GEOGRAPHIC)));
    String lon = Decimal.of(Decimal.coordinate(point.x(), Coordinates.GEOGRAPHIC));
    xml.writeAttribute("lon", lon.equals("180") ? "-180" : lon); // GPX allows only the latter
  }

  private void text(String element, String text) throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeCharacters(ILLEGAL_IN_XML.matcher(text).replaceAll("\ufffd"));
    xml.writeEndElement();
  }
}
