package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RecordingFormat;
import java.util.List;

/** Reads a WAV file as a recording of a monitor's beeps. */
public final class WavFormat implements RecordingFormat {
  private static final String CUT_SHORT =
      "The WAV file is shorter than its header says; the part that is there was used.";

  @Override
  public boolean recognizes(byte[] head) {
    return WavFile.recognizes(head);
  }

  @Override
  public Recording read(byte[] content, ReadOptions options) {
    WavFile file = WavFile.read(content);
    return BeepSearch.find(file.channels())
        .plusWarnings(file.cutShort() ? List.of(CUT_SHORT) : List.of());
  }
}
