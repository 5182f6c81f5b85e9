package io.github.heatecg.io.internal.xml;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.internal.Decimals;
import io.github.heatecg.io.internal.EcgBuilder;
import io.github.heatecg.io.internal.Stretches;
import io.github.heatecg.io.internal.Voltage;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * HL7's annotated ECG. A series has sets of sequences that were recorded together: one of times,
 * and one for each lead. Median beats lie in a series derived from it, which is not read.
 */
final class AnnotatedEcg {
  private static final Pattern TIMESTAMP =
      Pattern.compile("(\\d{14})(\\.\\d{1,9})?(?:[-+]\\d{2,4})?");
  private static final DateTimeFormatter TO_THE_SECOND =
      DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT);
  private static final Pattern WORD = Pattern.compile("[^\\s,]+");

  private final EcgBuilder ecg = new EcgBuilder();
  private final Stretches leads = new Stretches();

  private AnnotatedEcg() {}

  static Recording read(Element root) {
    List<Element> rhythms =
        root.all("component", "series").stream()
            .filter(series -> !code(series).equalsIgnoreCase("REPRESENTATIVE_BEAT"))
            .toList();
    if (rhythms.isEmpty()) {
      throw new InputException("the aECG file has no rhythm series");
    }
    AnnotatedEcg reader = new AnnotatedEcg();
    if (rhythms.size() > 1) {
      reader.ecg.warn("Of " + rhythms.size() + " rhythm series, only the first was read.");
    }
    List<Element> sets = rhythms.get(0).all("component", "sequenceSet");
    sets.forEach(set -> reader.add(set, sets.size() > 1));
    reader.leads.addTo(reader.ecg);
    return reader.ecg.build("HL7 aECG file");
  }

  private void add(Element set, boolean oneOfSeveral) {
    List<Element> sequences = set.all("component", "sequence");
    Element time =
        sequences.stream()
            .filter(AnnotatedEcg::isTime)
            .findFirst()
            .orElseThrow(
                () -> new InputException(set.describe("the sequence set has no time sequence")));
    double hertz = 1000 / millis(time, "increment");
    double start = startMillis(time);
    if (Double.isNaN(start)) {
      if (oneOfSeveral) {
        throw new InputException(
            time.describe("the start time, which orders the leads, is not a time"));
      }
      ecg.warn("The start time is incomplete or not in HL7's form, and was ignored.");
    }
    for (Element lead : sequences) {
      if (!isTime(lead)) {
        double[] samples = millivolts(lead);
        String name = code(lead).replaceFirst("(?i)^MDC_ECG_LEAD_", "");
        leads.add(
            name,
            Lead.MILLIVOLTS,
            hertz,
            Double.isNaN(start) ? 0 : start,
            samples.length,
            EcgBuilder.sourceOf(samples));
      }
    }
  }

  private static boolean isTime(Element sequence) {
    return code(sequence).toUpperCase(Locale.ROOT).startsWith("TIME_");
  }

  private static String code(Element element) {
    return element.first("code").attribute("code");
  }

  private static double startMillis(Element time) {
    Element head = time.first("value", "head");
    if (code(time).equalsIgnoreCase("TIME_RELATIVE")) {
      return head.attribute("value").isEmpty() ? 0 : millis(time, "head");
    }
    Matcher stamp = TIMESTAMP.matcher(head.attribute("value"));
    try {
      return stamp.matches()
          ? 1000.0
                  * LocalDateTime.parse(stamp.group(1), TO_THE_SECOND).toEpochSecond(ZoneOffset.UTC)
              + (stamp.group(2) == null ? 0 : 1000 * Double.parseDouble(stamp.group(2)))
          : Double.NaN;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double millis(Element sequence, String name) {
    Element quantity = sequence.first("value", name);
    double value = Decimals.require(quantity.attribute("value"), sequence.describe("the " + name));
    return switch (quantity.attribute("unit")) {
      case "s", "" -> 1000 * value;
      case "ms" -> value;
      case "us" -> value / 1000;
      default ->
          throw new InputException(
              sequence.describe("the unit of the " + name + " is not s, ms or us"));
    };
  }

  /** A sample is the origin plus the scale times its digit. */
  private static double[] millivolts(Element lead) {
    double scale = millivolts(lead, "scale");
    boolean zero =
        !(Math.abs(Decimals.parse(lead.first("value", "origin").attribute("value"))) > 0);
    double origin = zero ? 0 : millivolts(lead, "origin");
    String meaning = lead.describe("one of the lead's digits");
    return WORD.matcher(lead.first("value", "digits").text())
        .results()
        .mapToDouble(digit -> origin + scale * Decimals.require(digit.group(), meaning))
        .toArray();
  }

  private static double millivolts(Element lead, String name) {
    Element quantity = lead.first("value", name);
    double value =
        Decimals.require(quantity.attribute("value"), lead.describe("the lead's " + name));
    OptionalDouble unit = Voltage.millivoltsPer(quantity.attribute("unit"));
    return value
        * unit.orElseThrow(
            () -> new InputException(lead.describe("the lead's " + name + " is not a voltage")));
  }
}
