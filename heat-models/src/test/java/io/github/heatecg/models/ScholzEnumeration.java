package io.github.heatecg.models;

import io.github.heatecg.api.RrSequence;
import java.util.Arrays;

/**
 * Tries each value of the paper's grid in turn, with no ranges, merging or dominance. It only skips
 * what is already worse than the best so far.
 */
final class ScholzEnumeration {
  private record Setting(int cycleLength, int increment, boolean mobitzFirst) {}

  private record Mobitz(int exit, int refractory, int changesLeft) {}

  private record Wenckebach(int conducted, int cycleConducts) {}

  private final double[] beatTimes;
  private final double longestInterval;
  private double leastError;

  private ScholzEnumeration(RrSequence strip, double rmseBound) {
    beatTimes = strip.beatTimesMillis();
    longestInterval = Arrays.stream(strip.intervalsMillis()).max().orElseThrow();
    leastError = rmseBound * rmseBound * beatTimes.length;
  }

  /** Returns the least RMSE of a strip that starts at time 0, or the bound if that is less. */
  static double leastRmse(RrSequence strip, int refractoryChanges, double rmseBound) {
    ScholzEnumeration search = new ScholzEnumeration(strip, rmseBound);
    for (int cycleLength = 198; cycleLength <= 350; cycleLength++) {
      for (int increment = 20; increment <= 100; increment += 20) {
        search.start(new Setting(cycleLength, increment, true), refractoryChanges);
        search.start(new Setting(cycleLength, increment, false), refractoryChanges);
      }
    }
    return Math.sqrt(search.leastError / search.beatTimes.length);
  }

  private void start(Setting setting, int changes) {
    for (int cycle = 1; isOnGrid(setting, cycle); cycle++) {
      for (int position = 0; position < cycle; position++) {
        int delay = 50 + position * setting.increment();
        for (int refractory = 50; refractory <= longestInterval; refractory += 20) {
          Mobitz mobitz = new Mobitz(setting.mobitzFirst() ? -delay : 0, refractory, changes);
          next(setting, -delay - 50, mobitz, new Wenckebach(position + 1, cycle), 1, 0);
        }
      }
    }
  }

  private static boolean isOnGrid(Setting setting, int cycle) {
    return cycle >= 1 && cycle <= 7 && 50 + (cycle - 1) * setting.increment() <= 490;
  }

  private void next(
      Setting setting, int lastAtrial, Mobitz m, Wenckebach w, int beat, double error) {
    if (beat == beatTimes.length) {
      leastError = error;
      return;
    }
    int atrial = lastAtrial + setting.cycleLength();
    if (atrial > beatTimes[beat] + 20) {
      return;
    }
    if (setting.mobitzFirst() && atrial < m.exit() + m.refractory()) {
      next(setting, atrial, m, w, beat, error);
    } else if (w.conducted() == w.cycleConducts()) {
      for (int cycle = w.cycleConducts() - 1; cycle <= w.cycleConducts() + 1; cycle++) {
        if (isOnGrid(setting, cycle) && setting.mobitzFirst()) {
          passMobitz(setting, atrial, atrial + 50, m, new Wenckebach(0, cycle), beat, error);
        } else if (isOnGrid(setting, cycle)) {
          next(setting, atrial, m, new Wenckebach(0, cycle), beat, error);
        }
      }
    } else {
      int ventricular = atrial + 100 + w.conducted() * setting.increment();
      Wenckebach advanced = new Wenckebach(w.conducted() + 1, w.cycleConducts());
      double mismatch = ventricular - beatTimes[beat];
      double total = error + mismatch * mismatch;
      if (!setting.mobitzFirst() && ventricular - 50 < m.exit() + m.refractory()) {
        next(setting, atrial, m, advanced, beat, error);
      } else if (total < leastError && Math.abs(mismatch) <= 120) {
        int exit = setting.mobitzFirst() ? atrial + 50 : ventricular;
        passMobitz(setting, atrial, exit, m, advanced, beat + 1, total);
      }
    }
  }

  private void passMobitz(
      Setting setting, int atrial, int exit, Mobitz m, Wenckebach w, int beat, double error) {
    next(setting, atrial, new Mobitz(exit, m.refractory(), m.changesLeft()), w, beat, error);
    for (int changed = 50; m.changesLeft() > 0 && changed <= longestInterval; changed += 20) {
      next(setting, atrial, new Mobitz(exit, changed, m.changesLeft() - 1), w, beat, error);
    }
  }
}
