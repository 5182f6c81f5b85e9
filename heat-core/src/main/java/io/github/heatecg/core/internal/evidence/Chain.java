package io.github.heatecg.core.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A Markov chain of the AV junction, which takes one step for each R wave. A step spans a whole
 * number of atrial cycles, and the state that it reaches says how far its beat is delayed.
 */
final class Chain {
  /** A way to the next R wave, with odds relative to the other ways from the same state. */
  record Move<S>(S target, int atrialCycles, double odds) {}

  /** A move between numbered states. */
  record Step(int target, int atrialCycles, double probability) {}

  private static final int SETTLING_ROUNDS = 500;

  private final Step[][] steps;
  private final double[] delayShares;
  private final double[] extraShares;
  private final double[] stationary;

  private Chain(Step[][] steps, double[] delayShares, double[] extraShares) {
    this.steps = steps;
    this.delayShares = delayShares;
    this.extraShares = extraShares;
    this.stationary = settle(steps);
  }

  /** Returns the chain of all states that can be reached from the first. */
  static <S> Chain explore(
      S first,
      Function<S, List<Move<S>>> moves,
      ToDoubleFunction<S> delayShare,
      ToDoubleFunction<S> extraShare) {
    record Way(int target, int atrialCycles) {}
    List<S> states = new ArrayList<>(List.of(first));
    Map<S, Integer> numbers = new HashMap<>(Map.of(first, 0));
    List<Step[]> steps = new ArrayList<>();
    for (int from = 0; from < states.size(); from++) {
      Map<Way, Double> odds = new LinkedHashMap<>();
      double allOdds = 0;
      for (Move<S> move : moves.apply(states.get(from))) {
        int target = numbers.computeIfAbsent(move.target(), unseen -> states.size());
        if (target == states.size()) {
          states.add(move.target());
        }
        odds.merge(new Way(target, move.atrialCycles()), move.odds(), Double::sum);
        allOdds += move.odds();
      }
      List<Step> ways = new ArrayList<>();
      for (Map.Entry<Way, Double> way : odds.entrySet()) {
        ways.add(
            new Step(way.getKey().target(), way.getKey().atrialCycles(), way.getValue() / allOdds));
      }
      steps.add(ways.toArray(new Step[0]));
    }
    return new Chain(
        steps.toArray(new Step[0][]),
        states.stream().mapToDouble(delayShare).toArray(),
        states.stream().mapToDouble(extraShare).toArray());
  }

  int stateCount() {
    return steps.length;
  }

  Step[] stepsFrom(int state) {
    return steps[state];
  }

  /** Returns the share of the patient's main delay that a beat in this state suffers. */
  double delayShare(int state) {
    return delayShares[state];
  }

  /** Returns the share of the patient's second delay that a beat in this state suffers. */
  double extraShare(int state) {
    return extraShares[state];
  }

  /** Returns the probability that a strip starts in a state. */
  double stationaryProbability(int state) {
    return stationary[state];
  }

  /** Half of the mass stays put in each round, or a periodic chain would never settle. */
  private static double[] settle(Step[][] steps) {
    double[] mass = new double[steps.length];
    Arrays.fill(mass, 1.0 / steps.length);
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      double[] next = new double[mass.length];
      for (int state = 0; state < mass.length; state++) {
        next[state] += mass[state] / 2;
        for (Step step : steps[state]) {
          next[step.target()] += mass[state] / 2 * step.probability();
        }
      }
      mass = next;
    }
    return mass;
  }
}
