package org.beerpath.io.output;

import java.io.IOException;
import java.io.Writer;

/** Lines for a terminal, with labels in a column. No name in them can send it a control code. */
final class Lines {
  private final StringBuilder text = new StringBuilder();
  private final int labelWidth;

  Lines(int labelWidth) {
    this.labelWidth = labelWidth;
  }

  void add(String label, Object value) {
    add(label + " ".repeat(Math.max(1, labelWidth + 1 - label.length())) + value);
  }

  void add(String line) {
    text.append(line.replaceAll("\\p{Cc}", " ")).append('\n');
  }

  void writeTo(Writer out) throws IOException {
    out.append(text).flush();
  }
}
