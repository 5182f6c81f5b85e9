package io.github.heatecg.app.server;

import com.google.common.net.HttpHeaders;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;

/** Reads a request's body into memory, within the limits on size and time. */
final class BodyReader {
  private static final int CHUNK_BYTES = 16 * 1024;
  private static final long DISCARD_NANOS = Duration.ofSeconds(2).toNanos();

  private final Limits limits;

  BodyReader(Limits limits) {
    this.limits = limits;
  }

  /** Returns the body, and tells {@code onBytes} of each piece before keeping it. */
  byte[] read(Context context, IntConsumer onBytes) {
    requireWithinSize(context.req().getContentLengthLong());
    long deadlineNanos = System.nanoTime() + limits.timeout().toNanos();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK_BYTES];
    try {
      InputStream in = context.req().getInputStream();
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        requireWithinSize((long) body.size() + count);
        if (System.nanoTime() - deadlineNanos > 0) {
          throw tooSlow();
        }
        onBytes.accept(count);
        body.write(chunk, 0, count);
      }
    } catch (IOException e) {
      throw e.getCause() instanceof TimeoutException
          ? tooSlow()
          : new Problem(HttpStatus.BAD_REQUEST, "the upload broke off");
    }
    return body.toByteArray();
  }

  /**
   * Drops what is left of a refused body, for a short while. Many clients read no answer until they
   * have sent everything, and would see a broken connection in place of the refusal.
   */
  static void discardRest(Context context) {
    if (context.header(HttpHeaders.EXPECT) != null) {
      return; // This client listens before it sends, and reading would ask it to send.
    }
    long deadlineNanos = System.nanoTime() + DISCARD_NANOS;
    byte[] chunk = new byte[CHUNK_BYTES];
    try {
      InputStream in = context.req().getInputStream();
      int count = 0;
      while (count >= 0 && System.nanoTime() - deadlineNanos < 0) {
        count = in.read(chunk);
      }
    } catch (IOException clientIsGone) {
      // The refusal is sent all the same.
    }
  }

  private void requireWithinSize(long bytes) {
    if (bytes > limits.uploadBytes()) {
      throw new Problem(
          HttpStatus.CONTENT_TOO_LARGE,
          "the upload is larger than the limit of " + limits.uploadMebibytes() + " MiB");
    }
  }

  private Problem tooSlow() {
    return new Problem(
        HttpStatus.REQUEST_TIMEOUT,
        "the upload did not arrive within the limit of " + limits.timeoutSeconds() + " s");
  }
}
