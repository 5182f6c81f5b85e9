package io.github.heatecg.eval;

import static java.util.stream.Collectors.groupingBy;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One method's answers for every label, and how often each answer is right. Each patient counts
 * once per label. A refusal counts as indeterminate.
 *
 * <p>A label whose {@linkplain #rhythmOf rhythm} is not known has a row, and takes no part in
 * predictive values.
 *
 * <p>The intervals of those combine each label's Wilson interval. They take the prevalences as
 * exact, and the labels as independent even where a patient has two.
 */
public final class Confusion {
  /** The answers for one label. */
  public static final class Row {
    private final String label;
    private final List<Call> calls;
    private final Grouping patients;

    private Row(String label, List<Call> calls) {
      this.label = label;
      this.calls = calls;
      this.patients = Grouping.byNameOrApart(calls.size(), call -> calls.get(call).patient());
    }

    /** Returns the label in capitals; for a known one, its usual name, such as {@code AFL}. */
    public String label() {
      return label;
    }

    /** Returns the rhythm that the label stands for, if that is known. */
    public Optional<Rhythm> rhythm() {
      return rhythmOf(label);
    }

    /** Returns the number of recordings. */
    public int recordings() {
      return calls.size();
    }

    /** Returns the number of patients. */
    public int patients() {
      return patients.count();
    }

    /** Returns the share of the patients that got a verdict. */
    public double verdictShare(Verdict verdict) {
      return share(call -> call.verdict() == verdict);
    }

    /** Returns the share of the patients that got a finer answer. */
    public double rhythmShare(Rhythm rhythm) {
      return share(call -> call.rhythm() == rhythm);
    }

    /** Returns the share of the patients that the method refused. */
    public double refusedShare() {
      return share(call -> call.refusal().isPresent());
    }

    private double share(Predicate<Call> wanted) {
      int[] all = new int[patients()];
      int[] matching = new int[patients()];
      for (int call = 0; call < calls.size(); call++) {
        all[patients.of(call)]++;
        matching[patients.of(call)] += wanted.test(calls.get(call)) ? 1 : 0;
      }
      double sum = 0;
      for (int patient = 0; patient < all.length; patient++) {
        sum += (double) matching[patient] / all[patient];
      }
      return sum / patients();
    }

    @Override
    public String toString() {
      return label + ": " + patients() + " patients";
    }
  }

  private final List<Row> rows;
  private final Map<String, Double> prevalences;
  private final Confidence confidence;

  private Confusion(List<Row> rows, Statistics statistics) {
    this.rows = rows;
    Map<String, Integer> patients = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.rhythm().isPresent())
        .forEach(row -> patients.put(row.label(), row.patients()));
    this.prevalences = statistics.prevalences().completed(patients);
    this.confidence = new Confidence(statistics.confidence());
  }

  /** Collects one method's calls, with the labels' own prevalences and 95% intervals. */
  public static Confusion of(List<Call> calls) {
    return of(calls, Statistics.withDefaults());
  }

  /**
   * Collects one method's calls, with the given prevalences and confidence level.
   *
   * @throws InputException if a prevalence is stated for a label that no call has, or if all are
   *     stated and do not add up to 1
   */
  public static Confusion of(List<Call> calls, Statistics statistics) {
    List<Row> rows = new ArrayList<>();
    calls.stream()
        .collect(groupingBy(call -> LabelNames.canonical(call.label())))
        .forEach((label, itsCalls) -> rows.add(new Row(label, itsCalls)));
    rows.sort(
        Comparator.comparingInt(Confusion::place)
            .thenComparingInt(row -> -row.patients())
            .thenComparing(Row::label));
    return new Confusion(List.copyOf(rows), statistics);
  }

  private static int place(Row row) {
    return LabelNames.parse(row.label()).map(Enum::ordinal).orElse(Integer.MAX_VALUE);
  }

  /**
   * Returns the rhythm that a label stands for. Known are AFL, AFIB, SINUS, SINUS_BRADY,
   * SINUS_TACHY, ECTOPY, SVT, AV_BLOCK, MAT, OTHER and NOISE, their usual other spellings and the
   * names of the rhythms, in any case.
   */
  public static Optional<Rhythm> rhythmOf(String label) {
    return LabelNames.parse(label).map(LabelNames::rhythm);
  }

  /** Returns a row for each label: the known ones first, then the others, commonest first. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the prevalence of each known label, at which the predictive values hold. */
  public Map<String, Double> prevalences() {
    return prevalences;
  }

  /** Returns how far a verdict can be trusted. It is right for each rhythm that goes with it. */
  public PredictiveValues ofVerdict(Verdict verdict) {
    return predictiveValues(call -> call.verdict() == verdict, truth -> truth.verdict() == verdict);
  }

  /** Returns how far a finer answer can be trusted. */
  public PredictiveValues ofRhythm(Rhythm rhythm) {
    return predictiveValues(call -> call.rhythm() == rhythm, truth -> truth == rhythm);
  }

  private PredictiveValues predictiveValues(Predicate<Call> answered, Predicate<Rhythm> isRight) {
    WeightedShares truePositives = new WeightedShares();
    WeightedShares falseNegatives = new WeightedShares();
    WeightedShares falsePositives = new WeightedShares();
    WeightedShares trueNegatives = new WeightedShares();
    double positives = 0;
    double negatives = 0;
    for (Row row : rows.subList(0, prevalences.size())) {
      double prevalence = prevalences.getOrDefault(row.label(), 0.0);
      double share = row.share(answered);
      boolean right = isRight.test(row.rhythm().orElseThrow());
      (right ? truePositives : falsePositives)
          .add(prevalence, confidence.wilson(share, row.patients()));
      (right ? falseNegatives : trueNegatives)
          .add(prevalence, confidence.wilson(1 - share, row.patients()));
      positives += right ? prevalence : 0;
      negatives += right ? 0 : prevalence;
    }
    // With one side alone, an answer could only ever be right, or only ever wrong.
    boolean bothOccur = positives > 0 && negatives > 0;
    return new PredictiveValues(
        positives,
        truePositives.over(positives),
        trueNegatives.over(negatives),
        bothOccur ? truePositives.against(falsePositives) : Estimate.UNDEFINED,
        bothOccur ? trueNegatives.against(falseNegatives) : Estimate.UNDEFINED);
  }

  @Override
  public String toString() {
    return rows.toString();
  }
}
