package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.Info;
import crosby.binary.Osmformat.Node;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Relation;
import crosby.binary.Osmformat.StringTable;
import crosby.binary.Osmformat.Way;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.beerpath.io.internal.format.NetworkReader;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.Test;

class OsmPbfTest extends ReaderTest {
  private static final long BIG = 1L << 40;
  private static final HeaderBlock HEADER =
      HeaderBlock.newBuilder().addRequiredFeatures("DenseNodes").build();
  private static final Way.Builder PATH =
      Way.newBuilder().setId(1).addAllRefs(List.of(BIG, 1L, 1L)).addKeys(1).addVals(2);

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private static PrimitiveBlock block(PrimitiveGroup.Builder group) {
    StringTable.Builder strings = StringTable.newBuilder();
    Stream.of("", "highway", "path", "amenity", "pub", "type", "multipolygon")
        .forEach(s -> strings.addS(ByteString.copyFromUtf8(s)));
    return PrimitiveBlock.newBuilder()
        .setStringtable(strings)
        .setGranularity(1000)
        .setLonOffset(25_000_000_000L)
        .addPrimitivegroup(group)
        .build();
  }

  private void write(String type, MessageLite content) throws IOException {
    ByteString.Output zlib = ByteString.newOutput();
    try (DeflaterOutputStream out = new DeflaterOutputStream(zlib)) {
      content.writeTo(out);
    }
    writeBlob(
        type,
        Blob.newBuilder()
            .setZlibData(zlib.toByteString())
            .setRawSize(content.getSerializedSize())
            .build());
  }

  private void writeBlob(String type, Blob blob) throws IOException {
    BlobHeader header =
        BlobHeader.newBuilder().setType(type).setDatasize(blob.getSerializedSize()).build();
    new DataOutputStream(bytes).writeInt(header.getSerializedSize());
    header.writeTo(bytes);
    blob.writeTo(bytes);
  }

  private String refusal() throws IOException {
    return refusal(file(bytes.toByteArray()), DEFAULTS);
  }

  @Test
  void readsDenseAndPlainNodesWaysAndRelations() throws IOException {
    write("OSMHeader", HEADER);
    DenseNodes.Builder dense =
        DenseNodes.newBuilder()
            .addAllId(List.of(BIG, 1L))
            .addAllLon(List.of(0L, 1000L))
            .addAllLat(List.of(0L, 0L))
            .addAllKeysVals(List.of(0, 3, 4, 0));
    write("OSMData", block(PrimitiveGroup.newBuilder().setDense(dense)));
    write(
        "OSMData",
        block(
            PrimitiveGroup.newBuilder()
                .addNodes(Node.newBuilder().setId(BIG + 2).setLon(2000).setLat(0))));
    write("OSMData", block(PrimitiveGroup.newBuilder().addWays(PATH)));
    Relation.Builder pub =
        Relation.newBuilder()
            .setId(9)
            .addAllKeys(List.of(3, 5))
            .addAllVals(List.of(4, 6))
            .addMemids(1)
            .addRolesSid(0)
            .addTypes(Relation.MemberType.WAY);
    write("OSMData", block(PrimitiveGroup.newBuilder().addRelations(pub)));
    for (byte[] content : List.of(bytes.toByteArray(), gzip(bytes.toByteArray()))) {
      Network network = NetworkReader.read(file(content), DEFAULTS);
      assertThat(edges(network)).containsExactly(BIG + "-" + (BIG + 2) + " 160.121");
      assertThat(network.line(0)).containsExactly(25, 0, 25.001, 0, 25.002, 0);
      assertThat(network.stores())
          .extracting(StoreRecord::id)
          .containsExactly("node/" + (BIG + 1), "relation/9");
    }
  }

  @Test
  void refusesAFileThatIsCutShortOrAltered() throws IOException {
    write("OSMHeader", HEADER);
    int start = bytes.size();
    write("OSMData", block(PrimitiveGroup.newBuilder().addWays(PATH)));
    byte[] whole = bytes.toByteArray();
    for (int length = start + 1; length < whole.length; length++) {
      assertThat(refusal(file(Arrays.copyOf(whole, length)), DEFAULTS))
          .contains("cut short in block 2");
    }
    whole[whole.length - 1] ^= 1;
    assertThat(refusal(file(whole), DEFAULTS)).contains("block 2 is damaged");
  }

  @Test
  void refusesAStringThatIsNotInTheTable() throws IOException {
    write("OSMHeader", HEADER);
    write("OSMData", block(PrimitiveGroup.newBuilder().addWays(PATH.clone().setVals(0, 99))));
    assertThat(refusal()).contains("no string 99");
  }

  @Test
  void refusesAHugeBlockBeforeInflatingIt() throws IOException {
    writeBlob(
        "OSMHeader",
        Blob.newBuilder().setZlibData(ByteString.EMPTY).setRawSize(2_000_000_000).build());
    assertThat(refusal()).contains("declares 2000000000 bytes, over the limit");
  }

  @Test
  void refusesAHistoryFile() throws IOException {
    write("OSMHeader", HEADER.toBuilder().addRequiredFeatures("HistoricalInformation").build());
    assertThat(refusal()).contains("is a history file", "osmium time-filter");
    bytes.reset();
    write("OSMHeader", HEADER);
    for (int version = 1; version <= 2; version++) {
      Way.Builder way = PATH.clone().setInfo(Info.newBuilder().setVersion(version));
      write("OSMData", block(PrimitiveGroup.newBuilder().addWays(way)));
    }
    assertThat(refusal()).contains("several versions of way 1", "osmium time-filter");
  }

  @Test
  void skipsBlocksOfUnknownType() throws IOException {
    Blob junk = Blob.newBuilder().setRaw(ByteString.copyFromUtf8("anything")).build();
    writeBlob("Index", junk);
    write("OSMHeader", HEADER);
    writeBlob("Index", junk);
    Way.Builder way =
        PATH.clone().addAllLon(List.of(0L, 500L, 500L)).addAllLat(List.of(0L, 0L, 0L));
    write("OSMData", block(PrimitiveGroup.newBuilder().addWays(way)));
    Network network = NetworkReader.read(file(bytes.toByteArray()), DEFAULTS);
    assertThat(edges(network)).containsExactly(BIG + "-" + (BIG + 2) + " 80.06");
    assertThat(notes(network)).containsOnlyOnce("unknown type were skipped, such as 'Index'");
  }
}
