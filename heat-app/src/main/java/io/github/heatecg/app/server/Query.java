package io.github.heatecg.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import io.github.heatecg.api.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jetty.util.MultiMap;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/** The parameters of a request. A route takes its own, and the rest are options of the analysis. */
final class Query {
  private final Map<String, String> values = new LinkedHashMap<>();

  /** Decodes as UTF-8; Javalin's own decoding would follow the charset that the body claims. */
  Query(@Nullable String queryString) {
    MultiMap<String> parameters = new MultiMap<>();
    try {
      UrlEncoded.decodeTo(Strings.nullToEmpty(queryString), parameters, UTF_8);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new InputException("the query is not percent-encoded UTF-8", e);
    }
    parameters.forEach(
        (name, given) -> {
          if (given.size() != 1) {
            throw new InputException("the query parameter '" + name + "' must be given once");
          }
          values.put(name, given.get(0));
        });
  }

  String take(String name, String byDefault) {
    String value = values.remove(name);
    return value == null ? byDefault : value;
  }

  /** Takes a whole number that must be there. */
  int takeInt(String name, int min, int max) {
    Integer value = Ints.tryParse(take(name, ""));
    if (value == null || value < min || value > max) {
      throw new InputException(name + " must be a whole number from " + min + " to " + max);
    }
    return value;
  }

  /** Returns the parameters that were not taken. */
  Map<String, String> rest() {
    return new LinkedHashMap<>(values);
  }
}
