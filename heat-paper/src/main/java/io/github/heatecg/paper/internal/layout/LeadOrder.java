package io.github.heatecg.paper.internal.layout;

import com.google.common.math.IntMath;
import io.github.heatecg.paper.internal.Profiles;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Names leads from their place on the page, where the waves bear that out.
 *
 * <p>The standard or the Cabrera order is taken only if the top three leads add up, or the next
 * three cancel, as limb leads must.
 */
final class LeadOrder {
  static final List<String> STANDARD =
      List.of("I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6");

  private static final List<String> CABRERA =
      List.of("aVL", "I", "-aVR", "II", "aVF", "III", "V1", "V2", "V3", "V4", "V5", "V6");

  private static final int LIMB_LEADS = 6;
  private static final int END_STEPS = 200 / Wave.STEP_MILLIS;
  private static final double MIN_LIKENESS = 0.85;
  private static final double MAX_OTHER_LIKENESS = 0.5;
  private static final double CLOSE_FIT = 0.96;
  private static final double MIN_CANCELLED_SHARE = 0.9;

  /** Paper that ran askew through the printer shifts each row against the next. */
  private static final int MAX_SKEW_STEPS = 15 / Wave.STEP_MILLIS;

  private static final double SAME_SIGNAL = 0.9;

  private LeadOrder() {}

  /**
   * Names the strips of a 12x1, 6x2, 3x4, 3x5 or limb-lead band, but for those that have a name.
   */
  static Band infer(Band band) {
    int columns = band.rows().get(0).size();
    int rowCount = band.rows().size();
    int leadRows =
        columns == 1 && rowCount == LIMB_LEADS
            ? LIMB_LEADS
            : IntMath.divide(STANDARD.size(), columns, RoundingMode.CEILING);
    if (band.isNamed()
        || leadRows < 3
        || rowCount < leadRows
        || band.rows().subList(0, leadRows).stream().anyMatch(row -> row.size() != columns)) {
      return band;
    }
    List<String> order = order(band);
    if (order.isEmpty()) {
      return band;
    }
    List<List<Placement>> rows = new ArrayList<>();
    for (int row = 0; row < leadRows; row++) {
      List<Placement> named = new ArrayList<>();
      for (Placement placement : band.rows().get(row)) {
        int place = named.size() * leadRows + row;
        if (place >= order.size()) {
          named.add(placement);
          continue;
        }
        String expected = order.get(place);
        if (!placement.strip().name().orElse(expected).equals(expected)) {
          return band;
        }
        named.add(placement.named(expected));
      }
      rows.add(named);
    }
    List<Placement> leads = new Band(rows).placements();
    for (List<Placement> row : band.rows().subList(leadRows, rowCount)) {
      rows.add(row.stream().map(strip -> nameRhythmStrip(strip, leads)).toList());
    }
    return new Band(rows);
  }

  /**
   * Returns the order that the top three leads prove, if any: II = I + III by Einthoven's law, and
   * in Cabrera's order I = 2/3 (aVL - aVR).
   */
  private static List<String> order(Band band) {
    double[][] leads =
        straightest(band, 0, three -> Profiles.correlation(three[1], outerSum(three)));
    double[] sum = outerSum(leads);
    double standard = einthovenFit(leads);
    double cabrera = Wave.likeness(leads[1], Arrays.stream(sum).map(v -> v * 2 / 3).toArray());
    if (Math.max(standard, cabrera) < MIN_LIKENESS) {
      boolean hasAugmentedLeads =
          band.rows().get(0).size() >= 4
              && cancelledShare(straightest(band, 1, LeadOrder::cancelledShare))
                  > MIN_CANCELLED_SHARE;
      return hasAugmentedLeads ? STANDARD : List.of();
    }
    if (standard >= cabrera) {
      return STANDARD;
    }
    // Three neighbouring chest leads come close to that law too, so only a close fit counts.
    return Profiles.correlation(leads[1], sum) > CLOSE_FIT ? CABRERA : List.of();
  }

  private static double einthovenFit(double[][] leads) {
    return Wave.likeness(leads[1], outerSum(leads));
  }

  /** Returns how much of three leads cancels in their sum, as all of aVR, aVL and aVF does. */
  private static double cancelledShare(double[][] leads) {
    double left = 0;
    double whole = 0;
    for (int i = 0; i < leads[0].length; i++) {
      left += Math.pow(leads[0][i] + leads[1][i] + leads[2][i], 2);
      for (double[] lead : leads) {
        whole += lead[i] * lead[i];
      }
    }
    return whole == 0 ? 0 : 1 - left / whole;
  }

