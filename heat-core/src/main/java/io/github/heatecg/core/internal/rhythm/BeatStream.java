package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.api.Episode;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.internal.evidence.FlutterEvidence;
import io.github.heatecg.core.internal.evidence.LogOdds;
import io.github.heatecg.core.internal.evidence.TriageEvidence;
import io.github.heatecg.core.internal.evidence.Window;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Slides a window over a stream of beats and reports episodes. Windows overlap by half, and each
 * speaks for the beats in its middle.
 */
public final class BeatStream {
  private static final int HOP_INTERVALS = Window.USUAL_SIZE / 2;

  /** No window counts for more than these log odds, so that one artefact cannot end an episode. */
  private static final double MAX_LOG_ODDS = 4;

  /** Below this triage score a window is plainly sinus, and flutter is not worth weighing. */
  private static final double PLAINLY_SINUS = -1;

  /** The log odds that a window belongs to an episode of premature beats, if it has one. */
  private static final double PREMATURE_LOG_ODDS = 1;

  private final Judge judge;
  private final double timingUncertaintyMillis;
  private final Consumer<Episode> listener;
  private final Hysteresis hysteresis;
  private final double[] beatTimes = new double[Window.USUAL_SIZE + 1];
  private int beats;

  /** A bit for each of the beats that is known to be ventricular. */
  private long ventricular;

  private Triage triage;

  /** Whether a window of the current run has been judged. */
  private boolean running;

  /** Whether the flutter evidence is from the window just before, and may serve again. */
  private boolean flutterIsFresh;

  private double flutterLogOdds;
  private double[] cyclePosterior;

  /** Creates a stream with no beats yet. */
  public BeatStream(Judge judge, double timingUncertaintyMillis, Consumer<Episode> listener) {
    this.judge = judge;
    this.timingUncertaintyMillis = timingUncertaintyMillis;
    this.listener = listener;
    this.triage = new Triage(judge);
    this.hysteresis = new Hysteresis(judge.cyclePrior(), listener);
    this.cyclePosterior = new double[judge.cyclePrior().gridSize()];
  }

  /** Returns the rhythm of the open episode. */
  public Optional<Verdict> current() {
    return hysteresis.current();
  }

  /** Adds a beat that is later than all before it. */
  public void addBeat(double timeMillis, boolean isVentricular) {
    if (beats > 0) {
      double interval = timeMillis - beatTimes[beats - 1];
      if (interval < RrSequence.MIN_INTERVAL_MILLIS) {
        return;
      }
      if (interval > RrSequence.MAX_INTERVAL_MILLIS) {
        endRun();
      }
    }
    ventricular |= (isVentricular ? 1L : 0L) << beats;
    beatTimes[beats++] = timeMillis;
    if (beats == beatTimes.length) {
      judgeWindow();
      beats -= HOP_INTERVALS;
      ventricular >>= HOP_INTERVALS;
      System.arraycopy(beatTimes, HOP_INTERVALS, beatTimes, 0, beats);
    }
  }

  /** Ends the run of beats, and its open episode, at the last beat. */
  public void endRun() {
    if (!running && beats > Judge.ENOUGH_INTERVALS) {
      judgeWindow();
    }
    boolean judged = running;
    int last = beats - 1;
    beats = 0;
    ventricular = 0;
    running = false;
    flutterIsFresh = false;
    if (judged) {
      hysteresis.close(beatTimes[last]);
    } else if (last > 0) {
      listener.accept(Episode.ofMillis(beatTimes[0], beatTimes[last], Verdict.INDETERMINATE));
    }
  }

  /** Ends the run, and forgets how the rhythm came about. */
  public void endRecording() {
    endRun();
    triage = new Triage(judge);
  }

  private void judgeWindow() {
    Window window =
        new Window(
            RrSequence.ofBeatTimesMillis(Arrays.copyOf(beatTimes, beats))
                .withTimingUncertaintyMillis(timingUncertaintyMillis));
    TriageEvidence evidence = judge.triage().weigh(window);
    boolean hasPrematureBeats = evidence.prematureIntervals() != 0;
    Optional<TriageEvidence> beneath =
        evidence.score(judge.parameters()) < PLAINLY_SINUS
            ? Optional.empty()
            : VentricularBeats.rhythmBeneath(window, ventricular).map(judge.triage()::weigh);
    if (beneath.isPresent() && beneath.get().sinus() > evidence.sinus()) {
      evidence = beneath.get();
      hasPrematureBeats = true;
    }
    double arrhythmia = triage.score(window, evidence);
    weighFlutter(window, arrhythmia);
    double premature = hasPrematureBeats ? PREMATURE_LOG_ODDS : -PREMATURE_LOG_ODDS;

    Map<Verdict, Double> logProbabilities = new EnumMap<>(Verdict.class);
    logProbabilities.put(Verdict.ATRIAL_FLUTTER, logOfBoth(arrhythmia, flutterLogOdds));
    logProbabilities.put(Verdict.ATRIAL_FIBRILLATION, logOfBoth(arrhythmia, -flutterLogOdds));
    logProbabilities.put(Verdict.PREMATURE_BEATS, logOfBoth(-arrhythmia, premature));
    logProbabilities.put(Verdict.REGULAR, logOfBoth(-arrhythmia, -premature));
    double fromMillis = beatTimes[running ? HOP_INTERVALS / 2 : 0];
    running = true;
    hysteresis.add(fromMillis, logProbabilities, cyclePosterior);
  }

  /** Weighs flutter, the costly part, in every second window at most: each beat is seen once. */
  private void weighFlutter(Window window, double arrhythmia) {
    if (flutterIsFresh) {
      flutterIsFresh = false;
    } else if (arrhythmia < PLAINLY_SINUS) {
      flutterLogOdds = 0;
    } else {
      FlutterEvidence evidence = judge.flutter().weigh(window, judge.cyclePrior());
      flutterLogOdds = judge.flutterLogOdds(evidence.score(judge.parameters()));
      cyclePosterior = evidence.cyclePosterior();
      flutterIsFresh = true;
    }
  }

  /** Returns the log probability of two independent things, given their log odds. */
  private static double logOfBoth(double first, double second) {
    return logProbability(first) + logProbability(second);
  }

  private static double logProbability(double logOdds) {
    return -LogOdds.sum(0, -Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, logOdds)));
  }
}
