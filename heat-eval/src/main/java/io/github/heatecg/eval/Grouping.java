package io.github.heatecg.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Puts each strip into one group, such as a patient or a source. Groups count from 0. */
final class Grouping {
  private final int[] groups;
  private final int count;

  private Grouping(int[] groups, int count) {
    this.groups = groups;
    this.count = count;
  }

  static Grouping together(int strips) {
    return new Grouping(new int[strips], 1);
  }

  static Grouping apart(int strips) {
    return new Grouping(IntStream.range(0, strips).toArray(), strips);
  }

  /** Groups the strips whose keys are equal, numbering the groups as they first appear. */
  static Grouping byKey(int strips, IntFunction<?> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    int[] groups = new int[strips];
    for (int strip = 0; strip < strips; strip++) {
      Integer known = numbers.putIfAbsent(Objects.requireNonNull(key.apply(strip)), numbers.size());
      groups[strip] = known == null ? numbers.size() - 1 : known;
    }
    return new Grouping(groups, numbers.size());
  }

  /** Groups the strips whose names are equal; a strip with an empty name is on its own. */
  static Grouping byNameOrApart(int strips, IntFunction<String> name) {
    return byKey(strips, strip -> name.apply(strip).isEmpty() ? strip : name.apply(strip));
  }

  Grouping select(int[] strips) {
    return byKey(strips.length, index -> groups[strips[index]]);
  }

  int of(int strip) {
    return groups[strip];
  }

  int count() {
    return count;
  }

  boolean sameAs(Grouping other) {
    return Arrays.equals(groups, other.groups);
  }
}
