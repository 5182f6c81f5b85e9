package io.github.heatecg.paper.internal.beats;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises the separators, labels and steps between leads, which pass for beats in most rows. */
final class LeadMarks {
  /** Whether a peak is such a mark. */
  enum Finding {
    NO,
    PERHAPS,
    YES
  }

  /** A rhythm strip that moves less than this shows no wide beat. */
  private static final double MAX_BROAD_VOTE = 0.45;

  private static final double STEADY_TOLERANCE = 0.08;
  private static final double BOUNDARY_MILLIS = 90;

  private final Panel panel;
  private final TimeScale scale;
  private final List<Voter> strips;

  LeadMarks(Panel panel, List<Integer> beats, TimeScale scale) {
    this.panel = panel;
    this.scale = scale;
    strips = LeadChanges.likelyStrips(panel.voters(), beats);
  }

  /** Asks the rhythm strips, or else whether a steady rhythm runs on regardless of the peak. */
  Finding judge(int x, NavigableSet<Integer> beats) {
    List<Integer> four =
        Stream.concat(
                beats.headSet(x, false).descendingSet().stream().limit(2),
                beats.tailSet(x, false).stream().limit(2))
            .sorted()
            .toList();
    boolean isAtBoundary = isAtColumnBoundary(x);
    boolean hasFour = four.size() == 4;
    if (!isAtBoundary && !(hasFour && LeadChanges.mostChange(panel.voters(), four))) {
      return Finding.NO;
    }
    List<Integer> neighbours =
        Stream.of(beats.lower(x), beats.higher(x)).filter(Objects::nonNull).toList();
    List<Voter> witnesses =
        strips.stream()
            .filter(strip -> strip.trace().isSeen(x) && strip.weight(x) >= Voter.CLEAR_WEIGHT)
            .filter(strip -> !hasFour || !LeadChanges.changes(strip, four))
            .toList();
    boolean isSteady = hasFour && isSteady(four);
    if (!witnesses.isEmpty() && witnesses.stream().allMatch(strip -> denies(strip, x, isSteady))) {
      return Finding.YES;
    }
    boolean isOdd = neighbours.stream().noneMatch(beat -> panel.mostRowsMatch(beat, x));
    if (witnesses.isEmpty() && isSteady) {
      return isOdd ? Finding.YES : Finding.PERHAPS;
    }
    boolean isVouchedFor = strips.stream().anyMatch(strip -> repeats(strip, neighbours, x));
    return isAtBoundary && isOdd && !isVouchedFor && !(hasFour && isOnTime(x, four))
        ? Finding.PERHAPS
        : Finding.NO;
  }

  /** Returns whether a column is where a whole page of two or four columns changes leads. */
  private boolean isAtColumnBoundary(int x) {
    double pitch = (panel.end() - panel.start()) / 4.0;
    return strips.size() < panel.voters().size()
        && IntStream.range(1, 4)
            .anyMatch(i -> scale.millis(Math.abs(panel.start() + i * pitch - x)) < BOUNDARY_MILLIS);
  }

  private static boolean repeats(Voter strip, List<Integer> beats, int x) {
    return beats.stream().anyMatch(beat -> strip.match(beat, x).likeness() >= Match.ALIKE);
  }

  /** A broad wave may be a wide beat; where it does not disturb the rhythm, it is a T wave. */
  private static boolean denies(Voter strip, int x, boolean isSteady) {
    return !strip.showsComplexAt(x) && (isSteady || strip.broad().vote(x) < MAX_BROAD_VOTE);
  }

  /** Returns whether a peak lies just where a steady rhythm lacks a beat. */
  private static boolean isOnTime(int x, List<Integer> four) {
    double usual = (four.get(3) - four.get(0)) / 4.0;
    return IntStream.of(
            four.get(1) - four.get(0), x - four.get(1), four.get(2) - x, four.get(3) - four.get(2))
        .allMatch(interval -> Math.abs(interval - usual) < STEADY_TOLERANCE / 2 * usual);
  }

  private static boolean isSteady(List<Integer> four) {
    double middle = four.get(2) - four.get(1);
    return Stream.of(four.get(1) - four.get(0), four.get(3) - four.get(2))
        .allMatch(outer -> Math.abs(outer - middle) < STEADY_TOLERANCE * middle);
  }
}
