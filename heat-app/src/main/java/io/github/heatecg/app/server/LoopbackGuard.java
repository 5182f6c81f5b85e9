package io.github.heatecg.app.server;

import com.google.common.net.HostAndPort;
import com.google.common.net.HttpHeaders;
import com.google.common.net.InetAddresses;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * Keeps web sites away from a server on loopback. A site open in the user's browser could post to
 * it, which shows in the Origin header, or point its own name at 127.0.0.1, which shows in Host.
 */
final class LoopbackGuard {
  private LoopbackGuard() {}

  static void check(Context context) {
    check(context.scheme(), context.header(HttpHeaders.HOST), context.header(HttpHeaders.ORIGIN));
  }

  static void check(String scheme, @Nullable String host, @Nullable String origin) {
    if (host == null || !namesLoopback(host)) {
      throw new Problem(
          HttpStatus.FORBIDDEN, "this server answers only to localhost and loopback addresses");
    }
    if (origin != null && !origin.equalsIgnoreCase(scheme + "://" + host)) {
      throw new Problem(HttpStatus.FORBIDDEN, "this server answers only its own page");
    }
  }

  /** Looks no name up, and takes any port, so that the end of a tunnel is welcome. */
  private static boolean namesLoopback(String hostHeader) {
    try {
      String host = HostAndPort.fromString(hostHeader).getHost();
      return host.equalsIgnoreCase("localhost")
          || InetAddresses.forString(host).isLoopbackAddress();
    } catch (IllegalArgumentException notAnAddress) {
      return false;
    }
  }
}
