package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.text.Archive;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Signs;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Xml;

/**
 * Holds a workbook to the limits before fastexcel reads it, in one pass over its parts. That
 * library has none: it allocates up to any column or shared string that a cell names, even one that
 * does not exist.
 */
final class WorkbookCheck {
  private static final Pattern ADDRESS = Pattern.compile("|\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

  /** More digits take quadratic time to read, and Excel keeps 15. */
  private static final int LONGEST_NUMBER = 400;

  private long strings;
  private double lastString = -1;
  private boolean styled;

  private WorkbookCheck() {}

  /** Refuses what is no workbook or is past a limit, and else says whether it has formats. */
  static boolean hasStyles(Source source, byte[] packed) throws IOException {
    if (packed.length > InputLimits.WORKBOOK_BYTES) {
      throw source.error("is over the limit of 256 MiB for a workbook; save the sheet as CSV");
    }
    WorkbookCheck check = new WorkbookCheck();
    try (Archive zip = new Archive(source, new SeekableInMemoryByteChannel(packed))) {
      List<String> names = zip.names();
      if (names.stream().noneMatch(name -> name.matches("(?i)xl/workbook\\w*\\.xml"))) {
        Signs.refuseBinary(source, packed);
      }
      for (String name : names) {
        if (!name.matches("(?is).*\\.(xml|rels)")) {
          zip.copy(name, OutputStream.nullOutputStream());
          continue;
        }
        try {
          Xml.read(Source.of("part", zip.open(name), ReadOptions.defaults()), check::part);
        } catch (InputException e) {
          throw source.error("the workbook cannot be read: " + e.reason());
        }
      }
    }
    if (check.lastString >= check.strings) {
      throw source.error("the workbook is damaged: a cell names a text that it does not hold");
    }
    return check.styled;
  }

  private void part(Xml xml) throws XMLStreamException, IOException {
    styled |= xml.name().equals("styleSheet");
    String type = "";
    for (int depth = 1; depth > 0; ) {
      if (!xml.nextChild()) {
        depth--;
      } else if (xml.name().equals("v")) {
        value(xml, type);
      } else {
        depth++;
        strings += xml.name().equals("si") && depth == 2 ? 1 : 0;
        if (xml.name().equals("c")) {
          type = xml.attribute("t");
          if (!ADDRESS.matcher(xml.attribute("r")).matches()) {
            throw xml.error("a cell lies outside the sheet");
          } else if (type.equals("d")) {
            throw xml.error("it is Strict Open XML; save it as an ordinary .xlsx, or as CSV");
          }
        }
      }
    }
  }

  private void value(Xml xml, String type) throws XMLStreamException, IOException {
    String text = xml.text();
    if (type.equals("s") && !text.isEmpty()) {
      double index = Numbers.parse(text);
      lastString = Math.max(lastString, Double.isNaN(index) ? Double.POSITIVE_INFINITY : index);
    } else if ((type.isEmpty() || type.equals("n")) && text.length() > LONGEST_NUMBER) {
      throw xml.error("a number has over " + LONGEST_NUMBER + " digits");
    }
  }
}
