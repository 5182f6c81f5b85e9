package io.github.heatecg.app.server;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.heatecg.api.Verdict;
import org.jspecify.annotations.Nullable;

/** The reply to an upload, and the verdict to note in the {@link RequestLog}. */
@SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
record Answer(String contentType, byte[] body, @Nullable Verdict verdict) {
  static final String SVG = "image/svg+xml";

  static Answer ofJson(JsonNode tree, @Nullable Verdict verdict) {
    return new Answer(JsonTrees.CONTENT_TYPE, JsonTrees.bytes(tree), verdict);
  }
}
