package io.github.heatecg.app.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.heatecg.api.InputException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;

/** The format of the key file. */
final class KeyJson {
  private static final String FORMAT = "heat-keys";
  private static final int VERSION = 1;

  private KeyJson() {}

  /** Returns what may be shown of a key: all but its hash. */
  static ObjectNode describe(ApiKey key) {
    Instant revoked = key.revoked();
    return JsonTrees.object()
        .put("name", key.name())
        .put("role", key.role().id())
        .put("created", key.created().toString())
        .put("revoked", revoked == null ? null : revoked.toString());
  }

  static String write(List<ApiKey> keys) {
    ObjectNode file = JsonTrees.object().put("format", FORMAT).put("version", VERSION);
    ArrayNode list = file.putArray("keys");
    keys.forEach(key -> list.add(describe(key).put("sha256", key.sha256())));
    return file.toPrettyString() + "\n";
  }

  static List<ApiKey> read(byte[] content) {
    JsonNode file = JsonTrees.parse(content);
    if (!file.path("format").asText().equals(FORMAT)) {
      throw new InputException("not a HEAT key file");
    }
    JsonNode version = file.path("version");
    if (!version.isInt() || version.intValue() != VERSION) {
      throw new InputException(
          "its format version is " + version + ", and this HEAT reads version " + VERSION);
    }
    if (!file.path("keys").isArray()) {
      throw new InputException("its list of keys is missing");
    }
    List<ApiKey> keys = new ArrayList<>();
    for (JsonNode entry : file.path("keys")) {
      try {
        keys.add(key(entry));
      } catch (InputException | DateTimeParseException e) {
        throw new InputException("key " + (keys.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return keys;
  }

  private static ApiKey key(JsonNode entry) {
    return new ApiKey(
        entry.path("name").asText(),
        ApiKey.Role.ofId(entry.path("role").asText()),
        entry.path("sha256").asText(),
        Instant.parse(entry.path("created").asText()),
        entry.hasNonNull("revoked") ? Instant.parse(entry.path("revoked").asText()) : null);
  }
}
