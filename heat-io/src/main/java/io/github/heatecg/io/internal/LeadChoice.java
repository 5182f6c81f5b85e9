package io.github.heatecg.io.internal;

import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import java.util.List;
import java.util.Optional;

/** Keeps the one lead that the user names. */
final class LeadChoice {
  private LeadChoice() {}

  static Recording keepOnly(String nameOrNumber, Recording recording) {
    List<Lead> leads = recording.ecg().map(Ecg::leads).orElse(List.of());
    Optional<String> standard = LeadNames.standard(nameOrNumber);
    // The reader of a table has chosen already, by its own numbering and headings.
    if (leads.isEmpty()
        || (leads.size() == 1
            && (standard.isEmpty() || LeadNames.standard(leads.get(0).name()).isEmpty()))) {
      return recording;
    }
    String name = standard.orElse(nameOrNumber);
    for (int i = 0; i < leads.size(); i++) {
      if (leads.get(i).name().equalsIgnoreCase(name) || name.equals(Integer.toString(i + 1))) {
        return recording.withEcg(Ecg.of(leads.get(i)));
      }
    }
    throw new InputException(
        "there is no lead \""
            + Words.printable(name, 40)
            + "\"; --column takes one of "
            + leads.stream().limit(20).map(Lead::name).toList()
            + " or its number");
  }
}
