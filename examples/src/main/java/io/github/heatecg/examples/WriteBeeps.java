package io.github.heatecg.examples;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Recording;
import io.github.heatecg.core.FlutterSimulator;
import io.github.heatecg.signal.BeepDetector;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Writes examples/data/beeps.wav, a simulated monitor beeping to simulated flutter, and reads it.
 */
public final class WriteBeeps {
  private static final int HERTZ = 8000;
  private static final double PITCH_HERTZ = 880;
  private static final double BEEP_MILLIS = 80;
  private static final double FADE_MILLIS = 5;
  private static final double LEAD_IN_MILLIS = 400;
  private static final int WAV_HEADER_BYTES = 44;

  private WriteBeeps() {}

  public static void main(String[] args) throws IOException {
    double[] beats =
        FlutterSimulator.of(BlockType.MAVB_2A)
            .withJitterMillis(4)
            .withSeed(1)
            .intervals(18)
            .beatTimesMillis();
    Files.createDirectories(Path.of("examples/data"));
    Files.write(Path.of("examples/data/beeps.wav"), wav(sound(beats)));

    byte[] wav = Files.readAllBytes(Path.of("examples/data/beeps.wav"));
    Recording recording = BeepDetector.withDefaults().readWav(wav);
    System.out.println(recording.intervals());
  }

  /** Returns unsigned 8-bit samples of the beeps, over mains hum and noise. */
  private static byte[] sound(double[] beatsMillis) {
    Random noise = new Random(1);
    double durationMillis = beatsMillis[beatsMillis.length - 1] + 2 * LEAD_IN_MILLIS;
    byte[] samples = new byte[2 * (int) (durationMillis * HERTZ / 2000)];
    for (int i = 0; i < samples.length; i++) {
      double millis = i * 1000.0 / HERTZ - LEAD_IN_MILLIS;
      double value = 8 * sine(100, millis) + 2 * noise.nextGaussian();
      for (double beat : beatsMillis) {
        double fade = Math.min(millis - beat, beat + BEEP_MILLIS - millis) / FADE_MILLIS;
        value += fade > 0 ? 80 * Math.min(1, fade) * sine(PITCH_HERTZ, millis - beat) : 0;
      }
      samples[i] = (byte) (128 + Math.round(value));
    }
    return samples;
  }

  private static double sine(double hertz, double millis) {
    return StrictMath.sin(2 * Math.PI * hertz * millis / 1000);
  }

  private static byte[] wav(byte[] samples) {
    short pcm = 1;
    short channels = 1;
    short bytesPerFrame = 1;
    ByteBuffer file =
        ByteBuffer.allocate(WAV_HEADER_BYTES + samples.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF".getBytes(US_ASCII)).putInt(file.capacity() - 8);
    file.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16).putShort(pcm).putShort(channels);
    file.putInt(HERTZ)
        .putInt(HERTZ * bytesPerFrame)
        .putShort(bytesPerFrame)
        .putShort((short) Byte.SIZE);
    return file.put("data".getBytes(US_ASCII)).putInt(samples.length).put(samples).array();
  }
}
