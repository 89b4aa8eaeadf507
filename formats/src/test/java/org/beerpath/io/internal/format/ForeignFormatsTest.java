package org.beerpath.io.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFormatsTest extends ReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 3\n2 3\n1 3\n1 2\n",
        "% a path, and a lone vertex\n4 2\n2\n1 3\n2\n\n",
        "3 2 001\n2 9\n1 9 3 4\n2 4\n",
        "2 1 11 2\n5 5 2 9\n6 6 1 9\n"
      })
  void refusesMetis(String content) throws IOException {
    assertThat(refusal(content)).contains("METIS", "awk");
  }

  @Test
  void refusesALongMetisRingButNotTheSameRingAsEdges() throws IOException {
    int size = 20_000;
    StringBuilder metis = new StringBuilder(size + " " + size + "\n");
    StringBuilder edges = new StringBuilder(size + " 1\n");
    for (int v = 1; v <= size; v++) {
      metis.append((v + size - 2) % size + 1).append(' ').append(v % size + 1).append('\n');
      edges.append(v < size ? v + " " + (v + 1) + "\n" : "");
    }
    assertThat(refusal(metis.toString())).contains("METIS");
    assertThat(read(edges.toString()).edges().count()).isEqualTo(size);
    assertThat(edges(read("3 1\n1 2\n2 3\n3 2\n"))).hasSize(4);
  }

  private String refusalOfZip(String entry) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
    }
    return refusal(file(bytes.toByteArray()), DEFAULTS);
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    assertThat(refusalOfZip("[Content_Types].xml")).contains("Excel workbook", "CSV");
    assertThat(refusalOfZip("roads/roads.cpg")).contains("shapefile", "ogr2ogr");
    assertThat(refusal("\0\0'\n\0\0\0\0")).contains("shapefile", "ogr2ogr");
    assertThat(refusal("SQLite format 3\0\20\0\1\1")).contains("GeoPackage", "ogr2ogr");
    assertThat(refusal("*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n")).contains("Pajek");
    assertThat(refusal("graph [\n node [ id 1 ]\n]\n")).contains("GML");
    assertThat(refusal("digraph G {\n a -> b\n}\n")).contains("DOT");
    assertThat(edges(read("graph tree {'weight': 2}\n"))).containsExactly("graph-tree 2");
  }
}
