package io.github.heatecg.report;

import static io.github.heatecg.report.JsonWriter.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.CycleLengthPosterior;
import io.github.heatecg.api.Episode;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Ladder;
import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.eval.EpisodeScores;
import io.github.heatecg.eval.Study;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Results as JSON: indented ASCII with no final line break. Times are milliseconds on the
 * recording's axis, rounded to a microsecond; other numbers keep all their digits. A key with no
 * value is there, and null.
 *
 * <p>Every document has a {@code formatVersion}. Within one version keys may be added, but none is
 * removed or changes its meaning.
 */
public final class Json {
  static final int FORMAT_VERSION = 1;

  private static final int MAX_FILE_BYTES = 64 << 20;
  private static final int MILLISECOND_DECIMALS = 3;

  private Json() {}

  /** Returns everything in an analysis, but for the samples of its waveform. */
  public static String of(Analysis analysis) {
    Map<String, @Nullable Object> json = document();
    json.put("method", analysis.method());
    json.put("verdict", analysis.verdict());
    json.put("verdictLabel", analysis.verdict().label());
    json.put("rhythm", analysis.rhythm());
    json.put("rhythmLabel", analysis.rhythmLabel());
    json.put("rhythmProbabilities", analysis.rhythmProbabilities());
    json.put("remainingRhythms", analysis.remainingRhythms());
    json.put("reason", analysis.reason());
    json.put("reasonNote", note(analysis.reasonNote()));
    json.put("score", analysis.score());
    json.put("flutterProbability", analysis.flutterProbability());
    json.put("beatsPerMinute", analysis.intervals().beatsPerMinute());
    json.put("rateClass", analysis.rateClass());
    json.put("findings", analysis.findings());
    json.put("warnings", analysis.warnings());
    json.put("warningNotes", analysis.warningNotes().stream().map(Json::note).toList());
    json.put("measurements", analysis.measurements());
    json.put("rrMs", millis(analysis.intervals().intervalsMillis()));
    json.put("beatTimesMs", millis(analysis.intervals().beatTimesMillis()));
    json.put("timingUncertaintyMs", millis(analysis.intervals().timingUncertaintyMillis()));
    json.put("prematureBeats", Arrays.stream(analysis.prematureBeats()).boxed().toList());
    boolean accepted = analysis.verdict() == Verdict.ATRIAL_FLUTTER;
    json.put("fit", analysis.fit().map(fit -> fit(fit, accepted)).orElse(null));
    json.put(
        "cycleLengthPosterior", analysis.cycleLengthPosterior().map(Json::posterior).orElse(null));
    json.put("recording", recording(analysis.recording()));
    return JsonWriter.print(json);
  }

  /** Returns the episodes of a long recording, and the share of each rhythm. */
  public static String of(Timeline timeline) {
    return JsonWriter.print(timeline(timeline));
  }

  static Map<String, @Nullable Object> timeline(Timeline timeline) {
    Map<String, Double> burden = new LinkedHashMap<>();
    for (Verdict verdict : Verdict.values()) {
      burden.put(verdict.name(), timeline.burden(verdict));
    }
    Map<String, @Nullable Object> json = document();
    json.put("durationMs", millis(timeline.durationMillis()));
    json.put("burden", burden);
    json.put("rhythmBurden", rhythmBurden(timeline));
    json.put("episodes", timeline.episodes().stream().map(Json::episode).toList());
    return json;
  }

  static Map<Rhythm, Double> rhythmBurden(Timeline timeline) {
    Map<Rhythm, Double> burden = new EnumMap<>(Rhythm.class);
    for (Rhythm rhythm : EnumSet.complementOf(EnumSet.of(Rhythm.UNREADABLE))) {
      burden.put(rhythm, timeline.rhythmBurden(rhythm));
    }
    return burden;
  }

