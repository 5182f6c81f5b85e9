package io.github.heatecg.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;

/** Writes {@code multipart/form-data} as a browser does. */
final class Form {
  static final String CONTENT_TYPE = "multipart/form-data; boundary=----next";

  private byte[] parts = {};

  Form file(String name, byte[] content) {
    return part("name=\"file\"; filename=\"" + name + "\"", content);
  }

  Form field(String name, String value) {
    return part("name=\"" + name + "\"", value.getBytes(UTF_8));
  }

  byte[] bytes() {
    return Bytes.concat(parts, "------next--\r\n".getBytes(UTF_8));
  }

  private Form part(String disposition, byte[] content) {
    String head = "------next\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n";
    parts = Bytes.concat(parts, head.getBytes(UTF_8), content, "\r\n".getBytes(UTF_8));
    return this;
  }
}
