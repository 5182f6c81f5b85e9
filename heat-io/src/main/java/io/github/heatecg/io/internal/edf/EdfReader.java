package io.github.heatecg.io.internal.edf;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.Annotation;
import io.github.heatecg.io.internal.AnnotatedBeats;
import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.EcgBuilder;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.PackedSamples;
import io.github.heatecg.io.internal.Splice;
import io.github.heatecg.io.internal.edf.EdfHeader.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads EDF, EDF+, BDF and BDF+ files. */
public final class EdfReader {
  /** The version and a first block without a line break: the version alone could start a table. */
  private static final Pattern START =
      Pattern.compile("0[ \\x00]{7}[^\\r\\n]{228}[-+.,\\w \\x00]{20}|\u00FFBIOSEMI");

  /** Start times are rounded, so a record this near to its expected start follows without a gap. */
  private static final double SEAMLESS_SECONDS = 0.002;

  /** Data records that follow each other without a gap. */
  private record Run(long firstRecord, double startSeconds) {}

  private final Content content;
  private final EdfHeader header;
  private final EcgBuilder ecg = new EcgBuilder();

  /** Reads the header. */
  public EdfReader(Content content) {
    this.content = content.loadedIfSmall();
    this.header = EdfHeader.parse(this.content);
  }

  /** Returns whether a file that starts with these bytes is EDF or BDF. */
  public static boolean recognizes(String head) {
    return START.matcher(head).lookingAt();
  }

  /** Returns the annotations. */
  public List<Annotation> annotations() {
    return new EdfAnnotations(content, header).all();
  }

  /** Returns the signals, or in a file of annotations alone the beats that they mark. */
  public Recording read() {
    String format = header.sampleBytes() == 2 ? "EDF file" : "BDF file";
    List<Signal> signals =
        header.signals().stream()
            .filter(signal -> !signal.holdsAnnotations() && signal.samplesPerRecord() > 0)
            .toList();
    if (signals.isEmpty()) {
      Beats beats = AnnotatedBeats.of(annotations());
      if (beats.size() == 0) {
        throw new InputException(
            "the " + format + " holds only annotations: no signal and no beats");
      }
      return Recording.of(beats)
          .withDescription(format + " of annotated beats")
          .plusWarnings(header.warnings());
    }
    header.warnings().forEach(ecg::warn);
    Limits.requireHertz(signals.get(0).samplesPerRecord() / header.recordSeconds());
    List<Run> runs =
        header.discontinuous() && header.records() > 0
            ? runs(signals.size())
            : List.of(new Run(0, 0));
    for (Signal signal : signals) {
      double hertz = Limits.requireHertz(signal.samplesPerRecord() / header.recordSeconds());
      Splice lead = spread(signal, hertz, runs);
      ecg.add(signal.label(), signal.unit(), hertz, lead.size(), lead);
    }
    return ecg.build(format);
  }

  private List<Run> runs(int signals) {
    EdfAnnotations annotations = new EdfAnnotations(content, header);
    double origin = annotations.startSeconds(0);
    List<Run> runs = new ArrayList<>(List.of(new Run(0, 0)));
    double gapSeconds = 0;
    for (long record = 1; record < header.records(); record++) {
      Run run = runs.get(runs.size() - 1);
      double start = annotations.startSeconds(record) - origin;
      double gap =
          start
              - run.startSeconds()
              - (double) (record - run.firstRecord()) * header.recordSeconds();
      if (gap < -header.recordSeconds() / 2) {
        throw new InputException(
            "data record " + (record + 1) + " of the EDF+ file starts before the last one ends");
      }
      if (gap > SEAMLESS_SECONDS) {
        runs.add(new Run(record, start));
        gapSeconds += gap;
        Limits.requireGaps((long) runs.size() * signals);
      }
    }
    Limits.requireSeconds(gapSeconds);
    Limits.requireGapSamples(
        gapSeconds / header.recordSeconds() * (double) header.recordBytes() / header.sampleBytes());
    if (runs.size() > 1) {
      ecg.warn(Splice.gapWarning(runs.size() - 1, gapSeconds));
    }
    return runs;
  }

  private Splice spread(Signal signal, double hertz, List<Run> runs) {
    Lead.Source stored =
        new PackedSamples(
            content,
            signal.position(),
            header.recordBytes(),
            signal.samplesPerRecord(),
            new PackedSamples.Coding(header.sampleBytes(), true, false),
            new PackedSamples.Scale(signal.step(), signal.offset(), Double.NaN));
    List<Splice.Piece> pieces = new ArrayList<>();
    long end = 0;
    for (int i = 0; i < runs.size(); i++) {
      long first = runs.get(i).firstRecord();
      long records =
          (i + 1 < runs.size() ? runs.get(i + 1).firstRecord() : header.records()) - first;
      long start = Math.max(end, Math.round(runs.get(i).startSeconds() * hertz));
      end = start + records * signal.samplesPerRecord();
      pieces.add(new Splice.Piece(start, end - start, stored, first * signal.samplesPerRecord()));
    }
    return new Splice(pieces);
  }
}
