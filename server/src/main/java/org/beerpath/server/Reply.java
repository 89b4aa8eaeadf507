package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.eclipse.jetty.http.HttpFields;

/** An answer to a request. Each is whole before it is sent, so a late error gets its own status. */
@SuppressWarnings("ArrayRecordComponent")
record Reply(int status, HttpFields headers, byte[] body) {
  static final String JSON = "application/json";

  /** Something that writes itself. */
  interface Content {
    void write(StringWriter out) throws IOException;
  }

  static String text(Content content) {
    StringWriter out = new StringWriter();
    try {
      content.write(out);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return out.toString();
  }

  static byte[] bytes(Content content) {
    return text(content).getBytes(UTF_8);
  }
}
