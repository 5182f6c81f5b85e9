package io.github.heatecg.training;

import io.github.heatecg.core.internal.evidence.LogOdds;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Weighted logistic regression with a ridge penalty, by Newton's method. */
final class LogisticRegression {
  /** One example. */
  @SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
  record Example(double[] features, boolean positive, double weight) {}

  private static final int MAX_STEPS = 100;
  private static final double CONVERGED = 1e-10;

  private LogisticRegression() {}

  /**
   * Returns a weight for each feature, and the constant last.
   *
   * @param ridge the penalty is half this times each squared weight, in standard deviations of its
   *     feature; the constant is free
   */
  static double[] fit(List<Example> examples, double ridge) {
    int count = examples.get(0).features().length;
    double[] penalties = new double[count + 1];
    for (int feature = 0; feature < count; feature++) {
      penalties[feature] = ridge * variance(examples, feature);
    }
    RealVector weights = new ArrayRealVector(count + 1);
    for (int step = 0; step < MAX_STEPS; step++) {
      RealMatrix curvature = MatrixUtils.createRealDiagonalMatrix(penalties);
      RealVector gradient = curvature.operate(weights);
      for (Example example : examples) {
        RealVector x = new ArrayRealVector(example.features()).append(1);
        double p = LogOdds.toProbability(x.dotProduct(weights));
        double miss = p - (example.positive() ? 1 : 0);
        gradient = gradient.add(x.mapMultiply(example.weight() * miss));
        curvature = curvature.add(x.outerProduct(x).scalarMultiply(example.weight() * p * (1 - p)));
      }
      RealVector change = new LUDecomposition(curvature).getSolver().solve(gradient);
      weights = weights.subtract(change);
      if (change.getNorm() < CONVERGED) {
        return weights.toArray();
      }
    }
    throw new IllegalStateException("the regression did not converge; raise its ridge");
  }

  private static double variance(List<Example> examples, int feature) {
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (Example example : examples) {
      double value = example.features()[feature];
      total += example.weight();
      sum += example.weight() * value;
      squares += example.weight() * value * value;
    }
    return squares / total - (sum / total) * (sum / total);
  }
}
