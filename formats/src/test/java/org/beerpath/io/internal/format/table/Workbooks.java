package org.beerpath.io.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs workbooks for tests. Style 1 is a date, 2 a date and time, and 3 has leading zeros. */
final class Workbooks {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** Rows of words between commas. A word that starts with {@code <} is a cell's own XML. */
  static String rows(String... rows) {
    StringBuilder xml = new StringBuilder();
    for (String row : rows) {
      xml.append("<row>");
      for (String cell : row.split(",", -1)) {
        String form =
            cell.matches("[\\d.E-]*")
                ? "<c><v>%s</v></c>"
                : cell.startsWith("<") ? "%s" : "<c t='inlineStr'><is><t>%s</t></is></c>";
        xml.append(form.formatted(cell));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  /** Takes each sheet's name and then the XML of its rows. The one shared string is "Swan". */
  static byte[] of(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName="/xl/sharedStrings.xml" ContentType="%ssharedStrings+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="%sstyles+xml"/></Types>"""
            .formatted(TYPE, TYPE));
    parts.put("xl/sharedStrings.xml", "<sst><si><r><t>Sw</t></r><r><t>an</t></r></si></sst>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmt numFmtId="164" formatCode="000"/><cellXfs><xf numFmtId="0"/>
        <xf numFmtId="14"/><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs></styleSheet>""");
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      list.append("<sheet name='%s' r:id='s%d'/>".formatted(sheets[i], i));
      links.append("<Relationship Id='s%d' Target='%d.xml'/>".formatted(i, i));
      parts.put(
          "xl/" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i + 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
