package org.beerpath.io.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.beerpath.io.internal.format.ReaderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest extends ReaderTest {
  private static String text(Source source) throws IOException {
    try (Reader in = source.text()) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    }
  }

  private static Source stream(byte[] bytes) {
    return Source.of("input", new ByteArrayInputStream(bytes), DEFAULTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesUnicodeAcrossBuffers(String encoding) throws IOException {
    String text = "id,Töölö,Пона,🍺\n".repeat(10_000);
    byte[] bytes = ("\uFEFF" + text).getBytes(encoding);
    assertThat(text(stream(bytes))).isEqualTo(text);
    assertThat(text(stream(gzip(bytes)))).isEqualTo(text);
  }

  @Test
  void decodesUtf16WithNoMark() throws IOException {
    assertThat(text(stream("id\nä\n".getBytes("UTF-16LE")))).isEqualTo("id\nä\n");
  }

  @Test
  void readsWesternTextAndSaysSo() throws IOException {
    List<String> notes = new ArrayList<>();
    String text = "id\r\n".repeat(30_000) + "Kävelypää, O’Neill’s, café";
    assertThat(text(Source.of(file(text.getBytes("windows-1252")), DEFAULTS, notes::add)))
        .isEqualTo(text);
    assertThat(notes).singleElement().asString().contains("line 30001", "Windows-1252");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Пивная", "GBK,啤酒馆", "windows-31j,ビール", "x-windows-949,맥주집"})
  void refusesOtherCodePagesUnlessNamed(String encoding, String word) throws IOException {
    byte[] bytes = ("id\n" + word).getBytes(encoding);
    assertThatThrownBy(() -> text(stream(bytes)))
        .hasMessageContainingAll("line 2", "the option `encoding windows-1251`");
    assertThat(
            text(
                Source.of(
                    file(bytes), DEFAULTS.withEncoding(Charset.forName(encoding)), note -> {})))
        .endsWith(word);
  }

  @Test
  void readsEveryMemberOfAGzipFile() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(gzip("a\n".getBytes(UTF_8)));
    members.write(gzip("b\n".getBytes(UTF_8)));
    InputStream trickle =
        new ByteArrayInputStream(members.toByteArray()) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 1));
          }
        };
    assertThat(text(Source.of("pipe", trickle, DEFAULTS))).isEqualTo("a\nb\n");
  }

  @Test
  void refusesDamagedGzip() throws IOException {
    byte[] bytes = gzip("a,b,1\n".repeat(100).getBytes(UTF_8));
    for (int length = 2; length < bytes.length; length++) {
      assertThat(refusal(file(Arrays.copyOf(bytes, length)), DEFAULTS)).contains("cut short");
    }
    bytes[bytes.length - 6]++;
    assertThat(refusal(file(bytes), DEFAULTS)).contains("damaged");
  }

  @Test
  void refusesGzipThatExpandsWithoutEnd() throws IOException {
    byte[] member = gzip(new byte[1 << 20]);
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    for (int i = 0; i < 1000; i++) {
      bomb.write(member);
    }
    assertThatThrownBy(
            () -> stream(bomb.toByteArray()).bytes().transferTo(OutputStream.nullOutputStream()))
        .hasMessageContaining("expands to more than 250 times");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,1\nb,c,",
        "a,b,1\nb,c,\"",
        "p sp 2 1\na 1 2 ",
        "{\"type\":\"",
        "<graphml><!--",
        "<graphml><graph><node id=\"",
        "<graphml><key id=\"k\"><default>"
      })
  void refusesAnEndlessLine(String start) throws IOException {
    assertThat(refusal(start + "7".repeat(InputLimits.LINE_LENGTH + 100_000)))
        .contains("" + InputLimits.LINE_LENGTH);
  }

  @Test
  void namesWhatIsNotText() throws IOException {
    assertThat(refusal("PK\3\4\24\0")).contains("zip archive");
    assertThat(refusal("\177ELF\2\1\1")).contains("is not text");
    assertThat(refusal("<?xml version=\"1.0\"?><gexf/>")).contains("<gexf>");
    assertThat(refusal(folder, DEFAULTS)).contains("directory");
    assertThat(refusal(folder.resolve("absent"), DEFAULTS)).isEqualTo("0: no such file");
  }

  @Test
  void parsesNumbersAsTheJdkDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
              .toPlainString();
      assertThat(Numbers.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
    assertThat(List.of("", "-", ".", "1.2.3", "1f", "0x10", "NaN", "1e"))
        .allMatch(t -> Double.isNaN(Numbers.parse(t)));
  }
}
