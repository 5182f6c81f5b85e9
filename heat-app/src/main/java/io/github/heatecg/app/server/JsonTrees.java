package io.github.heatecg.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.heatecg.api.InputException;
import io.javalin.http.Context;
import java.io.IOException;

/** Makes, reads and sends the server's own JSON. */
final class JsonTrees {
  static final String CONTENT_TYPE = "application/json";

  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonTrees() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** Returns the tree of an array, a list or a record. */
  static JsonNode of(Object value) {
    return MAPPER.valueToTree(value);
  }

  static JsonNode parse(byte[] content) {
    try {
      return MAPPER.readTree(content);
    } catch (IOException e) {
      throw new InputException("not valid JSON", e);
    }
  }

  static byte[] bytes(JsonNode tree) {
    return tree.toString().getBytes(UTF_8);
  }

  static void send(Context context, JsonNode tree) {
    context.contentType(CONTENT_TYPE).result(bytes(tree));
  }
}
