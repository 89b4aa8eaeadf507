package org.beerpath.server;

import java.util.Locale;
import org.beerpath.io.output.JsonObject;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;

/** A request that gets an error: a status, a code for programs and a cause for people. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final String code;

  Refusal(int status, String code, String message) {
    super(message, null, false, false);
    this.status = status;
    this.code = code;
  }

  static Refusal badRequest(String message) {
    return new Refusal(400, "bad_request", message);
  }

  /** With one of the codes of OSRM's API, which start with a capital. */
  static Refusal osrm(String code, String message) {
    return new Refusal(400, code, message);
  }

  static Refusal tooLarge(String what, int limit, String units) {
    return new Refusal(
        413, "too_large", String.format(Locale.ROOT, "%s at most %,d %s", what, limit, units));
  }

  static Refusal busy(String message) {
    return new Refusal(503, "busy", message + "; try again shortly");
  }

  /** Words an error that the HTTP layer found. */
  static Refusal of(int status, String detail) {
    return switch (status) {
      case 408 -> new Refusal(status, "timeout", "the request did not arrive in time");
      case 413 -> tooLarge("a body is", Limits.BODY_BYTES, "bytes");
      case 414, 431 ->
          new Refusal(
              status,
              "too_large",
              "an address is at most 8 KiB, or in OSRM's API 128 KiB with its headers");
      case 503 -> busy("the server is stopping");
      case 500 -> new Refusal(status, "internal", "internal error; the server's log has the cause");
      default ->
          new Refusal(
              status, "bad_request", detail.isEmpty() ? HttpStatus.getMessage(status) : detail);
    };
  }

  /** The error as JSON, with any headers that the reply had been given. */
  Reply reply(HttpFields given) {
    return reply(given, new JsonObject().put("error", code));
  }

  /** The same, in the form of the API to which the path belongs. */
  Reply reply(HttpFields given, String path) {
    String osrmCode = code.equals("bad_request") ? "InvalidQuery" : code;
    return OsrmAddress.claims(path)
        ? reply(given, new JsonObject().put("code", osrmCode))
        : reply(given);
  }

  private Reply reply(HttpFields given, JsonObject json) {
    HttpFields.Mutable headers = HttpFields.build(given).put(HttpHeader.CONTENT_TYPE, Reply.JSON);
    json.put("message", getMessage());
    return new Reply(
        status,
        status == 503 ? headers.put(HttpHeader.RETRY_AFTER, "1") : headers,
        Reply.bytes(json::write));
  }
}
