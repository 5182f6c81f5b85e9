package io.github.heatecg.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The explanations of a strip that a search considers: whole cycle lengths, block types and block
 * cycles. Each {@code with} method throws {@link IllegalArgumentException} for a value outside the
 * range that it names.
 */
public final class SearchSpace {
  private static final int SHORTEST_CYCLE_LENGTH_MILLIS = 100;
  private static final int LONGEST_CYCLE_LENGTH_MILLIS = 1000;
  private static final int LONGEST_BLOCK_CYCLE = 12;
  private static final int LARGEST_ERROR_MILLIS = 1000;

  /** The settings. They change only between a copy being made and its being wrapped. */
  private static final class Bounds {
    int minCycleLength = 188;
    int maxCycleLength = 400;
    Set<BlockType> blockTypes = EnumSet.allOf(BlockType.class);
    int maxConducted = 6;
    int maxRatioChange = 2;
    double lowerSlack = 25;
    double upperMargin = 1;
    double maxRmse = 60;

    Bounds copy() {
      Bounds copy = new Bounds();
      copy.minCycleLength = minCycleLength;
      copy.maxCycleLength = maxCycleLength;
      copy.blockTypes = blockTypes;
      copy.maxConducted = maxConducted;
      copy.maxRatioChange = maxRatioChange;
      copy.lowerSlack = lowerSlack;
      copy.upperMargin = upperMargin;
      copy.maxRmse = maxRmse;
      return copy;
    }
  }

  private final Bounds bounds;

  private SearchSpace(Bounds bounds) {
    this.bounds = bounds;
  }

  /** Returns the search space of Kehrle 2018. */
  public static SearchSpace withDefaults() {
    return new SearchSpace(new Bounds());
  }

  /**
   * Returns this space with cycle lengths in a range within 100 to 1000 ms; 188 to 400 at first.
   */
  public SearchSpace withCycleLengthMillis(int min, int max) {
    requireWithin(
        min, SHORTEST_CYCLE_LENGTH_MILLIS, LONGEST_CYCLE_LENGTH_MILLIS, "minCycleLengthMillis");
    requireWithin(max, min, LONGEST_CYCLE_LENGTH_MILLIS, "maxCycleLengthMillis");
    Bounds copy = bounds.copy();
    copy.minCycleLength = min;
    copy.maxCycleLength = max;
    return new SearchSpace(copy);
  }

  /** Returns this space with only the given block types, at least one; all five at first. */
  public SearchSpace withBlockTypes(BlockType... blockTypes) {
    if (blockTypes.length == 0) {
      throw new IllegalArgumentException("blockTypes must name at least one type");
    }
    Bounds copy = bounds.copy();
    copy.blockTypes = EnumSet.copyOf(Arrays.asList(blockTypes));
    return new SearchSpace(copy);
  }

  /**
   * Returns this space with type I cycles that conduct at most so many beats, 1 to 12; 6 at first.
   * {@link BlockType#MAVB_2C} and {@link BlockType#MAVB_3} never conduct more than 2.
   */
  public SearchSpace withMaxConductedPerCycle(int beats) {
    requireWithin(beats, 1, LONGEST_BLOCK_CYCLE, "maxConductedPerCycle");
    Bounds copy = bounds.copy();
    copy.maxConducted = beats;
    return new SearchSpace(copy);
  }

  /**
   * Returns this space with successive type I cycles that differ by at most so many conducted
   * beats, 0 to 12; 2 at first.
   */
  public SearchSpace withMaxRatioChange(int beats) {
    requireWithin(beats, 0, LONGEST_BLOCK_CYCLE, "maxRatioChange");
    Bounds copy = bounds.copy();
    copy.maxRatioChange = beats;
    return new SearchSpace(copy);
  }

