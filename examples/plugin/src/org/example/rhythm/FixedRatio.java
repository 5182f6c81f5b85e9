package org.example.rhythm;

import io.github.heatecg.api.ConductionModel;
import io.github.heatecg.api.Ladder;
import java.util.Arrays;
import java.util.Map;

/** A level that conducts one beat in every few. */
public final class FixedRatio implements ConductionModel {
  private static final double DELAY_MILLIS = 120;

  private final long ratio;

  /** A service needs a public constructor without arguments. */
  public FixedRatio() {
    this(3);
  }

  private FixedRatio(long ratio) {
    this.ratio = ratio;
  }

  @Override
  public String name() {
    return "fixed-ratio";
  }

  @Override
  public Ladder conduct(double[] atrialTimesMillis) {
    double[] exits = new double[atrialTimesMillis.length];
    Arrays.setAll(exits, i -> i % ratio == 0 ? atrialTimesMillis[i] + DELAY_MILLIS : Double.NaN);
    return Ladder.ofAtrialTimesMillis(atrialTimesMillis).plusLevel(exits);
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("ratio", (double) ratio);
  }

  @Override
  public ConductionModel withParameter(String name, double value) {
    if (!name.equals("ratio") || !(value >= 1)) {
      throw new IllegalArgumentException("the only parameter is ratio, which is 1 or more");
    }
    return new FixedRatio(Math.round(value));
  }
}
