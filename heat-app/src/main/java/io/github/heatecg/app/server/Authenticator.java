package io.github.heatecg.app.server;

import com.google.common.net.HttpHeaders;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the key behind a request's {@code Authorization: Bearer} header. */
final class Authenticator {
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");

  private final KeyFile keys;
  private final boolean keyRequired;

  Authenticator(KeyFile keys, boolean keyRequired) {
    this.keys = keys;
    this.keyRequired = keyRequired;
  }

  /** Returns the caller's key, or nothing if it sent none and needs none. */
  Optional<ApiKey> identify(Context context) {
    boolean sentKey = context.header(HttpHeaders.AUTHORIZATION) != null;
    return sentKey || keyRequired ? Optional.of(keyOf(context)) : Optional.empty();
  }

  /** Holds on loopback too, where the machine's other users could otherwise make keys. */
  void requireAdmin(Context context) {
    if (keyOf(context).role() != ApiKey.Role.ADMIN) {
      throw new Problem(HttpStatus.FORBIDDEN, "this needs an admin key");
    }
  }

  private ApiKey keyOf(Context context) {
    String header = context.header(HttpHeaders.AUTHORIZATION);
    Matcher bearer = BEARER.matcher(header == null ? "" : header);
    if (!bearer.matches()) {
      throw new Problem(
          HttpStatus.UNAUTHORIZED, "this needs an API key, sent as Authorization: Bearer KEY");
    }
    return keys.find(bearer.group(1))
        .orElseThrow(() -> new Problem(HttpStatus.UNAUTHORIZED, "the key is unknown or revoked"));
  }
}
