package io.github.heatecg.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  /** Six numbers of a header, and one value. */
  private static final int EXAMPLE_BYTES = 26;

  @Test
  void aPatientCountsOnceHoweverManyExamplesTheyGive(@TempDir Path folder) throws IOException {
    Examples examples = new Examples(rhythm -> 1);
    for (String patient : new String[] {"a", "b", "b", "b"}) {
      examples.add(new Truth("ptbxl", patient, Corpus.FLUTTER, 4), new double[] {-1.5});
    }

    examples.write(folder.resolve("examples"));

    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("examples")));
    assertThat(file.limit()).isEqualTo(4 * EXAMPLE_BYTES);
    assertThat(file.getInt(0)).as("groups").isEqualTo(4);
    assertThat(file.getInt(4)).as("flutter's bit").isEqualTo(1);
    assertThat(file.getFloat(8)).isCloseTo(3 * file.getFloat(EXAMPLE_BYTES + 8), within(1e-6f));
    assertThat(file.getShort(24)).isEqualTo((short) -1536);
  }
}
