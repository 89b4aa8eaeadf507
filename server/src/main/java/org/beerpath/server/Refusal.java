package org.beerpath.server;

import java.util.Locale;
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

  static Refusal tooLarge(String message) {
    return new Refusal(413, "too_large", message);
  }

  static Refusal busy(String message) {
    return new Refusal(503, "busy", message + "; try again shortly");
  }

  /** Words an error that the HTTP layer found. */
  static Refusal of(int status, String detail) {
    return switch (status) {
      case 408 -> new Refusal(status, "timeout", "the request did not arrive in time");
      case 413 ->
          tooLarge(String.format(Locale.ROOT, "a body is at most %,d bytes", Limits.BODY_BYTES));
      case 414, 431 ->
          new Refusal(status, "too_large", "the address and headers are at most 8 KiB");
      case 503 -> busy("the server is stopping");
      case 500 -> new Refusal(status, "internal", "internal error; the server's log has the cause");
      default ->
          new Refusal(
              status, "bad_request", detail.isEmpty() ? HttpStatus.getMessage(status) : detail);
    };
  }

  int status() {
    return status;
  }

  byte[] json() {
    return Replies.object(
        json -> {
          json.writeStringField("error", code);
          json.writeStringField("message", getMessage());
        });
  }
}
