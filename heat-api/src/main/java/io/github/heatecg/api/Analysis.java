package io.github.heatecg.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Discriminator} makes of a recording. */
public final class Analysis {
  private final Builder parts;

  private Analysis(Builder parts) {
    this.parts = parts;
  }

  /**
   * Starts the analysis of a recording's {@link Recording#intervals() intervals}, with the
   * recording's warnings, and one more if gaps cut the intervals short.
   */
  public static Builder builder(String method, Recording recording) {
    RrSequence intervals = recording.intervals();
    Builder builder = new Builder(method, recording, intervals);
    recording.warnings().forEach(builder::addWarning);
    int beats = recording.beats().orElseThrow().size();
    if (intervals.size() + 1 < beats) {
      builder.addWarning(
          "The recording has gaps or unusable stretches; its longest unbroken run, "
              + (intervals.size() + 1)
              + " of "
              + beats
              + " beats, was used.");
    }
    return builder;
  }

  /** Returns a builder that starts with everything in this analysis. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Returns the {@link Discriminator#name() name} of the method. */
  public String method() {
    return parts.method;
  }

  /** Returns what was analysed, with the beats that the method worked on. */
  public Recording recording() {
    return parts.recording;
  }

  /** Returns the intervals that the method used, which may be fewer than the recording has. */
  public RrSequence intervals() {
    return parts.intervals;
  }

  /** Returns what the rhythm most likely is. */
  public Verdict verdict() {
    return parts.verdict;
  }

  /** Returns a sentence or two on why this is the verdict. */
  public String reason() {
    return parts.reason;
  }

  /**
   * Returns a finite number that rises with flutter as against fibrillation, whatever the verdict.
   * Its scale is the method's own.
   */
  public double score() {
    return parts.score;
  }

  /**
   * Returns the probability of flutter <em>if the rhythm is flutter or fibrillation</em>. It says
   * nothing about whether it is either: a healthy, even pulse has a high one. Read the verdict
   * first.
   */
  public double flutterProbability() {
    return parts.flutterProbability;
  }

  /** Returns the class of the mean ventricular rate. */
  public RateClass rateClass() {
    return RateClass.ofBeatsPerMinute(intervals().beatsPerMinute());
  }

  /**
   * Returns the best explanation of the beats as flutter, if the method found one. Unless the
   * verdict is {@link Verdict#ATRIAL_FLUTTER}, it is an explanation that was not accepted.
   */
  public Optional<Fit> fit() {
    return Optional.ofNullable(parts.fit);
  }

  /** Returns how probable each atrial cycle length is, if the method can tell. */
  public Optional<CycleLengthPosterior> cycleLengthPosterior() {
    return Optional.ofNullable(parts.posterior);
  }

  /** Returns the early beats, numbered as in {@link #intervals()}: beat i ends interval i - 1. */
  public int[] prematureBeats() {
    return parts.prematureBeats.clone();
  }

  /** Returns remarks on the verdict. */
  public Set<Finding> findings() {
    return Collections.unmodifiableSet(parts.findings);
  }

  /** Returns the method's own intermediate figures by name, such as a flutter index. */
  public Map<String, Double> measurements() {
    return Collections.unmodifiableMap(parts.measurements);
  }

  /** Returns what a reader should know before trusting the verdict, a sentence each. */
  public List<String> warnings() {
    return List.copyOf(parts.warnings);
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    lines.add(verdict().label() + " (" + method() + "). " + reason());
    lines.add(
        "Flutter as against fibrillation: " + Numbers.tenths(100 * flutterProbability()) + "%");
    String fitLabel = verdict() == Verdict.ATRIAL_FLUTTER ? "Fit: " : "Fit, not accepted: ";
    fit().ifPresent(fit -> lines.add(fitLabel + fit));
    warnings().forEach(warning -> lines.add("Warning: " + warning));
    return String.join("\n", lines);
  }

  /** Assembles an analysis. The verdict and the score must be set. It is not thread-safe. */
  public static final class Builder {
    private String method;
    private final Recording recording;
    private RrSequence intervals;
    private Verdict verdict = Verdict.INDETERMINATE;
    private String reason = "";
    private double score = Double.NaN;
    private double flutterProbability = Double.NaN;
    private @Nullable Fit fit;
    private @Nullable CycleLengthPosterior posterior;
    private int[] prematureBeats = {};
    private final Set<Finding> findings = EnumSet.noneOf(Finding.class);
    private final Map<String, Double> measurements = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private Builder(String method, Recording recording, RrSequence intervals) {
      this.method = Objects.requireNonNull(method, "method");
      this.recording = recording;
      this.intervals = intervals;
    }

    /** Sets the name of the method. */
    public Builder method(String method) {
      this.method = Objects.requireNonNull(method, "method");
      return this;
    }

    /** Sets the intervals that were used, where they are only a part of the recording's. */
    public Builder intervals(RrSequence intervals) {
      this.intervals = Objects.requireNonNull(intervals, "intervals");
      return this;
    }

    /** Sets the verdict and a sentence or two on why. */
    public Builder verdict(Verdict verdict, String reason) {
      if (reason.isBlank()) {
        throw new IllegalArgumentException("reason must not be blank");
      }
      this.verdict = Objects.requireNonNull(verdict, "verdict");
      this.reason = reason;
      return this;
    }

    /** Sets the score and the probability of flutter, as against fibrillation, that it implies. */
    public Builder score(double score, double flutterProbability) {
      this.score = Numbers.requireFinite(score, "score");
      boolean valid = flutterProbability >= 0 && flutterProbability <= 1;
      this.flutterProbability =
          Numbers.require(valid, flutterProbability, "flutterProbability", "from 0 to 1");
      return this;
    }

    /** Sets the best explanation as flutter. */
    public Builder fit(Fit fit) {
      this.fit = Objects.requireNonNull(fit, "fit");
      return this;
    }

    /** Sets how probable each cycle length is. */
    public Builder cycleLengthPosterior(CycleLengthPosterior posterior) {
      this.posterior = Objects.requireNonNull(posterior, "posterior");
      return this;
    }

    /** Sets the early beats. */
    public Builder prematureBeats(int... beats) {
      this.prematureBeats = Arrays.stream(beats).sorted().distinct().toArray();
      return this;
    }

    /** Adds a remark. */
    public Builder addFinding(Finding finding) {
      findings.add(finding);
      return this;
    }

    /** Adds an intermediate figure. Its name is in camel case and ends in its unit. */
    public Builder addMeasurement(String name, double value) {
      measurements.put(Objects.requireNonNull(name, "name"), Numbers.requireFinite(value, name));
      return this;
    }

    /** Adds a warning, unless it is there already. */
    public Builder addWarning(String warning) {
      warnings.add(Objects.requireNonNull(warning, "warning"));
      return this;
    }

    /** Returns the analysis. */
    public Analysis build() {
      if (reason.isEmpty() || Double.isNaN(score)) {
        throw new IllegalStateException("an analysis needs a verdict and a score");
      }
      Arrays.stream(prematureBeats).forEach(beat -> Objects.checkIndex(beat, intervals.size() + 1));
      return new Analysis(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(method, recording, intervals);
      copy.verdict = verdict;
      copy.reason = reason;
      copy.score = score;
      copy.flutterProbability = flutterProbability;
      copy.fit = fit;
      copy.posterior = posterior;
      copy.prematureBeats = prematureBeats;
      copy.findings.addAll(findings);
      copy.measurements.putAll(measurements);
      copy.warnings.addAll(warnings);
      return copy;
    }
  }
}
