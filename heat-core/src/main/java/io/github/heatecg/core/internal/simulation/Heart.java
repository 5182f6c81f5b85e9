package io.github.heatecg.core.internal.simulation;

import io.github.heatecg.api.Beats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What a simulated heart did: when its atria fired, and when its ventricles. */
public final class Heart {
  /**
   * One activation of a chamber.
   *
   * @param millis when it happened
   * @param ectopic whether it began elsewhere than the rhythm's other ones
   */
  public record Firing(double millis, boolean ectopic) {}

  private final List<Firing> atrial = new ArrayList<>();
  private final List<Firing> ventricular = new ArrayList<>();

  void fireAtria(double millis, boolean ectopic) {
    atrial.add(new Firing(millis, ectopic));
  }

  void fireVentricles(double millis, boolean ectopic) {
    ventricular.add(new Firing(millis, ectopic));
  }

  /** Returns this heart with all its times drawn out by a factor. */
  Heart slowed(double factor) {
    Heart slow = new Heart();
    atrial.forEach(firing -> slow.fireAtria(factor * firing.millis(), firing.ectopic()));
    ventricular.forEach(firing -> slow.fireVentricles(factor * firing.millis(), firing.ectopic()));
    return slow;
  }

  /** Returns the firings of the atria, in order. */
  public List<Firing> atrial() {
    return atrial.stream().sorted(Comparator.comparingDouble(Firing::millis)).toList();
  }

  /** Returns the firings of the ventricles, in order. */
  public List<Firing> ventricular() {
    return List.copyOf(ventricular);
  }

  /** Returns the firings of the ventricles as beats, the ectopic ones flagged. */
  public Beats beats() {
    return Beats.ofTimesMillis(ventricular.stream().mapToDouble(Firing::millis).toArray())
        .withVentricularBeats(
            IntStream.range(0, ventricular.size())
                .filter(beat -> ventricular.get(beat).ectopic())
                .toArray());
  }
}
