package org.beerpath.io.internal.format.text;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.beerpath.io.input.InputException;
import org.jspecify.annotations.Nullable;

/** A cursor over the elements of a document. No DTD is read, so no entity is ever expanded. */
public final class Xml {
  private static final Pattern ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final Source source;
  private final Metered text;
  private final XMLStreamReader reader;

  /** Takes the content of the element at which the cursor stands. */
  public interface Content {
    /** Reads up to the element's end. */
    void read(Xml xml) throws XMLStreamException, IOException;
  }

  private Xml(Source source, Reader in) throws XMLStreamException {
    this.source = source;
    text = new Metered(in, () -> source.error("a tag or value is " + InputLimits.TOO_LONG));
    reader = factory().createXMLStreamReader(text);
  }

  /** Hands over the root element of a file, and words what the parser finds wrong. */
  public static void read(Source source, Content root) throws IOException {
    try (Reader in = source.text(declaredEncoding(source))) {
      Xml xml = null;
      try {
        xml = new Xml(source, in);
        xml.nextChild();
        root.read(xml);
        xml.nextChild(); // fails on anything after the root
      } catch (XMLStreamException e) {
        long line = xml == null ? 1 : xml.reader.getLocation().getLineNumber();
        throw source.error(
            e.getLocation() == null ? line : e.getLocation().getLineNumber(), "bad XML", e);
      }
    }
  }

  /** Returns the name of the root element of a text that may be cut short, or an empty one. */
  public static String rootName(String head) {
    try {
      XMLStreamReader reader = factory().createXMLStreamReader(new StringReader(head.strip()));
      while (!reader.isStartElement()) {
        reader.next();
      }
      return reader.getLocalName();
    } catch (XMLStreamException e) {
      return head.contains("<graphml") ? "graphml" : head.contains("<osm") ? "osm" : "";
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("com.ctc.wstx.lazyParsing", false); // or errors come unchecked, and late
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, InputLimits.NESTING);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, InputLimits.LINE_LENGTH);
    return factory;
  }

  /** A declaration of Unicode says nothing that the bytes do not, and editors leave it stale. */
  private static @Nullable Charset declaredEncoding(Source source) throws IOException {
    Matcher declaration = ENCODING.matcher(Signs.preview(source.peek(Signs.HEAD)));
    if (!declaration.lookingAt()) {
      return null;
    }
    String name = declaration.group(1);
    if (!Charset.isSupported(name)) {
      throw source.error(1, "the encoding '" + name + "' is not known");
    }
    return name.toLowerCase(Locale.ROOT).startsWith("utf") ? null : Charset.forName(name);
  }

  /** Moves to the next child of the current element, or else to that element's end. */
  public boolean nextChild() throws XMLStreamException {
    while (reader.hasNext()) {
      text.restart();
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** Moves to the end of the element that has just started. */
  public void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  /** Returns the text of the element that has just started, without that of its children. */
  public String text() throws XMLStreamException {
    StringBuilder content = new StringBuilder();
    for (int event = reader.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = reader.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        content.setLength(0); // markup for a drawing tool, not a value
        skip();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        content.append(reader.getText());
      }
    }
    return content.toString();
  }

  /** Returns the current element's name, without a prefix. */
  public String name() {
    return reader.getLocalName();
  }

  /** Returns an attribute of the element that has just started, which is empty if it is absent. */
  public String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** Returns an attribute that the element must have. */
  public String required(String name) throws InputException {
    String value = attribute(name);
    if (value.isBlank()) {
      throw error("<" + name() + "> has no " + name);
    }
    return value;
  }

  /** Returns the current line, counted from 1. */
  public long line() {
    return reader.getLocation().getLineNumber();
  }

  /** Returns an error at the current line. */
  public InputException error(String cause) {
    return source.error(line(), cause);
  }
}
