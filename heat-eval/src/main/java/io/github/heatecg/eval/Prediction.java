package io.github.heatecg.eval;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What one method said of one case. It does not hold the recording, so a large set can be read and
 * scored a case at a time, on any threads.
 */
public final class Prediction {
  /** A strip is irregular if its intervals' standard deviation exceeds this share of their mean. */
  private static final double IRREGULAR_VARIABILITY = 0.05;

  private final Truth truth;
  private final boolean irregular;
  private final Verdict verdict;
  private final OptionalDouble score;
  private final double flutterProbability;
  private final @Nullable String refusal;

  private Prediction(Case subject, Analysis analysis) {
    truth = subject.truth();
    irregular = isIrregular(subject.intervals().orElseGet(analysis::intervals));
    verdict = analysis.verdict();
    score = OptionalDouble.of(analysis.score());
    flutterProbability = analysis.flutterProbability();
    refusal = null;
  }

  private Prediction(Case subject, InputException cause) {
    truth = subject.truth();
    irregular = subject.intervals().filter(Prediction::isIrregular).isPresent();
    verdict = Verdict.INDETERMINATE;
    score = OptionalDouble.empty();
    flutterProbability = 0.5;
    refusal = String.valueOf(cause.getMessage());
  }

  /** Runs a method on a case. An {@link InputException} of the method's becomes a refusal. */
  public static Prediction of(Discriminator method, Case subject) {
    try {
      return new Prediction(subject, method.analyze(subject.recording()));
    } catch (InputException e) {
      return new Prediction(subject, e);
    }
  }

  private static boolean isIrregular(RrSequence intervals) {
    return intervals.standardDeviationMillis() > IRREGULAR_VARIABILITY * intervals.meanMillis();
  }

  /** Returns the true rhythm. */
  public Label label() {
    return truth.label();
  }

  /** Returns whether the standard deviation of the case's intervals is above 5% of their mean. */
  public boolean isIrregular() {
    return irregular;
  }

  /** Returns the method's verdict, which is indeterminate if it refused. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the method's score, unless it refused. */
  public OptionalDouble score() {
    return score;
  }

  /** Returns the method's probability of flutter, or 0.5 if it refused. */
  public double flutterProbability() {
    return flutterProbability;
  }

  /** Returns why the method would not analyse the case, if it would not. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  Truth truth() {
    return truth;
  }

  @Override
  public String toString() {
    return label() + " called " + verdict + refusal().map(reason -> ": " + reason).orElse("");
  }
}
