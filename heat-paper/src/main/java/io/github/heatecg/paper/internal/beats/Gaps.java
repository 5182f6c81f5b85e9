package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.beats.Rhythm.Stretch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the stretches in which a beat may be missing or false. */
final class Gaps {
  /** A QRS complex cannot hide in less. */
  private static final double MIN_GAP_MILLIS = 70;

  /** An interval this many times as long as usual may be two. */
  private static final double ROOM_FOR_A_BEAT = 1.6;

  private Gaps() {}

  /** Returns them in order, given the intervals in which all rows change lead. */
  static List<Stretch> find(Panel panel, Election election, BitSet changes, TimeScale scale) {
    int minGap = scale.columns(MIN_GAP_MILLIS);
    List<Integer> beats = election.beats();
    List<Stretch> gaps = illegible(panel, minGap);
    gaps.removeIf(gap -> isPause(gap, beats, panel));
    election.doubts().forEach(x -> gaps.add(new Stretch(x - minGap, x + minGap)));
    // What marks a change of leads may hide a beat, where there is room for one.
    changes.stream()
        .filter(i -> beats.get(i + 1) - beats.get(i) > ROOM_FOR_A_BEAT * election.usualInterval())
        .forEach(i -> gaps.add(new Stretch(beats.get(i) + minGap, beats.get(i + 1) - minGap)));
    return merged(gaps);
  }

  private static List<Stretch> merged(List<Stretch> stretches) {
    List<Stretch> merged = new ArrayList<>();
    for (Stretch next :
        stretches.stream().sorted(Comparator.comparingInt(Stretch::start)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && next.start() <= merged.get(last).end()) {
        merged.set(
            last,
            new Stretch(merged.get(last).start(), Math.max(merged.get(last).end(), next.end())));
      } else {
        merged.add(next);
      }
    }
    return List.copyOf(merged);
  }

  /** A row is illegible far from any complex, but there may truly be none. */
  private static boolean isPause(Stretch gap, List<Integer> beats, Panel panel) {
    return IntStream.range(1, beats.size())
        .filter(i -> beats.get(i - 1) < gap.start() && gap.end() < beats.get(i))
        .anyMatch(i -> panel.showsPause(beats.get(i - 1), beats.get(i)));
  }

  private static List<Stretch> illegible(Panel panel, int minColumns) {
    List<Stretch> stretches = new ArrayList<>();
    for (int start = 0, x = 0; x <= panel.width(); x++) {
      if (x == panel.width() || panel.isLegible(x)) {
        if (x - start >= minColumns) {
          stretches.add(new Stretch(start, x));
        }
        start = x + 1;
      }
    }
    return stretches;
  }
}
