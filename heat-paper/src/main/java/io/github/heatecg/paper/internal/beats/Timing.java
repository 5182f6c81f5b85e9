package io.github.heatecg.paper.internal.beats;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * Times the beats to a fraction of a column. A QRS complex peaks at different moments in different
 * leads, so the distances between like complexes are measured instead, and reconciled by least
 * squares. A beat that is like no other is put at the centre of its complex.
 *
 * @param columns the beats' positions
 * @param unmatchedShare the share of the intervals that no match of shapes spans
 */
record Timing(List<Double> columns, double unmatchedShare) {
  private static final int NEIGHBOURS = 3;
  private static final double MIN_LIKENESS = 0.7;

  /** The weight of a complex's own centre, against about 100 for a good match. */
  private static final double CENTRE_WEIGHT = 0.3;

  /** Times two or more beats, given the intervals across which shapes must not be matched. */
  static Timing of(List<Integer> beats, BitSet changes, Panel panel) {
    int count = beats.size();
    double[][] normalMatrix = new double[count][count];
    double[] normalVector = new double[count];
    BitSet spanned = new BitSet();
    for (int i = 0; i < count; i++) {
      normalMatrix[i][i] += CENTRE_WEIGHT;
      normalVector[i] += CENTRE_WEIGHT * (panel.centreOfComplex(beats.get(i)) - beats.get(i));
      for (int j = i + 1; j < Math.min(count, i + 1 + NEIGHBOURS) && !changes.get(j - 1); j++) {
        Match match = panel.align(beats.get(i), beats.get(j));
        if (match.likeness() >= MIN_LIKENESS) {
          spanned.set(i, j);
          normalMatrix[i][i] += match.weight();
          normalMatrix[j][j] += match.weight();
          normalMatrix[i][j] -= match.weight();
          normalMatrix[j][i] -= match.weight();
          normalVector[i] -= match.weight() * match.shiftColumns();
          normalVector[j] += match.weight() * match.shiftColumns();
        }
      }
    }
    double[] shifts =
        new LUDecomposition(new Array2DRowRealMatrix(normalMatrix, false))
            .getSolver()
            .solve(new ArrayRealVector(normalVector, false))
            .toArray();
    return new Timing(
        IntStream.range(0, count).mapToObj(i -> beats.get(i) + shifts[i]).toList(),
        1 - spanned.cardinality() / (count - 1.0));
  }
}
