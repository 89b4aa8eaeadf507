package org.beerpath.server;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.beerpath.io.output.JsonObject;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpURI;

/**
 * A request that has arrived whole, and the headers of its reply so far. It holds nothing of the
 * connection, so work may outlast a reply that was sent at the deadline.
 *
 * @param snapshot the one loading of the network that answers this request
 */
@SuppressWarnings("ArrayRecordComponent")
record Exchange(
    String method,
    HttpURI uri,
    HttpFields headers,
    byte[] body,
    Snapshot snapshot,
    Deadline deadline,
    HttpFields.Mutable replyHeaders) {
  /** In bytes. A smaller reply fits about one packet as it is. */
  private static final int WORTH_COMPRESSING = 1500;

  /** The same request, for another network to answer. */
  Exchange on(Snapshot other) {
    return new Exchange(method, uri, headers, body, other, deadline, replyHeaders);
  }

  /** The path, without any slash at its end. */
  String path() {
    String path = String.valueOf(uri.getPath());
    return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }

  /** The body without its content coding. The limit on its size holds for both forms. */
  byte[] content() {
    String coding = String.join(",", headers.getValuesList(HttpHeader.CONTENT_ENCODING)).strip();
    if (coding.matches("(?i)(identity)?")) {
      return body;
    } else if (!coding.matches("(?i)(x-)?gzip")) {
      replyHeaders.put(HttpHeader.ACCEPT_ENCODING, "gzip");
      throw new Refusal(415, "bad_request", "a body is plain or gzip, not '" + coding + "'");
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
      byte[] plain = in.readNBytes(Limits.BODY_BYTES + 1);
      if (plain.length > Limits.BODY_BYTES) {
        throw Refusal.tooLarge("an unpacked body is", Limits.BODY_BYTES, "bytes");
      }
      return plain;
    } catch (IOException e) {
      throw Refusal.badRequest("the body is not whole gzip, as its Content-Encoding says");
    }
  }

  Reply reply(JsonObject json) {
    return reply(Reply.JSON, Reply.bytes(json::write));
  }

  /** A reply with status 200, compressed if the client admits that. */
  Reply reply(String type, byte[] content) {
    replyHeaders.put(HttpHeader.CONTENT_TYPE, type);
    if (!Preferences.gzip(this, content.length >= WORTH_COMPRESSING)) {
      return new Reply(200, replyHeaders, content);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return new Reply(
        200, replyHeaders.put(HttpHeader.CONTENT_ENCODING, "gzip"), packed.toByteArray());
  }
}
