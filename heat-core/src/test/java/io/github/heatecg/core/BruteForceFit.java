package io.github.heatecg.core;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The least RMSE at each cycle length, by passing every atrial beat through every choice of every
 * level and scoring all that comes out. It shares no code with the search and prunes nothing.
 */
final class BruteForceFit {
  /** An R wave: its atrial beat, and its share of the total increment. */
  private record Wave(int atrialBeat, double share) {}

  private record Setup(BlockType type, int waves, int maxConducted, int maxRatioChange) {}

  private static final Map<Setup, List<Wave[]>> PATTERNS = new HashMap<>();

  private final Setup setup;
  private final Set<String> visited = new HashSet<>();
  private final List<Wave[]> patterns = new ArrayList<>();
  private final Wave[] waves;

  private BruteForceFit(Setup setup) {
    this.setup = setup;
    this.waves = new Wave[setup.waves()];
    for (int n = 1; n <= setup.maxConducted(); n++) {
      for (int k = 0; k < n; k++) {
        input(0, n, k, false, false, 0);
      }
    }
  }

  /** Returns an array indexed by cycle length, infinite where no type is allowed. */
  static double[] rmseByCycleLength(RrSequence strip, SearchSpace space) {
    double[] rmse = new double[space.maxCycleLengthMillis() + 1];
    Arrays.fill(rmse, Double.POSITIVE_INFINITY);
    double longestRr = Arrays.stream(strip.intervalsMillis()).max().orElseThrow();
    for (BlockType type : space.blockTypes()) {
      int maxConducted = Math.min(space.maxConductedPerCycle(), varies(type) ? 2 : 6);
      Setup setup = new Setup(type, strip.size() + 1, maxConducted, space.maxRatioChange());
      double fullBlock = longestRr / Math.pow(2, type.levels());
      for (int aa = space.minCycleLengthMillis(); aa < rmse.length; aa++) {
        if (aa >= fullBlock - 25 && aa <= 2 * fullBlock - 1) {
          for (Wave[] pattern :
              PATTERNS.computeIfAbsent(setup, s -> new BruteForceFit(s).patterns)) {
            rmse[aa] = Math.min(rmse[aa], rmse(strip, pattern, aa, spacing(type) * aa));
          }
        }
      }
    }
    return rmse;
  }

  private static boolean varies(BlockType type) {
    return type == BlockType.MAVB_2C || type == BlockType.MAVB_3;
  }

  private static int spacing(BlockType type) {
    return type == BlockType.MAVB_2A ? 2 : 1;
  }

  /** An atrial beat is input k of a type I cycle that conducts n, after so many R waves. */
  private void input(int beat, int n, int k, boolean secondBlocks, boolean thirdBlocks, int count) {
    BlockType type = setup.type();
    int next = beat + spacing(type);
    if (k == n) {
      for (int m = 1; m <= setup.maxConducted(); m++) {
        if (Math.abs(m - n) <= setup.maxRatioChange()) {
          input(next, m, 0, secondBlocks, thirdBlocks, count);
        }
      }
    } else if (secondBlocks) {
      input(next, n, k + 1, false, thirdBlocks, count);
    } else if (thirdBlocks) {
      input(next, n, k + 1, false, false, count);
      input(next, n, k + 1, true, false, count);
    } else {
      waves[count] = new Wave(beat, n == 1 ? 0 : k / (n - 1.0));
      if (count == waves.length - 1) {
        if (isNew(count, "")) {
          patterns.add(waves.clone());
        }
      } else if (isNew(count, n + ":" + k)) {
        input(next, n, k + 1, type == BlockType.MAVB_2B, false, count + 1);
        if (varies(type)) {
          input(next, n, k + 1, true, false, count + 1);
        }
        if (type == BlockType.MAVB_3) {
          input(next, n, k + 1, false, true, count + 1);
          input(next, n, k + 1, true, true, count + 1);
        }
      }
    }
  }

  /** Different choices often give the same R waves, which need listing only once. */
  private boolean isNew(int lastWave, String state) {
    StringBuilder key = new StringBuilder(state);
    for (int wave = 0; wave <= lastWave; wave++) {
      key.append((char) waves[wave].atrialBeat())
          .append((char) Math.round(60 * waves[wave].share()));
    }
    return visited.add(key.toString());
  }

  private static double rmse(RrSequence strip, Wave[] pattern, int cycleLength, int period) {
    double[] delays = new double[pattern.length];
    double meanDelay = 0;
    double meanShare = 0;
    for (int wave = 0; wave < pattern.length; wave++) {
      delays[wave] = strip.beatTimeMillis(wave) - cycleLength * pattern[wave].atrialBeat();
      meanDelay += delays[wave];
      meanShare += pattern[wave].share();
    }
    meanDelay /= pattern.length;
    meanShare /= pattern.length;
    double covariance = 0;
    double variance = 0;
    for (int wave = 0; wave < pattern.length; wave++) {
      double shareGap = pattern[wave].share() - meanShare;
      covariance += (delays[wave] - meanDelay) * shareGap;
      variance += shareGap * shareGap;
    }
    double increment = variance < 1e-9 ? 0 : Math.max(0, Math.min(period, covariance / variance));
    double squares = 0;
    for (int wave = 0; wave < pattern.length; wave++) {
      double residual = delays[wave] - meanDelay - increment * (pattern[wave].share() - meanShare);
      squares += residual * residual;
    }
    return Math.sqrt(squares / pattern.length);
  }
}
