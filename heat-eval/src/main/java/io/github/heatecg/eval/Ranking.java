package io.github.heatecg.eval;

import java.util.Arrays;

/**
 * Strips in order from the least flutter-like score to the most, with equal scores sharing a rank.
 * It is sorted once; every figure and every bootstrap replicate is then a linear pass.
 */
final class Ranking {
  private final double[] distinctScores;
  private final int[] rankStarts;
  private final int[] strips;

  /** Ranks scores by {@code sign * score}. */
  Ranking(double[] scores, int sign) {
    // Adding 0.0 turns -0.0 into 0.0, which sorting would otherwise tell apart.
    double[] oriented = Arrays.stream(scores).map(score -> sign * score + 0.0).toArray();
    double[] sorted = oriented.clone();
    Arrays.sort(sorted);
    int[] starts = new int[sorted.length + 1];
    int ranks = 0;
    for (int position = 0; position < sorted.length; position++) {
      if (ranks == 0 || sorted[position] != sorted[ranks - 1]) {
        sorted[ranks] = sorted[position];
        starts[ranks++] = position;
      }
    }
    starts[ranks] = sorted.length;
    distinctScores = Arrays.copyOf(sorted, ranks);
    rankStarts = Arrays.copyOf(starts, ranks + 1);
    strips = new int[oriented.length];
    for (int strip = 0; strip < oriented.length; strip++) {
      strips[starts[Arrays.binarySearch(distinctScores, oriented[strip])]++] = strip;
    }
  }

  int rankCount() {
    return distinctScores.length;
  }

  /** Returns the score of a rank, signed so that it rises with flutter. */
  double orientedScore(int rank) {
    return distinctScores[rank];
  }

  /** Returns the first position of a rank, which is also the end of the rank before. */
  int start(int rank) {
    return rankStarts[rank];
  }

  int stripAt(int position) {
    return strips[position];
  }
}
