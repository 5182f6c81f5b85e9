package io.github.heatecg.app.server;

import io.javalin.http.HttpStatus;

/** A refusal, which the client gets as problem details (RFC 9457). */
final class Problem extends RuntimeException {
  static final String CONTENT_TYPE = "application/problem+json";

  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  /** The detail is one line for a person, in the style of an {@code InputException}. */
  Problem(HttpStatus status, String detail) {
    super(detail, null, false, false);
    this.status = status;
  }

  HttpStatus status() {
    return status;
  }

  byte[] json() {
    return JsonTrees.bytes(
        JsonTrees.object()
            .put("type", "about:blank")
            .put("title", status.getMessage())
            .put("status", status.getCode())
            .put("detail", getMessage()));
  }
}
