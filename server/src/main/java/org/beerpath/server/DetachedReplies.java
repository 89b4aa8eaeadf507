package org.beerpath.server;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Takes each reply whole from the servlet, whose writes block, and sends it with no thread waiting.
 * A client that stops reading then costs memory alone, and that has a budget.
 */
final class DetachedReplies extends Handler.Wrapper {
  /** Smaller replies are outside the budget, so they go out however many clients have stalled. */
  private static final int LARGE = 256 << 10;

  private final long budget;
  private final AtomicLong unsent = new AtomicLong();

  DetachedReplies(long budget) {
    this.budget = budget;
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) throws Exception {
    Collected reply = new Collected(request, response);
    return super.handle(
        request, reply, Callback.from(() -> send(reply.body(), response, done), done::failed));
  }

  private void send(ByteBuffer body, Response response, Callback done) {
    int size = body.remaining();
    if (size < LARGE) {
      response.write(true, body, done);
    } else if (unsent.addAndGet(size) <= budget) {
      response.write(true, body, Callback.from(() -> unsent.addAndGet(-size), done));
    } else {
      unsent.addAndGet(-size);
      response.getHeaders().remove(HttpHeader.CONTENT_ENCODING);
      response.getHeaders().remove(HttpHeader.CONTENT_LENGTH);
      Transport.refuse(response, Refusal.busy("too many large replies are under way"), done);
    }
  }

  private static final class Collected extends Response.Wrapper {
    // Most replies come in one write, and are copied once.
    private byte[] first = {};
    private @Nullable ByteArrayOutputStream whole;

    Collected(Request request, Response response) {
      super(request, response);
    }

    @Override
    public void write(boolean last, @Nullable ByteBuffer content, Callback callback) {
      if (content != null && content.hasRemaining()) {
        byte[] bytes = new byte[content.remaining()];
        content.get(bytes);
        add(bytes);
      }
      callback.succeeded();
    }

    private void add(byte[] bytes) {
      if (first.length == 0) {
        first = bytes;
        return;
      }
      if (whole == null) {
        whole = new ByteArrayOutputStream();
        whole.writeBytes(first);
      }
      whole.writeBytes(bytes);
    }

    ByteBuffer body() {
      return BufferUtil.toBuffer(whole == null ? first : whole.toByteArray());
    }
  }
}
