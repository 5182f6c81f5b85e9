package io.github.heatecg.core.internal.rhythm;

import static io.github.heatecg.api.Rhythm.ATRIAL_FLUTTER;
import static io.github.heatecg.api.Rhythm.PREMATURE_BEATS;
import static io.github.heatecg.api.Rhythm.SINUS_RHYTHM;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.internal.evidence.FlutterEvidence;
import io.github.heatecg.core.internal.evidence.LogOdds;
import io.github.heatecg.core.internal.evidence.Window;
import io.github.heatecg.core.internal.verdict.Likelihoods;
import io.github.heatecg.core.internal.verdict.Probabilities;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What one window of RR intervals says of each rhythm. The models of flutter take fifty times as
 * long as all else, so they run only once they are asked for. It is not thread-safe.
 */
public final class PulseEvidence {
  /** Flutter is weighed if a first look gives it this probability, at the usual prior. */
  private static final double WORTH_WEIGHING = 0.12;

  /** What the reader adds to the models' score. Flutter patients are too few to fit this well. */
  private static final double READER_SHARE = 0.2;

  /** A flagged beat leaves plain sinus rhythm these log odds against premature beats. */
  private static final double FLAG_LOG_ODDS = -3;

  private final Judge judge;
  private final RrSequence measured;
  private final VentricularBeats ventricular;
  private final Window window;
  private final double repetition;
  private final double[] reading;
  private @Nullable FlutterEvidence flutter;

  /**
   * Takes a first look at a window of 3 to 62 intervals.
   *
   * @param beats those of the recording, for their ventricular flags
   */
  public PulseEvidence(Judge judge, RrSequence intervals, Beats beats) {
    this.judge = judge;
    measured = intervals;
    ventricular = new VentricularBeats(intervals, beats);
    window = new Window(ventricular.rhythmBeneath());
    repetition = judge.flutter().repetition(window);
    float[][] channels = PulseChannels.of(window.intervals());
    reading = Likelihoods.ofLogs(judge.networks().reader().apply(channels)).features();
  }

  /** Returns the window as it was measured. */
  public RrSequence intervals() {
    return measured;
  }

  /** Returns whether the pulse beneath any ventricular beats is regular by the user's limit. */
  public boolean isEven() {
    return judge.isRegular(window.intervals());
  }

  /** Returns the share of the beats that are flagged as ventricular. */
  public double ventricularShare() {
    return ventricular.share();
  }

  /** Runs the models of flutter, if they have not run. */
  public FlutterEvidence weighFlutter() {
    if (flutter == null) {
      flutter = judge.flutter().weigh(window, judge.cyclePrior());
    }
    return flutter;
  }

  /** Runs the models of flutter if it is in question, and returns this evidence. */
  public PulseEvidence weighedIfInDoubt() {
    if (Probabilities.USUAL.given(likelihoodsBeneath()).of(ATRIAL_FLUTTER) >= WORTH_WEIGHING) {
      weighFlutter();
    }
    return this;
  }

  /** Returns what the models of flutter found, if they have run. */
  public Optional<FlutterEvidence> flutter() {
    return Optional.ofNullable(flutter);
  }

  /** Returns the likelihoods of the rhythm beneath any ventricular beats. */
  public Likelihoods likelihoodsBeneath() {
    return Likelihoods.ofHead(judge.networks().head().apply(features()));
  }

  /** Returns the likelihoods, with sinus rhythm under flagged beats counted as premature beats. */
  public Likelihoods likelihoods() {
    Likelihoods beneath = likelihoodsBeneath();
    if (!ventricular.areLookedPast()) {
      return beneath;
    }
    Probabilities usual = Probabilities.USUAL;
    double sinusLog = beneath.log(SINUS_RHYTHM);
    double moved = sinusLog + StrictMath.log(usual.of(SINUS_RHYTHM) / usual.of(PREMATURE_BEATS));
    return beneath
        .with(PREMATURE_BEATS, LogOdds.sum(moved, beneath.log(PREMATURE_BEATS)))
        .with(SINUS_RHYTHM, sinusLog + FLAG_LOG_ODDS);
  }

  /**
   * Returns the input of the head, of which the first five tell flutter from fibrillation. Until
   * flutter is weighed, cheaper features stand in for its score.
   */
  public double[] features() {
    RrSequence intervals = window.intervals();
    double rate = 2 * StrictMath.log(600 / intervals.meanMillis());
    double byReader = reading[0] - reading[1];
    double weighed = flutter == null ? 0 : 1;
    double logRatio = flutter == null ? 0 : flutter.logRatio();
    double[] others = {
      weighed,
      flutter == null ? 0 : flutter.score(judge.parameters()) + READER_SHARE * byReader,
      (1 - weighed) * byReader,
      (1 - weighed) * repetition,
      (1 - weighed) * rate,
      LogOdds.tempered(logRatio) / 2,
      repetition / 2,
      rate,
      StrictMath.log(0.01 + intervals.standardDeviationMillis() / intervals.meanMillis()) + 2.3,
      4 / Math.sqrt(intervals.size()) - 1
    };
    return DoubleStream.concat(Arrays.stream(others), Arrays.stream(reading)).toArray();
  }
}