  /**
   * Returns this space with other allowances, 0 to 1000 ms each, on the cycle lengths that the
   * longest RR interval admits. With L levels they run from {@code longest / 2^L -
   * lowerSlackMillis} to {@code longest / 2^(L-1) - upperMarginMillis}; 25 and 1 at first.
   */
  public SearchSpace withLongestIntervalAllowanceMillis(
      double lowerSlackMillis, double upperMarginMillis) {
    requireWithin(lowerSlackMillis, 0, LONGEST_CYCLE_LENGTH_MILLIS, "lowerSlackMillis");
    requireWithin(upperMarginMillis, 0, LONGEST_CYCLE_LENGTH_MILLIS, "upperMarginMillis");
    Bounds copy = bounds.copy();
    copy.lowerSlack = lowerSlackMillis;
    copy.upperMargin = upperMarginMillis;
    return new SearchSpace(copy);
  }

  /** Returns this space with an RMSE, 1 to 1000 ms, above which there is no fit; 60 at first. */
  public SearchSpace withMaxRmseMillis(double millis) {
    requireWithin(millis, 1, LARGEST_ERROR_MILLIS, "maxRmseMillis");
    Bounds copy = bounds.copy();
    copy.maxRmse = millis;
    return new SearchSpace(copy);
  }

  /** Returns the shortest cycle length for any strip. */
  public int minCycleLengthMillis() {
    return bounds.minCycleLength;
  }

  /** Returns the shortest cycle length with which a block type may explain the given strip. */
  public int minCycleLengthMillis(BlockType type, RrSequence intervals) {
    double allLevelsBlock = longestMillis(intervals) / (1 << type.levels());
    return Math.max(bounds.minCycleLength, (int) Math.ceil(allLevelsBlock - bounds.lowerSlack));
  }

  /** Returns the longest cycle length for any strip. */
  public int maxCycleLengthMillis() {
    return bounds.maxCycleLength;
  }

  /**
   * Returns the longest cycle length with which a block type may explain the given strip. If it is
   * below the shortest, the type is ruled out.
   */
  public int maxCycleLengthMillis(BlockType type, RrSequence intervals) {
    double oneLevelIdles = longestMillis(intervals) / (1 << (type.levels() - 1));
    return Math.min(bounds.maxCycleLength, (int) Math.floor(oneLevelIdles - bounds.upperMargin));
  }

  /** Returns the block types, fewer levels first. */
  public Set<BlockType> blockTypes() {
    return Collections.unmodifiableSet(bounds.blockTypes);
  }

  /** Returns the most beats that a type I cycle conducts. */
  public int maxConductedPerCycle() {
    return bounds.maxConducted;
  }

  /** Returns by how many conducted beats successive type I cycles may differ. */
  public int maxRatioChange() {
    return bounds.maxRatioChange;
  }

  /** Returns the RMSE above which there is no fit. */
  public double maxRmseMillis() {
    return bounds.maxRmse;
  }

  private static double longestMillis(RrSequence intervals) {
    double longest = 0;
    for (int i = 0; i < intervals.size(); i++) {
      longest = Math.max(longest, intervals.intervalMillis(i));
    }
    return longest;
  }

  private static void requireWithin(double value, int min, int max, String name) {
    Numbers.require(value >= min && value <= max, value, name, "from " + min + " to " + max);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SearchSpace that
        && bounds.minCycleLength == that.bounds.minCycleLength
        && bounds.maxCycleLength == that.bounds.maxCycleLength
        && bounds.blockTypes.equals(that.bounds.blockTypes)
        && bounds.maxConducted == that.bounds.maxConducted
        && bounds.maxRatioChange == that.bounds.maxRatioChange
        && Double.compare(bounds.lowerSlack, that.bounds.lowerSlack) == 0
        && Double.compare(bounds.upperMargin, that.bounds.upperMargin) == 0
        && Double.compare(bounds.maxRmse, that.bounds.maxRmse) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        bounds.minCycleLength,
        bounds.maxCycleLength,
        bounds.blockTypes.toString(),
        bounds.maxConducted,
        bounds.maxRatioChange,
        bounds.maxRmse);
  }

  @Override
  public String toString() {
    return "cycle length "
        + bounds.minCycleLength
        + " to "
        + bounds.maxCycleLength
        + " ms, "
        + bounds.blockTypes
        + ", cycles up to "
        + new ConductionRatio(bounds.maxConducted + 1, bounds.maxConducted)
        + " changing by up to "
        + bounds.maxRatioChange
        + ", RMSE up to "
        + Numbers.text(bounds.maxRmse)
        + " ms";
  }
}
