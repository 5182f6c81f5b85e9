package io.github.heatecg.core.internal.evidence;

import static io.github.heatecg.core.internal.evidence.Densities.square;

import io.github.heatecg.core.internal.evidence.SinusFilter.Temperament;
import java.util.ArrayList;
import java.util.List;

/** Sinus rhythm, from calm to lively, with no, some or many premature beats, which it finds. */
public final class SinusModel {
  /**
   * How well sinus rhythm explains a window.
   *
   * @param logLikelihood the log of its density, per millisecond of each interval
   * @param prematureIntervals a bit for each interval that a premature beat ended
   */
  public record SinusReading(double logLikelihood, long prematureIntervals) {}

  private record Choice(double logPrior, Temperament temperament) {}

  static final double MEDIAN_MILLIS = 780;
  static final double LOG_MEDIAN = StrictMath.log(MEDIAN_MILLIS);

  /** The variance of the log sinus interval among patients. */
  static final double LOG_VARIANCE = square(0.18);

  /** Calm, middling and lively rhythms, relative to the middling one. */
  private static final double[] VARIABILITY_FACTORS = {0.37, 1, 2.8};

  /** How much of the variability lasts: little where it is noise, all where it is breathing. */
  private static final double[] WALK_SHARES = {0.1, 1};

  /** Next to no premature beats, occasional ones, and bigeminy. */
  private static final double[] PREMATURE_RATES = {0.01, 0.12, 0.9};

  private final List<Choice> choices = new ArrayList<>();
  private final double breathingShare;

  /** Creates the model. It is immutable. */
  public SinusModel(Parameters parameters) {
    double breathingOdds = parameters.get(Parameter.BREATHING_ODDS);
    breathingShare = breathingOdds / (1 + breathingOdds);
    double[] ectopyOdds = {
      1, parameters.get(Parameter.ECTOPY_ODDS), parameters.get(Parameter.BIGEMINY_ODDS)
    };
    double allOdds =
        (1 + breathingOdds)
            * (1 + ectopyOdds[1] + ectopyOdds[2])
            * VARIABILITY_FACTORS.length
            * WALK_SHARES.length;
    double compensatoryOdds = parameters.get(Parameter.COMPENSATORY_ODDS);
    for (double factor : VARIABILITY_FACTORS) {
      double variance = square(factor * parameters.get(Parameter.SINUS_VARIABILITY));
      for (double walkShare : WALK_SHARES) {
        for (int ectopy = 0; ectopy < PREMATURE_RATES.length; ectopy++) {
          Temperament temperament =
              new Temperament(
                  variance * (1 - walkShare),
                  variance * walkShare,
                  PREMATURE_RATES[ectopy],
                  compensatoryOdds / (1 + compensatoryOdds),
                  parameters.get(Parameter.RESET_PAUSE));
          choices.add(new Choice(StrictMath.log(ectopyOdds[ectopy] / allOdds), temperament));
        }
      }
    }
  }

  /** Returns how well sinus rhythm explains a window. */
  public SinusReading read(Window window) {
    double total = StrictMath.log(breathingShare) + BreathingModel.logLikelihood(window);
    double best = total;
    long premature = 0;
    for (Choice choice : choices) {
      SinusFilter filter = new SinusFilter(window, choice.temperament());
      double logJoint = choice.logPrior() + filter.run();
      total = LogOdds.sum(total, logJoint);
      if (logJoint > best) {
        best = logJoint;
        premature = filter.prematureIntervals();
      }
    }
    return new SinusReading(total, premature);
  }
}
