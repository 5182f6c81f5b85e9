package io.github.heatecg.io.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The many spellings of the standard leads. */
public final class LeadNames {
  private static final String FILLER =
      "(?:MDC|E[CK]G|ELEC|POTL|lead|ableitung|d[eé]rivation|derivaci[oó]n|derivazione|afleiding"
          + "|einthoven|goldberger|wilson|ref|[\\s_.:(),]|-(?!aVR))*+";

  /** ML is a modified limb lead, and D the French and Spanish prefix. */
  private static final Pattern STANDARD_LEAD =
      Pattern.compile(
          FILLER + "(?:(?:ML|D) ?(?=I))?(I{1,3}|-?aV[RLF]|V[1-9]R?)" + FILLER,
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  private static final int LONGEST_SPELLING = 60;

  private LeadNames() {}

  /** Returns the standard name, such as II, aVF or V1, of a label that names a standard lead. */
  public static Optional<String> standard(String label) {
    Matcher matcher = STANDARD_LEAD.matcher(label);
    return label.length() <= LONGEST_SPELLING && matcher.matches()
        ? Optional.of(matcher.group(1).toUpperCase(Locale.ROOT).replace("AV", "aV"))
        : Optional.empty();
  }
}