  /** Returns a column's top three leads, at the skew at which they obey a law best. */
  private static double[][] straightest(Band band, int column, ToDoubleFunction<double[][]> law) {
    return IntStream.rangeClosed(-MAX_SKEW_STEPS, MAX_SKEW_STEPS)
        .mapToObj(skew -> topThree(band, column, skew))
        .max(Comparator.comparingDouble(law))
        .orElseThrow();
  }

  /** Returns the levels of a column's top three strips, at the steps at which all are shown. */
  private static double[][] topThree(Band band, int column, int skewSteps) {
    Placement span = band.rows().get(1).get(column);
    List<double[]> all =
        IntStream.range(0, 3)
            .mapToObj(
                row ->
                    band.rows()
                        .get(row)
                        .get(column)
                        .later((row - 1.0) * skewSteps * Wave.STEP_MILLIS))
            .map(strip -> inner(levelsDuring(span, strip)))
            .toList();
    int[] shown =
        IntStream.range(0, all.get(0).length)
            .filter(i -> all.stream().allMatch(levels -> levels[i] != 0))
            .toArray();
    return all.stream()
        .map(levels -> Arrays.stream(shown).mapToDouble(i -> levels[i]).toArray())
        .toArray(double[][]::new);
  }

  private static double[] outerSum(double[][] leads) {
    return IntStream.range(0, leads[0].length)
        .mapToDouble(i -> leads[0][i] + leads[2][i])
        .toArray();
  }

  /** Returns whether a band has six rows, of which the last three cancel as augmented leads do. */
  static boolean isSixLimbLeads(Band band) {
    List<Placement> rows = band.placements();
    if (rows.size() != LIMB_LEADS) {
      return false;
    }
    double[] negated = Profiles.negated(rows.get(3).strip().wave().levels());
    return Wave.likeness(negated, sumDuring(rows.get(3), rows.get(4), rows.get(5))) > CLOSE_FIT;
  }

  private static double[] sumDuring(Placement span, Placement first, Placement second) {
    double[] sum = levelsDuring(span, first);
    double[] other = levelsDuring(span, second);
    Arrays.setAll(sum, i -> sum[i] + other[i]);
    return sum;
  }

  /** Names the rhythm strips of a band after the leads of another that shows the same seconds. */
  static Band nameAfter(Band leads, Band strips) {
    return strips.hasColumns() || !leads.hasColumns()
        ? strips
        : new Band(
            strips.placements().stream()
                .map(strip -> List.of(nameRhythmStrip(strip, leads.placements())))
                .toList());
  }

  /**
   * Returns whether the top three rows obey a law of limb leads in the first column and not in the
   * second, which proves that their leads change.
   */
  static boolean turnsFromLimbLeads(Band cut) {
    return !order(cut).isEmpty() && einthovenFit(topThree(cut, 1, 0)) < MAX_OTHER_LIKENESS;
  }

  /** Gives a rhythm strip the name of the lead that it equals while that is shown. */
  private static Placement nameRhythmStrip(Placement strip, List<Placement> leads) {
    if (strip.strip().name().isPresent()) {
      return strip;
    }
    Optional<Placement> twin =
        leads.stream()
            .max(Comparator.comparingDouble(lead -> likeness(lead, strip)))
            .filter(lead -> likeness(lead, strip) >= SAME_SIGNAL);
    return twin.flatMap(lead -> lead.strip().name()).map(strip::named).orElse(strip);
  }

  private static double likeness(Placement lead, Placement strip) {
    double[] own = inner(lead.strip().wave().levels());
    return IntStream.rangeClosed(-2 * MAX_SKEW_STEPS, 2 * MAX_SKEW_STEPS)
        .mapToObj(skew -> strip.later((double) skew * Wave.STEP_MILLIS))
        .mapToDouble(shifted -> Wave.likeness(own, inner(levelsDuring(lead, shifted))))
        .max()
        .orElseThrow();
  }

  /** Leaves out the ends of a strip, where labels lie and its neighbour may reach in. */
  private static double[] inner(double[] levels) {
    return Profiles.slice(levels, END_STEPS, levels.length - END_STEPS);
  }

  private static double[] levelsDuring(Placement span, Placement source) {
    double[] all = source.strip().wave().levels();
    int offset = (int) Math.round((span.startMillis() - source.startMillis()) / Wave.STEP_MILLIS);
    double[] levels = new double[span.strip().wave().levels().length];
    Arrays.setAll(levels, i -> i + offset >= 0 && i + offset < all.length ? all[i + offset] : 0);
    return levels;
  }
}
