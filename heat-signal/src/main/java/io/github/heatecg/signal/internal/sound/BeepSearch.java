package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Finds the trains of beeps in a sound, and makes a recording of the one that is the heart's. */
public final class BeepSearch {
  private static final int MIN_HERTZ = 4000;
  private static final int MAX_HERTZ = 384_000;
  private static final int MAX_MINUTES = 20;
  private static final int MIN_BEEPS = 4;

  /** A device repeats its sound this closely; syllables and noise do not. */
  private static final double MIN_TYPICAL_LIKENESS = 0.8;

  /** A heart beats throughout, so an interval counts for no more than this of a train's cover. */
  private static final double MAX_COVER_MILLIS = 1500;

  /** An alarm's intervals recur this exactly, after at most so many others. */
  private static final double CLOCKWORK_MILLIS = 0.7;

  private static final int MAX_ALARM_PATTERN = 10;
  private static final double CLOCKWORK_WEIGHT = 0.5;
  private static final double RIVAL_SHARE = 0.75;

  /** An allowance for the monitor's own delay, which varies from beat to beat and is not heard. */
  private static final double MONITOR_ERROR_MILLIS = 2;

  private static final String PULSE_WARNING =
      "These are a monitor's beeps, which may follow the pulse and not the R wave: their timing"
          + " can differ, and a weak beat can be missing. Confirm on an ECG.";

  private BeepSearch() {}

  /** Searches each channel by itself, since mixing them can cancel a tone. */
  public static Recording find(List<Sound> channels) {
    check(channels.get(0));
    if (channels.stream().allMatch(Sound::isSilent)) {
      throw new InputException("the recording is silent; check the microphone and record again");
    }
    List<BeepTrain> trains =
        channels.stream()
            .flatMap(sound -> trains(sound).stream())
            .sorted(Comparator.comparingDouble(train -> -merit(train)))
            .toList();
    if (trains.isEmpty()) {
      throw new InputException(
          "no monitor beeps were found: at least "
              + MIN_BEEPS
              + " like tones are needed; turn the beep volume up and record closer to the monitor");
    }
    return recording(trains.get(0), trains.subList(1, trains.size()));
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search for beeps was interrupted");
    }
  }

  private static void check(Sound sound) {
    if (!(sound.hertz() >= MIN_HERTZ && sound.hertz() <= MAX_HERTZ)) {
      throw new InputException(
          "the sound's sampling rate is "
              + Math.round(sound.hertz())
              + " Hz; beeps need "
              + MIN_HERTZ
              + " to "
              + MAX_HERTZ
              + " Hz");
    }
    if (sound.size() == 0) {
      throw new InputException("the recording holds no sound");
    }
    if (sound.durationMillis() > MAX_MINUTES * 60_000) {
      throw new InputException(
          "the sound is longer than " + MAX_MINUTES + " minutes; cut out the part that matters");
    }
  }

  private static List<BeepTrain> trains(Sound sound) {
    List<Tone> tones = ToneFinder.find(sound);
    return ToneChains.find(tones).stream()
        .map(chain -> BeepTrain.find(sound, chain, tones))
        .filter(train -> train.size() >= MIN_BEEPS)
        .filter(train -> Series.median(train.values(Beep::likeness)) >= MIN_TYPICAL_LIKENESS)
        .toList();
  }

  /** Rates a train by how much of the time it covers, how clear it is, and whether it is alive. */
  private static double merit(BeepTrain train) {
    double cover =
        Arrays.stream(train.intervalsMillis()).map(rr -> Math.min(MAX_COVER_MILLIS, rr)).sum();
    double likeness = Series.mean(train.values(Beep::likeness));
    return cover * likeness * likeness * (isClockwork(train) ? CLOCKWORK_WEIGHT : 1);
  }

  private static boolean isClockwork(BeepTrain train) {
    double[] rr = train.intervalsMillis();
    for (int period = 1; period <= Math.min(MAX_ALARM_PATTERN, rr.length - 3); period++) {
      int lag = period;
      double[] changes =
          IntStream.range(lag, rr.length).mapToDouble(i -> Math.abs(rr[i] - rr[i - lag])).toArray();
      if (Series.quantile(changes, 0.6) < CLOCKWORK_MILLIS) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a train is no overtone, echo or other channel of the chosen one. */
  private static boolean isIndependent(BeepTrain other, BeepTrain chosen) {
    double[] times = chosen.values(Beep::timeMillis);
    double[] delays =
        Arrays.stream(other.values(Beep::timeMillis))
            .map(
                time -> {
                  int found = Arrays.binarySearch(times, time + Tone.TOGETHER_MILLIS);
                  return time - times[Math.max(0, found < 0 ? -found - 2 : found)];
                })
            .toArray();
    return Series.quantile(delays, 0.75) - Series.quantile(delays, 0.25) > Tone.TOGETHER_MILLIS;
  }

  private static Recording recording(BeepTrain train, List<BeepTrain> others) {
    List<TimeSpan> gaps = train.gaps();
    List<String> warnings = new ArrayList<>(List.of(PULSE_WARNING));
    if (!gaps.isEmpty()) {
      warnings.add(
          "Other sound or a long silence may hide a beep in "
              + gaps.size()
              + " of "
              + (train.size() - 1)
              + " intervals, which are left out.");
    }
    if (isClockwork(train)) {
      warnings.add(
          "The beeps repeat as exactly as a clock: they may be an alarm's or a pacemaker's.");
    }
    others.stream()
        .filter(other -> merit(other) > RIVAL_SHARE * merit(train) && isIndependent(other, train))
        .findFirst()
        .ifPresent(
            other ->
                warnings.add(
                    "Something else beeps too, at "
                        + pitch(other)
                        + " Hz. The beeps at "
                        + pitch(train)
                        + " Hz were used; check that their rate is this patient's."));
    double[] errors = train.values(Beep::errorMillis);
    double error = Math.sqrt(Series.dot(errors, errors) / errors.length);
    Beats beats =
        Beats.ofTimesMillis(train.values(Beep::timeMillis))
            .withGaps(gaps)
            .withTimingUncertaintyMillis(Math.hypot(error, MONITOR_ERROR_MILLIS));
    return Recording.of(beats)
        .withDescription("monitor beeps at about " + pitch(train) + " Hz")
        .plusWarnings(warnings);
  }

  private static long pitch(BeepTrain train) {
    return 10 * Math.round(Series.median(train.values(Beep::hertz)) / 10);
  }
}
