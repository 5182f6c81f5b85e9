package io.github.heatecg.training;

import com.google.common.collect.Maps;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.core.internal.verdict.Likelihoods;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * What one network learns from. Each rhythm gets a fixed share of the weight, and within it each
 * patient counts once. The file's layout is described in {@code examples.py}.
 */
final class Examples {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Example(Truth truth, float[][] channels, double[] beside) {}

  private record Kind(Set<Rhythm> rhythms, boolean made) {
    static Kind of(Truth truth) {
      return new Kind(truth.rhythms(), truth.isMade());
    }
  }

  /** In the order of {@link Likelihoods#RHYTHMS}. */
  private static final double[] SHARES = {0.21, 0.21, 0.24, 0.1, 0.08, 0.05, 0.04, 0.07};

  /** The share of a patient whose label leaves several rhythms open. */
  private static final double OPEN_LABEL_SHARE = 1e-4;

  /** A whole day shows far more of a patient than ten seconds do. */
  private static final double DAY_WORTH = 8;

  private static final double MAX_REAL_SHARE = 0.85;
  private static final int MADE_BIT = 1 << 30;
  private static final int STEPS_PER_UNIT = 1024;

  private final List<Example> examples = new ArrayList<>();
  private final ToDoubleFunction<Rhythm> madePatients;

  /** Takes all the made examples of a rhythm to be worth so many real patients. */
  Examples(ToDoubleFunction<Rhythm> madePatients) {
    this.madePatients = madePatients;
  }

  void add(Truth truth, float[][] channels, double... beside) {
    examples.add(new Example(truth, channels, beside));
  }

  void add(Truth truth, double[] features) {
    float[][] channels = new float[features.length][];
    for (int i = 0; i < channels.length; i++) {
      channels[i] = new float[] {(float) features[i]};
    }
    add(truth, channels);
  }

  void write(Path file) throws IOException {
    Map<Kind, Map<String, Integer>> counts = new HashMap<>();
    for (Example example : examples) {
      counts
          .computeIfAbsent(Kind.of(example.truth()), kind -> new HashMap<>())
          .merge(example.truth().patient(), 1, Integer::sum);
    }
    Map<Kind, Double> shares = Maps.toMap(counts.keySet(), kind -> patientShare(kind, counts));
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Example example : examples) {
        Kind kind = Kind.of(example.truth());
        int copies = counts.getOrDefault(kind, Map.of()).getOrDefault(example.truth().patient(), 1);
        out.writeInt(example.truth().groups() | (kind.made() ? MADE_BIT : 0));
        out.writeInt(kind.rhythms().stream().mapToInt(r -> 1 << Likelihoods.index(r)).sum());
        out.writeFloat(
            (float) (shares.getOrDefault(kind, 0.0) * worth(example.truth().patient()) / copies));
        out.writeInt(example.channels().length);
        out.writeInt(example.channels()[0].length);
        out.writeInt(example.beside().length);
        for (float[] channel : example.channels()) {
          for (float value : channel) {
            out.writeShort(steps(value));
          }
        }
        for (double value : example.beside()) {
          out.writeShort(steps((float) value));
        }
      }
    }
  }

  private static int steps(float value) {
    return Math.max(-32_767, Math.min(32_767, Math.round(value * STEPS_PER_UNIT)));
  }

  private static double patients(Map<Kind, Map<String, Integer>> counts, Kind kind) {
    return counts.getOrDefault(kind, Map.of()).keySet().stream().mapToDouble(Examples::worth).sum();
  }

  private static double worth(String patient) {
    return patient.startsWith("ltafdb") || patient.startsWith("nsr2db") ? DAY_WORTH : 1;
  }

  private double patientShare(Kind kind, Map<Kind, Map<String, Integer>> counts) {
    if (kind.rhythms().size() > 1) {
      return OPEN_LABEL_SHARE;
    }
    double real = patients(counts, new Kind(kind.rhythms(), false));
    double made = patients(counts, new Kind(kind.rhythms(), true));
    Rhythm rhythm = kind.rhythms().iterator().next();
    double realShare = Math.min(MAX_REAL_SHARE, real / (real + madePatients.applyAsDouble(rhythm)));
    return SHARES[Likelihoods.index(rhythm)]
        * (kind.made() ? (1 - realShare) / made : realShare / real);
  }
}
