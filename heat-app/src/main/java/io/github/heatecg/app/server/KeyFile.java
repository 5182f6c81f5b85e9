package io.github.heatecg.app.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.heatecg.api.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The file of API keys. Every call reads it anew, so a running server sees at once what {@code heat
 * keys} changes. A missing file holds no keys.
 *
 * <p>A change is written to a new file, which then replaces the old one atomically. Writers take
 * turns through an empty file beside it, whose name ends in {@code .lock}.
 */
final class KeyFile {
  /** The file cannot be read or written; a request is not to blame. */
  static final class UnusableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnusableException(Path path, Exception cause) {
      super("key file " + path + ": " + reason(cause), cause);
    }

    private static String reason(Exception cause) {
      return cause instanceof AccessDeniedException
          ? "permission denied"
          : String.valueOf(cause.getMessage());
    }
  }

  static final int MAX_KEYS = 1_000;

  /** A file lock keeps out other processes, but not other threads. */
  private static final Object WRITERS = new Object();

  private final Path path;

  KeyFile(Path path) {
    this.path = path.toAbsolutePath();
  }

  Path path() {
    return path;
  }

  /** Returns all keys, the revoked ones too, oldest first. */
  List<ApiKey> list() {
    try {
      return KeyJson.read(Files.readAllBytes(path));
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException | InputException e) {
      throw new UnusableException(path, e);
    }
  }

  /** Returns the active key that has this secret. */
  Optional<ApiKey> find(String secret) {
    String hash = ApiKey.hash(secret);
    return list().stream().filter(key -> key.isActive() && key.hasHash(hash)).findFirst();
  }

  /** Adds a key and returns its secret, which cannot be had again. */
  String create(String name, ApiKey.Role role) {
    String secret = ApiKey.newSecret();
    ApiKey key = new ApiKey(name, role, ApiKey.hash(secret), now(), null);
    update(
        keys -> {
          if (keys.stream().anyMatch(activeNamed(name))) {
            throw new InputException("there is a key named " + name + " already; revoke it first");
          }
          if (keys.size() >= MAX_KEYS) {
            keys.remove(oldestRevoked(keys));
          }
          keys.add(key);
        });
    return secret;
  }

  /** Revokes the active key of this name, and returns whether there was one. */
  boolean revoke(String name) {
    if (list().stream().noneMatch(activeNamed(name))) {
      return false;
    }
    update(
        keys -> keys.replaceAll(key -> activeNamed(name).test(key) ? key.revokedAt(now()) : key));
    return true;
  }

  private static Predicate<ApiKey> activeNamed(String name) {
    return key -> key.isActive() && key.name().equals(name);
  }

  private static ApiKey oldestRevoked(List<ApiKey> keys) {
    return keys.stream()
        .filter(key -> !key.isActive())
        .findFirst()
        .orElseThrow(() -> new InputException("there can be at most " + MAX_KEYS + " keys"));
  }

  private void update(Consumer<List<ApiKey>> change) {
    synchronized (WRITERS) {
      try {
        Path target = Files.exists(path) ? path.toRealPath() : path;
        if (Files.isDirectory(target)) {
          throw new IOException("it is a folder");
        }
        Files.createDirectories(target.resolveSibling(""));
        Path lockFile = target.resolveSibling(target.getFileName() + ".lock");
        try (FileChannel lock = FileChannel.open(lockFile, CREATE, WRITE)) {
          lock.lock();
          List<ApiKey> keys = new ArrayList<>(list());
          change.accept(keys);
          replace(target, KeyJson.write(keys));
        }
      } catch (IOException e) {
        throw new UnusableException(path, e);
      }
    }
  }

  /** A temporary file is readable by its owner alone, and so the key file is too. */
  private static void replace(Path target, String content) throws IOException {
    Path draft = Files.createTempFile(target.resolveSibling(""), ".heat-keys", ".tmp");
    try {
      Files.writeString(draft, content, WRITE, SYNC);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS);
  }
}
