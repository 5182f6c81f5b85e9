package io.github.heatecg.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.heatecg.app.Main;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** How a command ended. */
record Run(int exitCode, String out, String err) {
  static Run heat(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(out, err, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }
}