  /**
   * Returns every figure of a study. One that is undefined or infinite is null.
   *
   * <p>The top level has {@code formatVersion}, the counts {@code strips}, {@code flutterPatients}
   * and {@code fibrillationPatients}, {@code leftOut} (a count for each other label), {@code
   * confidence}, {@code aucIntervalMethod}, {@code cutoffRule}, {@code warnings}, {@code
   * warningNotes}, {@code methods} and {@code confusion}. A key marked * has a companion such as
   * {@code aucInterval}, with {@code [lower, upper]}.
   *
   * <p>{@code methods} is empty without both flutter and fibrillation. Each element has:
   *
   * <ul>
   *   <li>{@code method}, the counts, and {@code refused};
   *   <li>{@code auc}* within sources, {@code pooledAuc} across them, and the greatest {@code
   *       youdenIndex};
   *   <li>{@code cutoff}, at or above which a score is called flutter, and there {@code
   *       sensitivity}*, {@code specificity}*, {@code accuracy}*, {@code positivePredictiveValue}*
   *       and {@code negativePredictiveValue}*, the last three at the table's own prevalence;
   *   <li>{@code comparison}, with {@code against}, {@code aucDifference}* and {@code pValue}, or
   *       null for the first method;
   *   <li>{@code brierScore} and {@code reliability}, whose bins have {@code lower}, {@code upper},
   *       {@code strips}, {@code meanProbability} and {@code flutterShare};
   *   <li>{@code verdicts}, the share of each verdict for {@code flutter} and for {@code
   *       fibrillation};
   *   <li>{@code irregular}, all of the above for irregular strips, or null unless they have both
   *       labels;
   *   <li>{@code sweep}, for each length its {@code intervals}, {@code auc}*, {@code youdenIndex}
   *       and counts, and the same under {@code irregular}.
   * </ul>
   *
   * <p>Each element of {@code confusion} has:
   *
   * <ul>
   *   <li>{@code method};
   *   <li>{@code labels}, each with {@code label}, {@code rhythm}, {@code prevalence}, {@code
   *       strips}, {@code patients}, the share of each answer in {@code verdicts} and {@code
   *       rhythms}, and {@code refusedShare};
   *   <li>{@code verdicts} and {@code rhythms}, by answer, with {@code prevalence}, {@code
   *       sensitivity}*, {@code specificity}*, {@code positivePredictiveValue}* and {@code
   *       negativePredictiveValue}*.
   * </ul>
   */
  public static String of(Study study) {
    return JsonWriter.print(new StudyJson(study).tree());
  }

  /**
   * Returns the scores of episodes: for each rhythm, those of each record, pooled and averaged.
   *
   * <p>The keys are {@code formatVersion} and {@code comparisons}, each with {@code rhythmLabel},
   * {@code gross}, {@code average} and {@code records}. Shares are from 0 to 1, or null.
   */
  public static String ofEpisodeScores(List<EpisodeScores> scores) {
    return EpisodeScoresJson.of(scores);
  }

  /**
   * Loads an analysis that this or an earlier release stored. It equals the one that was stored,
   * and can be drawn, though without its waveform.
   *
   * <p>Labels, rates and residuals are worked out again from the stored times, so their last digits
   * may differ. Unknown keys are passed over, but a rhythm that only a later release knows is an
   * error.
   *
   * @throws InputException naming the place, if this is not the JSON of an analysis
   */
  public static Analysis readAnalysis(String json) {
    return JsonValue.load(json.getBytes(UTF_8), StoredResults::analysis);
  }

  /** Loads an analysis as {@link #readAnalysis(String)} does, from a file of up to 64 MB. */
  public static Analysis readAnalysis(Path file) throws IOException {
    return JsonValue.load(bytes(file), StoredResults::analysis);
  }

  /**
   * Loads a timeline that this or an earlier release stored. It equals the one that was stored.
   *
   * @throws InputException naming the place, if this is not the JSON of a timeline
   */
  public static Timeline readTimeline(String json) {
    return JsonValue.load(json.getBytes(UTF_8), StoredResults::timeline);
  }

  /** Loads a timeline as {@link #readTimeline(String)} does, from a file of up to 64 MB. */
  public static Timeline readTimeline(Path file) throws IOException {
    return JsonValue.load(bytes(file), StoredResults::timeline);
  }

