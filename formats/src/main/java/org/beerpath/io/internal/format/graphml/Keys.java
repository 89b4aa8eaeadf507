package org.beerpath.io.internal.format.graphml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.format.text.Xml;

/** The declared attributes. NetworkX declares a name once for each type that its values have. */
final class Keys {
  private record Key(String name, String domain) {
    boolean isFor(String wanted) {
      return domain.isEmpty() || domain.equals("all") || domain.equals(wanted);
    }
  }

  private final Map<String, Key> byId = new LinkedHashMap<>();
  private final Map<Key, String> defaults = new LinkedHashMap<>();

  /** Reads a key element. */
  void declare(Xml xml) throws XMLStreamException, InputException {
    if (byId.size() == InputLimits.COLUMNS) {
      throw xml.error("there are more keys than the limit of " + InputLimits.COLUMNS);
    }
    String id = Texts.clean(xml.required("id"));
    String name = Texts.clean(xml.attribute("attr.name"));
    Key key = new Key(name.isEmpty() ? id : name, Texts.fold(xml.attribute("for")));
    byId.put(id, key);
    while (xml.nextChild()) {
      if (xml.name().equals("default")) {
        defaults.put(key, Texts.clean(xml.text()));
      } else {
        xml.skip();
      }
    }
  }

  /** Returns the attribute that a data element holds. */
  String name(Xml xml) throws InputException {
    String id = Texts.clean(xml.required("key"));
    Key key = byId.get(id);
    if (key == null) {
      throw xml.error("the key " + Texts.quote(id) + " is not declared");
    }
    return key.name();
  }

  /** Returns the names of the attributes of "node" or "edge". */
  List<String> names(String domain) {
    return byId.values().stream()
        .filter(key -> key.isFor(domain))
        .map(Key::name)
        .distinct()
        .toList();
  }

  /** Returns a new map of the default values for "node" or "edge". */
  Map<String, String> defaults(String domain) {
    Map<String, String> values = new HashMap<>();
    for (Map.Entry<Key, String> value : defaults.entrySet()) {
      if (value.getKey().isFor(domain)) {
        values.put(value.getKey().name(), value.getValue());
      }
    }
    return values;
  }
}
