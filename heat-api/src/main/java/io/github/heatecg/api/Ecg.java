package io.github.heatecg.api;

import java.util.List;
import java.util.Optional;

/** Leads that start together, at time 0. They may differ in sampling rate and length. */
public final class Ecg {
  private final List<Lead> leads;

  private Ecg(List<Lead> leads) {
    if (leads.isEmpty()) {
      throw new InputException("an ECG needs at least one lead");
    }
    this.leads = leads;
  }

  /** Returns an ECG of one or more leads. */
  public static Ecg of(List<Lead> leads) {
    return new Ecg(List.copyOf(leads));
  }

  /** Returns an ECG of one or more leads. */
  public static Ecg of(Lead... leads) {
    return new Ecg(List.of(leads));
  }

  /** Returns the leads in their recorded order. */
  public List<Lead> leads() {
    return leads;
  }

  /** Returns the first lead of the given name, in any case. */
  public Optional<Lead> lead(String name) {
    return leads.stream().filter(lead -> lead.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the length of the longest lead. */
  public double durationMillis() {
    return leads.stream().mapToDouble(Lead::durationMillis).max().orElseThrow();
  }

  @Override
  public String toString() {
    List<String> names = leads.stream().map(Lead::name).toList();
    return "ECG of " + Numbers.tenths(durationMillis() / 1000) + " s, leads " + names;
  }
}