  private static byte[] bytes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] document = in.readNBytes(MAX_FILE_BYTES + 1);
      if (document.length > MAX_FILE_BYTES) {
        throw new InputException("a stored result may have at most 64 MB");
      }
      return document;
    }
  }

  static Map<String, ?> note(Note note) {
    Map<String, Object> values = new LinkedHashMap<>(note.values());
    // A count is printed as 8, which a typed reader accepts for any number, and not as 8.0.
    values.replaceAll(
        (name, value) ->
            value instanceof Double number && number == number.intValue()
                ? (Object) number.intValue()
                : value);
    Map<String, @Nullable Object> json = object();
    json.put("code", note.code());
    json.put("text", note.text());
    json.put("values", values);
    return json;
  }

  private static Map<String, ?> fit(Fit fit, boolean accepted) {
    Map<String, @Nullable Object> json = object();
    json.put("accepted", accepted);
    json.put("cycleLengthMs", millis(fit.cycleLengthMillis()));
    json.put("blockType", fit.blockType().orElse(null));
    json.put("blockLabel", fit.blockLabel().orElse(null));
    json.put("rmseMs", millis(fit.rmseMillis()));
    json.put("provedOptimal", fit.isProvedOptimal());
    json.put("beatTimesMs", millis(fit.intervals().beatTimesMillis()));
    json.put("residualsMs", millis(fit.residualsMillis()));
    json.put("ectopicTimesMs", millis(fit.ectopicTimesMillis()));
    json.put("fromPWaves", fit.isFromPWaves());
    json.put("levels", fit.levels().stream().map(Json::level).toList());
    json.put("rivals", fit.rivals().stream().map(Json::rival).toList());
    json.put("ladder", ladder(fit.ladder()));
    return json;
  }

  private static Map<String, ?> level(BlockLevel level) {
    Map<String, @Nullable Object> json = object();
    json.put("kind", level.kind());
    json.put("delayMs", millis(level.delayMillis()));
    json.put("totalIncrementMs", millis(level.totalIncrementMillis()));
    json.put("ratios", level.ratios().stream().map(String::valueOf).toList());
    json.put("startPosition", level.startPosition());
    return json;
  }

  private static Map<String, ?> rival(Fit.Rival rival) {
    Map<String, @Nullable Object> json = object();
    json.put("cycleLengthMs", millis(rival.cycleLengthMillis()));
    json.put("blockType", rival.blockType());
    json.put("rmseMs", millis(rival.rmseMillis()));
    return json;
  }

  private static Map<String, ?> ladder(Ladder ladder) {
    Map<String, @Nullable Object> json = object();
    json.put("atrialTimesMs", millis(ladder.atrialTimesMillis()));
    json.put(
        "exitTimesMs",
        IntStream.range(0, ladder.levelCount())
            .mapToObj(level -> millis(ladder.exitTimesMillis(level)))
            .toList());
    json.put("ventricularTimesMs", millis(ladder.ventricularTimesMillis()));
    return json;
  }

  private static Map<String, ?> posterior(CycleLengthPosterior posterior) {
    Map<String, @Nullable Object> json = object();
    json.put("modeMs", millis(posterior.modeMillis()));
    json.put("cycleLengthsMs", millis(posterior.cycleLengthsMillis()));
    json.put("probabilities", Arrays.stream(posterior.probabilities()).boxed().toList());
    return json;
  }

  private static Map<String, ?> recording(Recording recording) {
    Beats beats = recording.beats().orElseThrow();
    Map<String, @Nullable Object> json = object();
    json.put("description", recording.description());
    json.put("beatTimesMs", millis(beats.timesMillis()));
    json.put(
        "ventricularBeats",
        IntStream.range(0, beats.size()).filter(beats::isVentricular).boxed().toList());
    json.put("gaps", beats.gaps().stream().map(Json::span).toList());
    json.put("leads", recording.leadNames());
    json.put(
        "measuredCycleLength", recording.measuredCycleLength().map(Json::measured).orElse(null));
    return json;
  }

  private static Map<String, ?> measured(MeasuredCycleLength cycleLength) {
    Map<String, @Nullable Object> json = object();
    json.put("cycleLengthMs", millis(cycleLength.millis()));
    json.put("uncertaintyMs", millis(cycleLength.uncertaintyMillis()));
    return json;
  }

  private static Map<String, ?> episode(Episode episode) {
    Map<String, @Nullable Object> json =
        span(new TimeSpan(episode.startMillis(), episode.endMillis()));
    json.put("verdict", episode.verdict());
    json.put("cycleLengthMs", millis(episode.cycleLengthMillis().orElse(Double.NaN)));
    json.put("rhythm", episode.rhythm());
    json.put("rhythmLabel", episode.rhythmLabel());
    json.put(
        "confidence", episode.confidence().isPresent() ? episode.confidence().getAsDouble() : null);
    json.put("notes", episode.notes().stream().map(Json::note).toList());
    return json;
  }

  static Map<String, @Nullable Object> span(TimeSpan span) {
    Map<String, @Nullable Object> json = object();
    json.put("startMs", millis(span.startMillis()));
    json.put("endMs", millis(span.endMillis()));
    return json;
  }

  private static Map<String, @Nullable Object> document() {
    Map<String, @Nullable Object> json = object();
    json.put("formatVersion", FORMAT_VERSION);
    return json;
  }

  private static List<?> millis(double[] times) {
    return Arrays.stream(times).mapToObj(Json::millis).toList();
  }

  static @Nullable BigDecimal millis(double time) {
    if (!Double.isFinite(time * 1000)) {
      return null;
    }
    // This is the rounding by which results are compared.
    return BigDecimal.valueOf(Math.rint(time * 1000))
        .movePointLeft(MILLISECOND_DECIMALS)
        .stripTrailingZeros();
  }
}
