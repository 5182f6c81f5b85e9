package io.github.heatecg.app.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.TimeSpan;

/** The stretch of a recording on which the page lets beats be corrected. */
final class EditorStrip {
  private static final double MAX_MILLIS = 120_000;

  /** Room for the marks at both ends, and for a beat that was missed there. */
  private static final double MARGIN_MILLIS = 600;

  private static final double DRAWN_HERTZ = 250;

  private EditorStrip() {}

  /** Returns all of a short recording, and of a long one the start of what was analysed. */
  static TimeSpan span(Analysis analysis) {
    Beats beats = analysis.recording().beats().orElseThrow();
    double start = beats.timeMillis(0) - MARGIN_MILLIS;
    double end = beats.timeMillis(beats.size() - 1) + MARGIN_MILLIS;
    Ecg ecg = analysis.recording().ecg().orElse(null);
    if (ecg != null) {
      start = Math.min(start, 0);
      end = Math.max(end, ecg.durationMillis());
    }
    if (end - start > MAX_MILLIS) {
      start = analysis.intervals().beatTimeMillis(0) - MARGIN_MILLIS;
      end = Math.min(end, start + MAX_MILLIS);
    }
    return new TimeSpan(start, end);
  }

  /** Returns lead II, or else the first ECG lead, within the span. */
  static ObjectNode trace(Ecg ecg, TimeSpan span) {
    Lead lead =
        ecg.lead("II").or(() -> ecg.cardiacLeads().stream().findFirst()).orElse(ecg.leads().get(0));
    double sampleMillis = 1000 / lead.hertz();
    long first = sampleAt(lead, span.startMillis());
    double[] samples =
        lead.samples(first, Math.toIntExact(sampleAt(lead, span.endMillis()) - first));
    int stride = (int) Math.max(1, lead.hertz() / DRAWN_HERTZ);
    ObjectNode trace =
        JsonTrees.object()
            .put("lead", lead.name())
            .put("startMs", first * sampleMillis)
            .put("stepMs", stride * sampleMillis);
    ArrayNode drawn = trace.putArray("samples");
    for (int i = 0; i < samples.length; i += stride) {
      if (Double.isFinite(samples[i])) {
        drawn.add((float) samples[i]);
      } else {
        drawn.addNull();
      }
    }
    return trace;
  }

  private static long sampleAt(Lead lead, double millis) {
    return Math.max(0, Math.min(lead.size(), Math.round(millis * lead.hertz() / 1000)));
  }
}
