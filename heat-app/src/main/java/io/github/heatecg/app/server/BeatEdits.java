package io.github.heatecg.app.server;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import java.util.List;
import java.util.stream.IntStream;

/** Puts the beats that a person has corrected in place of those that were found. */
final class BeatEdits {
  /** A week of a fast rhythm. */
  static final int MAX_BEATS = 2_000_000;

  /** JSON rounds times to a microsecond, so a beat that comes back this close has not moved. */
  private static final double SAME_BEAT_MILLIS = 0.001;

  private static final Splitter NUMBERS =
      Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().limit(MAX_BEATS + 1);

  private BeatEdits() {}

  /**
   * Returns the recording with the beats in {@code timesText}, and a warning that says so. Gaps and
   * timing uncertainty stay, as does the ventricular flag of a beat that was left alone.
   */
  static Recording apply(Recording recording, String timesText) {
    Beats found = recording.beats().orElseThrow();
    Beats edited = Beats.ofTimesMillis(parse(timesText));
    IntStream.Builder ventricular = IntStream.builder();
    int kept = 0;
    int old = 0;
    for (int beat = 0; beat < edited.size(); beat++) {
      double millis = edited.timeMillis(beat);
      while (old < found.size() && found.timeMillis(old) < millis - SAME_BEAT_MILLIS) {
        old++;
      }
      if (old < found.size() && found.timeMillis(old) <= millis + SAME_BEAT_MILLIS) {
        kept++;
        if (found.isVentricular(old++)) {
          ventricular.add(beat);
        }
      }
    }
    if (kept == found.size() && kept == edited.size()) {
      return recording;
    }
    return recording
        .withBeats(
            edited
                .withVentricularBeats(ventricular.build().toArray())
                .withGaps(found.gaps())
                .withTimingUncertaintyMillis(found.timingUncertaintyMillis()))
        .plusWarnings(List.of(warning(found.size() - kept, edited.size() - kept)));
  }

  /** A beat that was taken away and one that was placed count as one that was moved. */
  private static String warning(int takenAway, int placed) {
    int moved = Math.min(takenAway, placed);
    return "The beats were corrected by the user: "
        + (placed - moved)
        + " added, "
        + moved
        + " moved, "
        + (takenAway - moved)
        + " deleted.";
  }

  private static double[] parse(String text) {
    List<String> words = NUMBERS.splitToList(text);
    if (words.size() > MAX_BEATS) {
      throw new InputException(Upload.BEATS_FIELD + " holds more than " + MAX_BEATS + " beats");
    }
    double[] times = new double[words.size()];
    for (int beat = 0; beat < times.length; beat++) {
      Double time = Doubles.tryParse(words.get(beat));
      if (time == null) {
        throw new InputException(Upload.BEATS_FIELD + ": beat " + (beat + 1) + " is not a number");
      }
      times[beat] = time;
    }
    return times;
  }
}
