package io.github.heatecg.app.server;

import io.github.heatecg.api.InputException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code heat keys}. */
@Command(name = "keys", description = "Make, list and revoke the API keys of the server.")
public final class KeysCommand {
  @Spec private CommandSpec spec;

  @Command(name = "create", description = "Make a key and print it, this once.")
  void create(
      @Parameters(paramLabel = "NAME", description = "Who or what will use the key.") String name,
      @Option(names = "--admin", description = "Let the key open the admin page.") boolean admin,
      @Mixin KeyFileOption file) {
    ApiKey.Role role = admin ? ApiKey.Role.ADMIN : ApiKey.Role.USER;
    String secret = file.apply(keys -> keys.create(name, role));
    out().println(secret);
    err().println("Copy the key now: " + file.apply(KeyFile::path) + " holds only its hash.");
  }

  @Command(name = "list", description = "List the keys as CSV.")
  void list(@Mixin KeyFileOption file) {
    List<ApiKey> keys = file.apply(KeyFile::list);
    out().println("name,role,created,revoked");
    // No name holds a comma or a quote, or starts as a formula does.
    for (ApiKey key : keys) {
      String revoked = Objects.toString(key.revoked(), "");
      out()
          .println(
              String.join(",", key.name(), key.role().id(), key.created().toString(), revoked));
    }
  }

  @Command(name = "revoke", description = "Revoke a key, on a running server too.")
  void revoke(
      @Parameters(paramLabel = "NAME", description = "The name of the key.") String name,
      @Mixin KeyFileOption file) {
    if (!file.apply(keys -> keys.revoke(name))) {
      throw new InputException(file.apply(KeyFile::path) + " has no active key named " + name);
    }
    err().println("Revoked " + name + ".");
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
