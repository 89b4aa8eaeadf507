package org.beerpath.io.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks as particular programs and publishers save them. */
class ExportsTest extends ReaderTest {
  private static String line(String properties, String points) {
    return "{'type':'Feature','properties':{%s},'geometry':{'type':'LineString','coordinates':%s}}\n"
        .formatted(properties, points)
        .replace('\'', '"');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'access_type':'denied','when':{'heading':'backward','mode':null},'between':null} | 1>2 5 | false
          {'when':{'mode':[],'heading':'forward'},'access_type':'denied'}                   | 2>1 5 | false
          {'access_type':'denied'},{'access_type':'allowed','when':{'heading':'forward'}}   | 1>2 5 | false
          {'access_type':'denied','when':{'mode':['hgv']}}                                  | 1-2 5 | true
          {'access_type':'denied','between':[0,0.5]}                                        | 1-2 5 | true
          """)
  void obeysOverturesRestrictions(String rules, String edge, boolean noted) throws IOException {
    String road = "'w':5,'names':{'primary':'Quay'},'access_restrictions':[" + rules + "]";
    Network network =
        read(
            line(road, "[[20,40],[20,41]]")
                + line("'w':1,'type':'segment','subtype':'rail'", "[[20,40],[20,41]]"),
            DEFAULTS.withWeight("w"));
    assertThat(edges(network)).containsExactly(edge);
    assertThat(network.edges().streets().of(0).name()).isEqualTo("Quay");
    assertThat(notes(network).contains("not applied")).isEqualTo(noted);
  }

  @Test
  void eachRowOfOsmnxsDirectedGraphIsOneDirection() throws IOException {
    String header = "u,v,key,oneway,length\n";
    assertThat(edges(read(header + "1,2,0,False,3\n2,1,0,False,9\n2,3,0,True,4\n")))
        .containsExactly("1>2 3", "2>1 9", "2>3 4");
    assertThat(edges(read(header + "1,2,0,False,3\n2,3,0,False,4\n")))
        .containsExactly("1-2 3", "2-3 4");
    String lines =
        line("'u':1,'v':2,'key':0,'oneway':false,'w':3", "[[20,40],[20,41]]")
            + line("'u':2,'v':1,'key':0,'oneway':false,'w':9", "[[20,40],[20,41]]")
            + line("'u':2,'v':3,'key':0,'oneway':true,'w':4", "[[20,41],[20,42]]");
    assertThat(edges(read(lines, DEFAULTS.withWeight("w"))))
        .containsExactly("1>2 3", "2>1 9", "2>3 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"var roads = %s;", "/* a */\nexport default %s // b", "show(%s);\n", "a.b=%s"})
  void readsTheValueOfAScript(String script) throws IOException {
    String road = script.formatted("{type: 'LineString', coordinates: [[0, 500], [0, 507]]}");
    assertThat(edges(read(road))).containsExactly("1-2 7");
  }

  @Test
  void anEmptyCellOfTntpMattersOnlyIfItIsUsed() throws IOException {
    String links =
        "<NUMBER OF LINKS> 2\n~\tinit_node\tterm_node\tcapacity\tlength\ttoll\t;\n"
            + "\t1\t2\t\t7\t1\t;\n\t2\t3\t50\t8\t\t;\n";
    assertThat(edges(read(links))).containsExactly("1>2 7", "2>3 8");
    assertThat(refusal(links, DEFAULTS.withWeight("toll"))).isEqualTo("4: the weight is missing");
  }

  @Test
  void saysHowToConvertWhatItDoesNotRead() throws IOException {
    assertThat(refusal("<net version='1.9'><edge/></net>")).contains("SUMO", "python3");
    assertThat(refusal("<?xml version='1.0'?><!DOCTYPE network SYSTEM 'a.dtd'><network/>"))
        .contains("MATSim", "python3");
    assertThat(refusal("PAR1\25\4\25")).contains("Parquet", "read_parquet");
  }
}
