package io.github.heatecg.signal.internal.beats;

import static io.github.heatecg.signal.internal.beats.Grid.samples;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Times each beat against a template of the normal beat, and flags those that are ventricular. */
final class BeatTiming {
  /**
   * A beat with its final time.
   *
   * @param position where it is, in samples
   * @param ventricular whether it is wider than the normal beat and unlike it
   */
  record TimedBeat(double position, boolean ventricular) {}

  private static final int MAX_SHIFT = samples(50);

  /** Beats that correlate this well are of one family. */
  private static final double FAMILY_LIKENESS = 0.85;

  private static final int MAX_FAMILIES = 8;

  /** The normal beats are the narrowest family that has this share of the largest one's size. */
  private static final double MIN_NORMAL_SHARE = 0.4;

  /** Beats that correlate this well with the template are timed by it. */
  private static final double ALIGNED_LIKENESS = 0.6;

  private static final double VENTRICULAR_LIKENESS = 0.85;
  private static final double VENTRICULAR_WIDTH = 1.1;

  private final QrsActivity activity;
  private final BeatShapes shapes;

  BeatTiming(QrsActivity activity, BeatShapes shapes) {
    this.activity = activity;
    this.shapes = shapes;
  }

  List<TimedBeat> time(List<Candidate> beats) {
    if (beats.isEmpty()) {
      return List.of();
    }
    Family normal = normalFamily(beats);
    double normalWidth = normal.width();
    double peakOffset = peakOffset(normal.sum);
    List<TimedBeat> timed = new ArrayList<>();
    for (Candidate beat : beats) {
      Match match = match(beat.sample(), normal.sum);
      double position =
          match.likeness() >= ALIGNED_LIKENESS
              ? match.position() + peakOffset
              : beat.sample() + peakOffset(shapes.complex(beat.sample()));
      boolean ventricular =
          match.likeness() < VENTRICULAR_LIKENESS
              && width(shapes.complex(beat.sample()), beat.sample())
                  > VENTRICULAR_WIDTH * normalWidth;
      timed.add(new TimedBeat(position, ventricular));
    }
    return timed;
  }

  private Family normalFamily(List<Candidate> beats) {
    List<Family> families = new ArrayList<>();
    // The most typical beats come first, so that they found the families.
    for (Candidate beat :
        beats.stream().sorted(Comparator.comparingDouble(beat -> -beat.likeness())).toList()) {
      boolean joined = families.stream().anyMatch(family -> family.admit(beat.sample()));
      if (!joined && families.size() < MAX_FAMILIES) {
        families.add(new Family(beat.sample()));
      }
    }
    int largest = families.stream().mapToInt(family -> family.size).max().orElseThrow();
    return families.stream()
        .filter(family -> family.size >= MIN_NORMAL_SHARE * largest)
        .min(Comparator.comparingDouble(Family::width))
        .orElseThrow();
  }

  private Match match(int centre, double[][] template) {
    double[] correlations = shapes.correlations(centre, template, MAX_SHIFT);
    int best = Series.argMax(correlations, 0, correlations.length);
    return new Match(
        centre - MAX_SHIFT + Series.refinePeak(correlations, best), correlations[best]);
  }

  /**
   * Returns how far the main deflection is from the centre of a complex. It is a centre of mass,
   * which does not jump from R to S as a maximum would when the two are of about one size. A taper
   * keeps large flutter waves beside the complex from pulling at it.
   */
  private static double peakOffset(double[][] complex) {
    double mass = 0;
    double moment = 0;
    for (int i = 0; i < BeatShapes.LENGTH; i++) {
      double power = 0;
      for (double[] lead : complex) {
        power += lead[i] * lead[i];
      }
      power *= (1 + Math.cos(Math.PI * (i - BeatShapes.REACH) / BeatShapes.REACH)) / 2;
      mass += power * power;
      moment += power * power * (i - BeatShapes.REACH);
    }
    return Series.ratio(moment, mass);
  }

  /** Returns a measure of a complex's width: its size over its steepness. */
  private double width(double[][] complex, int centre) {
    double width = 0;
    for (int lead = 0; lead < complex.length; lead++) {
      double steepness = 0;
      for (int i = 1; i < BeatShapes.LENGTH; i++) {
        double slope = complex[lead][i] - complex[lead][i - 1];
        steepness += slope * slope;
      }
      double size = Series.dot(complex[lead], complex[lead]);
      width += activity.weight(lead, centre) * Math.sqrt(Series.ratio(size, steepness));
    }
    return width;
  }

  private record Match(double position, double likeness) {}

  /** Beats of one shape. */
  private final class Family {
    private final double[][] sum;
    private double totalWidth;
    private int size = 1;

    Family(int founder) {
      sum = shapes.complex(founder);
      totalWidth = BeatTiming.this.width(sum, founder);
    }

    /** Adds a beat if it has the family's shape, and returns whether it has. */
    boolean admit(int centre) {
      Match match = match(centre, sum);
      if (match.likeness() < FAMILY_LIKENESS) {
        return false;
      }
      double[][] complex = shapes.complex(match.position());
      for (int lead = 0; lead < shapes.leadCount(); lead++) {
        Series.addScaled(sum[lead], complex[lead], 1);
      }
      totalWidth += BeatTiming.this.width(complex, centre);
      size++;
      return true;
    }

    double width() {
      return totalWidth / size;
    }
  }
}
