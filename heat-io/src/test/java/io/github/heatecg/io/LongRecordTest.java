package io.github.heatecg.io;

import static io.github.heatecg.io.Fixtures.edfHeader;
import static io.github.heatecg.io.Fixtures.lines;
import static io.github.heatecg.io.Fixtures.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Lead;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads every sample of recordings that, as arrays, would not fit the heap that they are given. */
class LongRecordTest {
  private static final int SECONDS_A_DAY = 86_400;

  @TempDir Path folder;

  @Test
  void aDayOfSignalIsReadInASmallHeap() throws IOException, InterruptedException {
    long samples = 250L * SECONDS_A_DAY;
    Path header =
        Files.writeString(folder.resolve("day.hea"), "day 2 250\nday.dat 16\nday.dat 16\n");
    writeSparse(folder.resolve("day.dat"), new byte[0], 4 * samples);
    Path edf = folder.resolve("day.edf");
    writeSparse(edf, edfHeader("", "01.02.03", SECONDS_A_DAY, 250, "I", "II"), 4 * samples);
    // 300,000 rows of 40 leads: 96 MB as doubles.
    Path table =
        Files.writeString(
            folder.resolve("wide.csv"),
            "time_ms" + ",ECG (mV)".repeat(40) + "\n" + lines(300_000, i -> 4 * i + "," + i % 2));

    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Summer.class.getName(),
                header.toString(),
                edf.toString(),
                table.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    assertThat(output.lines()).endsWith("43200000 5.0", "43200000 2.0", "12000000 150000.0");
  }

  /** Writes zeros, and 1000 as the last sample. */
  private static void writeSparse(Path file, byte[] header, long dataBytes) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write(header);
      out.seek(header.length + dataBytes - 2);
      out.write(words(1000));
    }
  }

  /** Prints the number and the sum of each file's samples. */
  static final class Summer {
    private static final int WINDOW = 30_000;

    public static void main(String[] files) {
      for (String file : files) {
        List<Lead> leads =
            RecordingReader.withDefaults().read(Path.of(file)).ecg().orElseThrow().leads();
        long count = 0;
        double sum = 0;
        for (long from = 0; from < leads.get(0).size(); from += WINDOW) {
          for (Lead lead : leads) {
            for (double sample : lead.samples(from, WINDOW)) {
              sum += Double.isNaN(sample) ? 0 : sample;
              count++;
            }
          }
        }
        System.out.println(count + " " + sum);
      }
    }

    private Summer() {}
  }
}
