package org.beerpath.io.internal.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/** Sends a column through its saved form. */
final class Saved {
  interface Writer {
    void write(ArrayWriter out) throws IOException;
  }

  interface Reader<T> {
    T read(ArrayReader in) throws IOException;
  }

  private Saved() {}

  static byte[] bytes(Writer writer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.write(new ArrayWriter(bytes));
    return bytes.toByteArray();
  }

  static <T> T copy(Writer writer, Reader<T> reader) throws IOException {
    byte[] bytes = bytes(writer);
    ArrayReader in = new ArrayReader(new ByteArrayInputStream(bytes), bytes.length);
    T copy = reader.read(in);
    in.requireEnd();
    return copy;
  }
}
