package io.github.heatecg.app.server;

import com.google.common.net.HttpHeaders;
import io.javalin.http.Context;
import java.util.Map;

/** The headers of every answer: load nothing from elsewhere, lend nothing, store nothing. */
final class SecurityHeaders {
  /** Figures reach the page inside JSON, and are shown from blobs. */
  private static final String CONTENT_SECURITY_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:;"
          + " connect-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'none'";

  private static final Map<String, String> HEADERS =
      Map.of(
          HttpHeaders.CONTENT_SECURITY_POLICY, CONTENT_SECURITY_POLICY,
          HttpHeaders.CACHE_CONTROL, "no-store",
          HttpHeaders.X_CONTENT_TYPE_OPTIONS, "nosniff",
          HttpHeaders.REFERRER_POLICY, "same-origin",
          HttpHeaders.CROSS_ORIGIN_OPENER_POLICY, "same-origin",
          HttpHeaders.CROSS_ORIGIN_RESOURCE_POLICY, "same-origin");

  private SecurityHeaders() {}

  static void add(Context context) {
    HEADERS.forEach(context::header);
  }
}
