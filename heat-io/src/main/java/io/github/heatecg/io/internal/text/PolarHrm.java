package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.text.Lines.Line;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;

/** Polar's .hrm files, which are made of [sections]. */
final class PolarHrm {
  /** The "recording interval" that stands for beat-to-beat data. Any other averages heart rates. */
  private static final String BEAT_TO_BEAT = "interval=238";

  private PolarHrm() {}

  static boolean recognizes(Preview preview) {
    return preview.lines().stream()
        .anyMatch(
            line ->
                line.text().strip().equalsIgnoreCase("[Params]")
                    || line.text().strip().equalsIgnoreCase("[HRData]"));
  }

  static Recording read(Content content) {
    Entries entries = new Entries();
    Lines lines = new Lines(content);
    String section = "";
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = Cells.plain(line.text()).strip().toLowerCase(Locale.ROOT);
      if (text.startsWith("[")) {
        section = text;
      } else if (section.equals("[params]")) {
        String setting = text.replace(" ", "");
        if (setting.startsWith("interval=") && !setting.equals(BEAT_TO_BEAT)) {
          throw new InputException(
              "the Polar file holds averaged heart rates, not RR intervals; record in R-R mode");
        }
      } else if (section.equals("[hrdata]") && !text.isEmpty()) {
        Row row = new Row(line, 0, Delimiter.BLANKS.split(text));
        double millis = Cells.number(row.cell(0), '.');
        if (Double.isNaN(millis)) {
          throw row.fault(Cells.notANumber(row.cell(0)));
        }
        entries.add(millis, row);
      }
    }
    if (entries.size() == 0) {
      throw new InputException("the Polar file has no intervals under [HRData]");
    }
    Reading reading = new Reading(false, 1, "Polar HRM file: RR intervals in milliseconds");
    return new BeatList(entries, reading, new BitSet()).fromIntervals(Map.of());
  }
}
