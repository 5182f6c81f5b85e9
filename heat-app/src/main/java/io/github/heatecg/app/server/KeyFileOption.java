package io.github.heatecg.app.server;

import io.github.heatecg.api.InputException;
import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The option that names the key file. */
final class KeyFileOption {
  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description = "The file of API keys. Default: .heat/keys.json in your home folder.")
  private Path path = Path.of(System.getProperty("user.home"), ".heat", "keys.json");

  /** Runs an action on the file, whose faults are bad input to someone at the command line. */
  <T> T apply(Function<KeyFile, T> action) {
    try {
      return action.apply(new KeyFile(path));
    } catch (KeyFile.UnusableException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }
}
