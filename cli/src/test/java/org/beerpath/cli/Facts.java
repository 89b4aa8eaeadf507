package org.beerpath.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What a program can rely on in an output or a command's options, as lines of text. An addition
 * only adds lines, while a removal or a change takes one away.
 */
final class Facts {
  /** Fields whose type is promised, but not their value. */
  private static final String VARYING =
      "message|engine_reason|index_bytes|loops|loaded_at|notes\\[.*|.*coordinates\\[.*|.*(snap|_m)";

  private final Set<String> lines = new LinkedHashSet<>();

  /** Types that a line's value shows. A weight with decimals may be whole in a later release. */
  private final Set<String> implied = new HashSet<>();

  boolean holds(String line) {
    return lines.contains(line) || implied.contains(line);
  }

  Set<String> lines() {
    return lines;
  }

  void add(String line) {
    lines.add(line);
  }

  void addOptions(CommandSpec command) {
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        add(name + (option.arity().max() == 0 ? " is a switch" : " takes a value"));
        if (!option.required()) {
          add(name + " is optional");
        }
        if (option.isMultiValue()) {
          add(name + " repeats");
        }
        if (!option.splitRegex().isEmpty()) {
          add(name + " splits at " + option.splitRegex());
        }
      }
    }
  }

  /** Takes JSON, GPX or CSV. Text for people, and the page, promise nothing. */
  void addOutput(String output) throws Exception {
    if (output.startsWith("{")) {
      JsonNode json = new ObjectMapper().readTree(output);
      if (json.has("openapi")) {
        json.get("paths").fieldNames().forEachRemaining(path -> add("describes " + path));
      } else {
        addJson("", json);
      }
    } else if (output.startsWith("<?xml")) {
      InputSource source = new InputSource(new StringReader(output));
      addXml(
          "",
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(source)
              .getDocumentElement());
    } else if (output.matches("(?s)\\w+,.*")) {
      addCsv(CsvReader.builder().ofCsvRecord(output).stream().toList());
    }
  }

  /** Of an array of objects, the first stands for all, with any that is of another kind. */
  private void addJson(String path, JsonNode node) {
    if (node.isObject()) {
      node.properties()
          .forEach(f -> addJson((path.isEmpty() ? "" : path + ".") + f.getKey(), f.getValue()));
    } else if (node.isArray()) {
      add(path + " is array");
      for (int i = 0; i < node.size(); i++) {
        if (i == 0 || !node.get(i).at("/properties/kind").equals(node.at("/0/properties/kind"))) {
          addJson(path + "[" + i + "]", node.get(i));
        }
      }
    } else {
      String type = path + " is " + node.getNodeType().name().toLowerCase(Locale.ROOT);
      if (node.isFloatingPointNumber() || path.matches(VARYING)) {
        add(type);
      } else {
        add(path + " = " + node);
        implied.add(type);
      }
    }
  }

  private void addXml(String parent, Element element) {
    String path = parent + "/" + element.getTagName();
    add("has " + path);
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Node attribute = element.getAttributes().item(i);
      add(path + "/@" + attribute.getNodeName() + " = " + attribute.getNodeValue());
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        addXml(path, inner);
      } else if (!child.getTextContent().isBlank()) {
        add(path + " = " + child.getTextContent());
      }
    }
  }

  /** Each column's position and name, with its first cell. */
  private void addCsv(List<CsvRecord> rows) {
    for (int i = 0; i < rows.get(0).getFieldCount(); i++) {
      String cell = rows.get(1).getField(i);
      String value = cell.matches("\\d+\\.\\d+") ? " is number" : " = \"" + cell + '"';
      add("column " + (i + 1) + ", " + rows.get(0).getField(i) + value);
    }
  }
}
