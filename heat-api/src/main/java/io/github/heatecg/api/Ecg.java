package io.github.heatecg.api;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Leads that start together, at time 0. They may differ in sampling rate and length. */
public final class Ecg {
  private static final Pattern CARDIAC_NAME =
      Pattern.compile(
          "(?i)(?:I{1,3}|-?aV[RLF]|V\\d?R?|MCL\\d?|C[MCS]\\d|ML\\d)(?: #\\d+)?|.*E[CK]G.*");
  private static final Pattern OTHER_ORGAN_NAME =
      Pattern.compile(
          "(?i).*(?:E[EOM]G|resp|pleth|ppg|flow|snor|thor|abd|S[ap]O2|CO2|ABP|PAP|CVP|accel).*");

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

  /**
   * Returns the leads in which to look for beats, leaving out such channels as blood pressure,
   * respiration and EEG. These are the leads named as an ECG; where there are none, the voltages
   * that are not named as something else. The list may be empty.
   */
  public List<Lead> cardiacLeads() {
    List<Lead> named =
        leads.stream()
            .filter(lead -> CARDIAC_NAME.matcher(lead.name()).matches())
            .filter(lead -> !OTHER_ORGAN_NAME.matcher(lead.name()).matches())
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    return leads.stream()
        .filter(lead -> lead.unit().equals(Lead.MILLIVOLTS))
        .filter(lead -> !OTHER_ORGAN_NAME.matcher(lead.name()).matches())
        .toList();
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
