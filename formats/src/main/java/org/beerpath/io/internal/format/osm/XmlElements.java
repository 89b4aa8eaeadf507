package org.beerpath.io.internal.format.osm;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Xml;

/** The elements of an .osm file, as the API, Overpass and JOSM write it. */
record XmlElements(Source source) implements Elements {

  @Override
  public void visit(Set<Kind> kinds, Visitor visitor) throws IOException {
    Versions versions = new Versions();
    Xml.read(
        source,
        xml -> {
          while (xml.nextChild()) {
            Kind kind = Draft.kind(xml.name());
            if (kind == null) {
              readOther(xml, visitor);
              continue;
            }
            Draft element = new Draft(xml::error);
            long id = element.id(xml.required("id"));
            versions.check(kind, id, xml.attribute("version"), xml::error);
            // Ways can hold the positions of their nodes, as Overpass's "out geom" has it.
            if (isDeleted(xml) || !(kinds.contains(kind) || kind == Kind.WAY)) {
              xml.skip();
            } else {
              read(xml, kind, element);
              element.deliver(kind, id, kinds, visitor);
            }
          }
        });
  }

  private static void readOther(Xml xml, Visitor visitor)
      throws XMLStreamException, InputException {
    switch (xml.name()) {
      case "remark" -> visitor.remark(xml.text());
      case "error" -> visitor.remark("error: " + xml.text());
      case "action" ->
          throw xml.error("is an augmented diff, not a map; query Overpass without diff or adiff");
      default -> xml.skip();
    }
  }

  private static boolean isDeleted(Xml xml) {
    return xml.attribute("action").equals("delete") || xml.attribute("visible").equals("false");
  }

  private static void read(Xml xml, Kind kind, Draft element)
      throws XMLStreamException, InputException {
    if (kind == Kind.NODE) {
      element.position(xml::required);
    }
    while (xml.nextChild()) {
      if (xml.name().equals("member")) {
        readMember(xml, element);
        continue;
      }
      switch (xml.name()) {
        case "tag" -> element.tag(xml.attribute("k"), xml.attribute("v"));
        case "nd" -> readNode(xml, element);
        case "center" -> element.position(xml::required);
        case "bounds" -> element.bounds(xml::required);
        default -> {}
      }
      xml.skip();
    }
  }

  /** With "out tags geom", the nodes of a way have positions and no ids. */
  private static void readNode(Xml xml, Draft element) throws InputException {
    String ref = xml.attribute("ref");
    if (!ref.isEmpty()) {
      element.node(ref);
    }
    element.point(xml::attribute);
  }

  private static void readMember(Xml xml, Draft element) throws XMLStreamException, InputException {
    Map<String, String> member =
        Map.of(
            "type",
            xml.attribute("type"),
            "ref",
            xml.required("ref"),
            "role",
            xml.attribute("role"));
    while (xml.nextChild()) {
      if (xml.name().equals("nd")) {
        element.point(xml::attribute);
      }
      xml.skip();
    }
    element.member(name -> member.getOrDefault(name, ""));
  }
}
