package io.github.heatecg.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.heatecg.api.InputException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.http.MultiPart;
import org.jspecify.annotations.Nullable;

/**
 * What a request's body holds.
 *
 * @param files the content of each file by name
 * @param editedBeats the text of the form field {@value #BEATS_FIELD}, if there is one
 */
record Upload(Map<String, byte[]> files, @Nullable String editedBeats) {
  static final String BEATS_FIELD = "beats-ms";

  /** Returns the parts of a form; any other body is one file, whatever type it claims to be. */
  static Upload of(@Nullable String contentType, byte[] body) {
    if (body.length == 0) {
      throw new InputException("the request is empty; send a file or RR intervals as its body");
    }
    String boundary = contentType == null ? null : formBoundary(contentType);
    return boundary == null ? new Upload(Map.of("upload", body), null) : ofForm(boundary, body);
  }

  private static @Nullable String formBoundary(String contentType) {
    if (!contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
      return null;
    }
    try {
      return MultiPart.extractBoundary(contentType);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new InputException("the Content-Type of the form has no usable boundary", e);
    }
  }

  private static Upload ofForm(String boundary, byte[] body) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    String editedBeats = null;
    for (FormParser.Part part : FormParser.parse(boundary, body)) {
      if (part.field().equals(BEATS_FIELD)) {
        editedBeats = new String(part.content(), UTF_8);
      } else if (files.put(part.fileName(), part.content()) != null) {
        throw new InputException("two of the files have the same name");
      }
    }
    if (files.isEmpty()) {
      throw new InputException("the form holds no file");
    }
    return new Upload(files, editedBeats);
  }
}
