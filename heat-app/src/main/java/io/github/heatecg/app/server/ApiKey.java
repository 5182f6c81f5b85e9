package io.github.heatecg.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.github.heatecg.api.InputException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is kept of an API key: everything but its secret. */
record ApiKey(String name, Role role, String sha256, Instant created, @Nullable Instant revoked) {
  /** What a key may do. */
  enum Role {
    /** Analyses recordings. */
    USER,
    /** Also makes and revokes keys, and reads the list of requests. */
    ADMIN;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    static Role ofId(String id) {
      return switch (id) {
        case "user" -> USER;
        case "admin" -> ADMIN;
        default -> throw new InputException("a key's role must be user or admin");
      };
    }
  }

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} ._@-]{0,62}[\\p{L}\\p{M}\\p{N}])?");
  private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

  /** Too many to guess, which is why a fast hash without salt is enough to protect a secret. */
  private static final int SECRET_BYTES = 32;

  private static final SecureRandom RANDOM = new SecureRandom();

  ApiKey {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "a key's name must be 1 to 64 letters and digits, with spaces or . _ @ - between them");
    }
    if (!SHA_256.matcher(sha256).matches()) {
      throw new InputException("a key's sha256 must be 64 lower-case hexadecimal digits");
    }
  }

  static String newSecret() {
    byte[] bytes = new byte[SECRET_BYTES];
    RANDOM.nextBytes(bytes);
    return "heat_" + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  static String hash(String secret) {
    return Hashing.sha256().hashString(secret, UTF_8).toString();
  }

  boolean isActive() {
    return revoked == null;
  }

  boolean hasHash(String hash) {
    return MessageDigest.isEqual(sha256.getBytes(UTF_8), hash.getBytes(UTF_8));
  }

  ApiKey revokedAt(Instant time) {
    return new ApiKey(name, role, sha256, created, time);
  }
}
