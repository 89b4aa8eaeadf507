package org.beerpath.server;

import io.javalin.http.Context;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Promise;

/**
 * Reads a request's body with no thread waiting, and only then hands the request on. Jetty's
 * EagerContentHandler does that too, but waits for ever on a client that has gone silent.
 */
final class WholeBodies extends Handler.Wrapper {
  private static final String BODY = WholeBodies.class.getName();

  static byte[] of(Context context) {
    return context.req().getAttribute(BODY) instanceof byte[] body ? body : new byte[0];
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) throws Exception {
    if (request.getLength() <= 0 && !request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING)) {
      return super.handle(request, response, done);
    }
    Content.Source.asByteBuffer(
        request,
        Promise.from(
            body -> handOn(request, body, response, done),
            failure -> Transport.refuse(response, refusal(failure), done)));
    return true;
  }

  private void handOn(Request request, ByteBuffer body, Response response, Callback done) {
    request.setAttribute(BODY, BufferUtil.toArray(body));
    try {
      if (!super.handle(request, response, done)) {
        Response.writeError(request, response, done, 404);
      }
    } catch (Exception e) {
      done.failed(e);
    }
  }

  private static Refusal refusal(Throwable failure) {
    if (failure instanceof TimeoutException) {
      return Refusal.of(408, "");
    }
    return Refusal.of(
        failure instanceof HttpException http ? http.getCode() : 400, "the body is not whole");
  }
}
