package io.github.heatecg.models;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.models.internal.Analyses;
import io.github.heatecg.models.internal.Logistic;
import io.github.heatecg.models.internal.ModelSettings;
import io.github.heatecg.models.internal.scholz.GridSearch;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The method of Scholz et al. (Heart Rhythm 2014;11:877-884), named "scholz2014": flutter is what a
 * Mobitz and a Wenckebach level, in either order, can explain from a regular atrial rhythm.
 *
 * <p>It needs 5 intervals and uses the first 16. The verdict is flutter if the measurement {@code
 * lsq}, the mean squared error in units of 10,000 square ms, is at most 0.08. The score is minus
 * the RMSE in ms, and -120 where nothing fits.
 *
 * <p>The paper lets parameters vary within bounds that it does not give. Here a Wenckebach cycle
 * conducts at most one beat more or fewer than the one before, and the refractory period may change
 * once in a strip. Simulation and strip share their first R wave.
 *
 * <p>The grid is that of the paper's Table 1: cycle lengths of 198 to 350 ms, increments of 20 to
 * 100 ms, refractory periods from 50 ms to the longest interval in steps of 20 ms, and ratios from
 * 2:1 to 8:7. The cycle length and the increment stay fixed within a strip. Every optimum under the
 * cutoff is found, unless the search reaches 3,000,000 steps, as with pauses of seconds; it then
 * warns, and is indeterminate unless it has a fit under the cutoff. Ventricular beats are scored
 * like any other, so a strip with one has no ladder.
 */
public final class Scholz2014 implements Discriminator {
  private static final double LSQ_CUTOFF = 0.08;
  private static final double LSQ_SCALE_SQUARE_MILLIS = 10_000;
  private static final int PAPER_INTERVALS = 16;
  private static final int MAX_INTERVALS = 36;

  private final int maxIntervals;
  private final int refractoryChanges;

  /** Creates the method for {@link java.util.ServiceLoader}, as {@link #withDefaults()} does. */
  public Scholz2014() {
    this(PAPER_INTERVALS, 1);
  }

  private Scholz2014(int maxIntervals, int refractoryChanges) {
    this.maxIntervals = maxIntervals;
    this.refractoryChanges = refractoryChanges;
  }

  /** Returns the method as described above. */
  public static Scholz2014 withDefaults() {
    return new Scholz2014();
  }

  /** Returns this method on the first 5 to 36 intervals. Cutoff and probability stay as for 16. */
  public Scholz2014 withMaxIntervals(int intervals) {
    ModelSettings.within(intervals, Analyses.MIN_INTERVALS, MAX_INTERVALS, "maxIntervals");
    return new Scholz2014(intervals, refractoryChanges);
  }

  /**
   * Returns this method with a refractory period that may change 0 to 36 times. The more it may,
   * the more fibrillation falls under the cutoff, which stays as it is, as does the probability.
   */
  public Scholz2014 withRefractoryChanges(int changes) {
    ModelSettings.within(changes, 0, MAX_INTERVALS, "refractoryChanges");
    return new Scholz2014(maxIntervals, changes);
  }

  @Override
  public String name() {
    return "scholz2014";
  }

  @Override
  public Analysis analyze(Recording recording) {
    RrSequence strip = recording.intervals().first(maxIntervals);
    Analysis.Builder analysis = Analyses.start(name(), recording, strip);
    GridSearch search = new GridSearch(strip, refractoryChanges);
    Optional<Fit> fit = search.fit();
    if (hasVentricularBeat(recording.beats().orElseThrow(), strip)) {
      analysis.addWarningNote(
          Note.of(
              "VENTRICULAR_BEATS_SCORED",
              "This method scores ventricular beats as if they were conducted, so its ladder is"
                  + " not given."));
    } else {
      fit.ifPresent(analysis::fit);
    }
    double rmse = fit.map(Fit::rmseMillis).orElse((double) GridSearch.MAX_MISMATCH_MILLIS);
    double lsq = rmse * rmse / LSQ_SCALE_SQUARE_MILLIS;
    boolean flutter = lsq <= LSQ_CUTOFF;
    double probability = Logistic.SCHOLZ2014.flutterProbability(-rmse);
    if (strip.size() != PAPER_INTERVALS) {
      analysis.addWarningNote(
          Note.of(
                  "CUTOFF_FOR_OTHER_LENGTH",
                  "The cutoff is meant for 16 intervals, not " + strip.size() + ".")
              .with("intervals", strip.size())
              .with("intendedIntervals", PAPER_INTERVALS));
    }
    if (flutter && probability < 0.5) {
      analysis.addWarningNote(
          Note.of(
              "CUTOFF_LENIENT",
              "The fit is within the paper's cutoff, but fibrillation fits as well more often than"
                  + " flutter."));
    }
    if (!search.isComplete()) {
      analysis.addWarningNote(
          Note.of(
              "BETTER_FIT_POSSIBLE",
              "The search reached its limit on work, so a better fit may exist."));
    }
    if (flutter) {
      analysis.verdictWithNote(
          Verdict.ATRIAL_FLUTTER, reason("LSQ_WITHIN_CUTOFF", search, lsq, "within"));
    } else if (!search.isComplete()) {
      analysis.verdictWithNote(
          Verdict.INDETERMINATE,
          Note.of("SEARCH_UNFINISHED", "No fit within the cutoff was found or ruled out."));
    } else if (fit.isPresent()) {
      analysis.verdictWithNote(
          Verdict.ATRIAL_FIBRILLATION, reason("LSQ_BEYOND_CUTOFF", search, lsq, "above"));
    } else {
      analysis.verdictWithNote(
          Verdict.ATRIAL_FIBRILLATION,
          Note.of("NO_FIT", "No rhythm on the paper's grid comes near every beat."));
    }
    // Subtracting from 0 keeps a perfect fit from scoring -0.0.
    return analysis
        .score(0 - rmse, probability)
        .addMeasurement("lsq", lsq)
        .addMeasurement("searchSteps", (double) search.steps())
        .build();
  }

  private static boolean hasVentricularBeat(Beats beats, RrSequence strip) {
    return IntStream.range(0, beats.size())
        .filter(beats::isVentricular)
        .mapToDouble(beats::timeMillis)
        .anyMatch(
            time -> time >= strip.beatTimeMillis(0) && time <= strip.beatTimeMillis(strip.size()));
  }

  private static Note reason(String code, GridSearch search, double lsq, String relation) {
    String sentence =
        String.format(
            Locale.ROOT,
            "The best fit, %s, has an LSQ of %.3f, %s the cutoff of %.2f.",
            search.isMobitzFirst()
                ? "Mobitz then Wenckebach block"
                : "Wenckebach then Mobitz block",
            lsq,
            relation,
            LSQ_CUTOFF);
    return Note.of(code, sentence)
        .with("upperLevel", search.isMobitzFirst() ? "Mobitz" : "Wenckebach")
        .with("lsq", lsq)
        .with("cutoff", LSQ_CUTOFF);
  }

  @Override
  public String toString() {
    return name() + " on " + maxIntervals + " intervals, refractory changes: " + refractoryChanges;
  }
}
