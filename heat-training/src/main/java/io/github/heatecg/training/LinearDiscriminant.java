package io.github.heatecg.training;

import io.github.heatecg.training.LogisticRegression.Example;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Fisher's linear discriminant: two Gaussian classes with one covariance, at an even prior. */
final class LinearDiscriminant {
  private LinearDiscriminant() {}

  /** Returns the weight of each feature in the log odds, and the constant last. */
  static double[] fit(List<Example> examples) {
    RealVector positive = mean(examples.stream().filter(Example::positive).toList());
    RealVector negative = mean(examples.stream().filter(example -> !example.positive()).toList());
    double total = examples.stream().mapToDouble(Example::weight).sum();
    RealMatrix covariance =
        MatrixUtils.createRealMatrix(positive.getDimension(), positive.getDimension());
    for (Example example : examples) {
      RealVector deviation =
          new ArrayRealVector(example.features())
              .subtract(example.positive() ? positive : negative);
      covariance =
          covariance.add(
              deviation.outerProduct(deviation).scalarMultiply(example.weight() / total));
    }
    RealVector weights =
        new LUDecomposition(covariance).getSolver().solve(positive.subtract(negative));
    return weights.append(-weights.dotProduct(positive.add(negative)) / 2).toArray();
  }

  private static RealVector mean(List<Example> examples) {
    RealVector sum = new ArrayRealVector(examples.get(0).features().length);
    for (Example example : examples) {
      sum = sum.combine(1, example.weight(), new ArrayRealVector(example.features()));
    }
    return sum.mapDivide(examples.stream().mapToDouble(Example::weight).sum());
  }
}
