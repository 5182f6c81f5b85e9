package io.github.heatecg.core.internal.monitor;

import static io.github.heatecg.api.Rhythm.ATRIAL_FIBRILLATION;
import static io.github.heatecg.api.Rhythm.ATRIAL_FLUTTER;
import static io.github.heatecg.api.Rhythm.EVEN_TACHYCARDIA;
import static io.github.heatecg.api.Rhythm.PREMATURE_BEATS;
import static io.github.heatecg.api.Rhythm.SINUS_RHYTHM;

import io.github.heatecg.api.Episode;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.core.internal.rhythm.Judge;
import io.github.heatecg.core.internal.verdict.Basis;
import io.github.heatecg.core.internal.verdict.Decision;
import io.github.heatecg.core.internal.verdict.Likelihoods;
import io.github.heatecg.core.internal.verdict.Probabilities;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the probabilities of successive windows into episodes. Each other rhythm keeps a running
 * sum of its lead over the current one, which never falls below zero (Page's CUSUM test). When a
 * lead is long enough, that rhythm takes over from the moment its lead began.
 */
public final class EpisodeTracker {
  static final Note TOO_BRIEF =
      Note.of("TOO_BRIEF", "This stretch is too brief to settle its rhythm.");

  /** The lead, in log probability, that ends an episode. No two windows can supply it. */
  private static final double DECISIVE_LEAD = 8;

  /** Windows of beats overlap by half, so each brings little more than half that is new. */
  private static final double PULSE_WINDOW_WEIGHT = 0.6;

  /** No window rules out a rhythm below this, so that one artefact cannot end an episode. */
  private static final double LEAST_PROBABILITY = 0.02;

  /** Premature beats come and go, so a window gives either kind of sinus rhythm this share. */
  private static final double LEAST_SINUS_SHARE = 0.27;

  /** How long sinus rhythm is remembered, through noise or a burst of premature beats. */
  private static final double MEMORY_MILLIS = 120_000;

  /** The sinus node slows by no more than this factor in a window; missed beats do. */
  private static final double SLOWING = 0.97;

  /** The log odds that name a stretch too brief to be settled. */
  private static final double BRIEF_SUPPORT = 2;

  /**
   * A patient's windows are much alike, so the least leaning to flutter or fibrillation adds up
   * over hours. Both pay this much log likelihood in each tile of a waveform.
   */
  private static final double WAVEFORM_HANDICAP = 1.4;

  /** The same for each window of uneven beats. */
  private static final double PULSE_HANDICAP = 1;

  /** In such a window flutter pays this besides, as it is the rarer. */
  private static final double FLUTTER_HANDICAP = 0.4;

  private static final Likelihoods ARRHYTHMIAS = Likelihoods.ofLogs(1, 1, 0, 0, 0, 0, 0, 0);

  /** An unsettled start of no more windows than this goes to the rhythm that follows it. */
  private static final int STRAY_WINDOWS = 3;

  /** A rival: its lead, its windows, and the open episode as it stood when the lead began. */
  private static final class Lead {
    double size;
    final Tally own;
    final Tally before;

    Lead(Tally own, Tally before) {
      this.own = own;
      this.before = before;
    }
  }

  private final Judge judge;
  private final Consumer<Episode> listener;
  private final Map<Rhythm, Lead> leads = new EnumMap<>(Rhythm.class);
  private @Nullable Tally open;

  /**
   * The log odds that the first rhythm after a gap has gathered; infinite once that is decisive.
   */
  private double support;

  private double sinusBeatsPerMinute = Double.NaN;
  private double sinusMillis = Double.NaN;

  /** Starts with no episode open. */
  public EpisodeTracker(Judge judge, Consumer<Episode> listener) {
    this.judge = judge;
    this.listener = listener;
  }

  /** Returns the rhythm of the open episode. */
  public Optional<Rhythm> current() {
    return Optional.ofNullable(open).map(tally -> tally.rhythm);
  }

  /** Adds the next window. */
  public void add(Moment moment) {
    boolean remembered = moment.fromMillis() - sinusMillis < MEMORY_MILLIS;
    Onset onset =
        remembered ? Onset.of(moment.basis().beatsPerMinute(), sinusBeatsPerMinute) : Onset.UNKNOWN;
    if (onset == Onset.UNKNOWN
        && moment.basis().isEvenTachycardia()
        && current().filter(EpisodeTracker::isArrhythmia).isPresent()) {
      onset = Onset.OUT_OF_ARRHYTHMIA;
    }
    Probabilities probabilities = probabilities(moment, onset);
    // A window that straddles a leap has neither rate, and would make the leap look gradual.
    boolean straddles = remembered && onset != Onset.GRADUAL && !moment.basis().even();
    if (probabilities.ofSinus() >= Decision.NAMED && !straddles) {
      sinusBeatsPerMinute =
          Math.max(moment.basis().beatsPerMinute(), remembered ? SLOWING * sinusBeatsPerMinute : 0);
      sinusMillis = moment.fromMillis();
    }
    Map<Rhythm, Double> claims = claims(probabilities, moment.basis(), onset);
    Tally current = open != null ? open : tally(strongest(claims, moment.basis()), moment);
    open = current;
    double defence = log(claims, current.rhythm, moment.basis());
    double weight = moment.basis().waveform() ? 1 : PULSE_WINDOW_WEIGHT;
    support +=
        weight
            * StrictMath.log(
                (LEAST_PROBABILITY + ofKind(claims, current.rhythm))
                    / (LEAST_PROBABILITY + 1 - ofKind(claims, current.rhythm)));
    support = support > DECISIVE_LEAD / 2 ? Double.POSITIVE_INFINITY : support;
    for (Rhythm rival : claims.keySet()) {
      double gain = weight * (log(claims, rival, moment.basis()) - defence);
      if (gain > 0 && !leads.containsKey(rival)) {
        leads.put(rival, new Lead(tally(rival, moment), current.copy()));
      }
      Lead lead = leads.get(rival);
      if (lead != null) {
        lead.size += gain;
        lead.own.add(moment, onset, confidence(claims, rival));
      }
    }
    leads.values().removeIf(lead -> lead.size <= 0);
    current.add(moment, onset, confidence(claims, current.rhythm));
    leads.values().stream()
        .filter(lead -> lead.size > DECISIVE_LEAD)
        .max(Comparator.comparingDouble(lead -> lead.size))
        .ifPresent(this::change);
  }

  /** Ends the open episode, if there is one. */
  public void close(double endMillis) {
    Tally ended = open;
    boolean supported = support >= BRIEF_SUPPORT;
    open = null;
    support = 0;
    leads.clear();
    if (ended != null && endMillis > ended.sinceMillis) {

      listener.accept(episode(ended, supported, endMillis));
    }
  }

  /** Reports beats that are too few to judge, after the open episode has been closed. */
  public void addBrief(double fromMillis, double toMillis) {
    listener.accept(
        Episode.ofRhythmMillis(fromMillis, toMillis, Rhythm.UNDETERMINED)
            .withNotes(List.of(TOO_BRIEF)));
  }

  /** Forgets how the rhythm came about. */
  public void forget() {
    sinusMillis = Double.NaN;
  }

  private Probabilities probabilities(Moment moment, Onset onset) {
    Likelihoods beyondWindow =
        moment.basis().waveform()
            ? ARRHYTHMIAS.times(-WAVEFORM_HANDICAP)
            : moment.basis().even() ? onset.likelihoods() : ARRHYTHMIAS.times(-PULSE_HANDICAP);
    Likelihoods evidence = moment.likelihoods().and(beyondWindow);
    Probabilities window = judge.prior().given(evidence);
    double plain = window.of(SINUS_RHYTHM) / window.ofSinus();
    return window.shared(
        SINUS_RHYTHM, LEAST_SINUS_SHARE + (1 - 2 * LEAST_SINUS_SHARE) * plain, PREMATURE_BEATS);
  }

  /**
   * Returns the probability with which each rhythm claims a window. A rhythm that such a window
   * cannot show may go on in it, and flutter may begin abruptly or out of fibrillation. Otherwise
   * its share goes to the even tachycardia that the window does show, or to nobody.
   */
  private Map<Rhythm, Double> claims(Probabilities probabilities, Basis basis, Onset onset) {
    Rhythm current = current().orElse(Rhythm.UNDETERMINED);
    Map<Rhythm, Double> claims = new EnumMap<>(Rhythm.class);
    claims.put(EVEN_TACHYCARDIA, 0.0);
    for (Rhythm rhythm : Likelihoods.RHYTHMS) {
      boolean stands =
          basis.canShow(rhythm)
              || rhythm == current
              || (isSinus(rhythm) && (isSinus(current) || onset == Onset.GRADUAL))
              || (rhythm == ATRIAL_FLUTTER && (isArrhythmia(current) || onset == Onset.ABRUPT));
      claims.put(rhythm, stands ? probabilities.of(rhythm) : 0);
      if (!stands && basis.isEvenTachycardia()) {
        claims.merge(EVEN_TACHYCARDIA, probabilities.of(rhythm), Double::sum);
      }
    }
    return claims;
  }

  private void change(Lead lead) {
    Tally ended = lead.before;
    boolean settled = isSettled();
    boolean endedStands =
        (settled || ended.windows() > STRAY_WINDOWS) && lead.own.sinceMillis > ended.sinceMillis;
    if (!endedStands) {
      lead.own.sinceMillis = ended.sinceMillis;
    }
    open = lead.own;
    support = Double.POSITIVE_INFINITY;
    leads.clear();
    if (endedStands) {
      listener.accept(episode(ended, settled, lead.own.sinceMillis));
    }
  }

  /** Only sinus rhythm, which raises no alarm, is named for being the likelier. */
  private static Episode episode(Tally ended, boolean supported, double endMillis) {
    boolean named = supported || (isSinus(ended.rhythm) && ended.confidence() >= Decision.NAMED);
    return ended.episode(named ? ended.rhythm : Rhythm.UNDETERMINED, endMillis);
  }

  private boolean isSettled() {
    return support == Double.POSITIVE_INFINITY;
  }

  private Tally tally(Rhythm rhythm, Moment since) {
    return new Tally(rhythm, since.fromMillis(), judge.cyclePrior());
  }

  private static Rhythm strongest(Map<Rhythm, Double> claims, Basis basis) {
    return claims.keySet().stream()
        .max(Comparator.comparingDouble(rhythm -> log(claims, rhythm, basis)))
        .orElseThrow();
  }

  private static double ofKind(Map<Rhythm, Double> claims, Rhythm rhythm) {
    return isArrhythmia(rhythm)
        ? claims.getOrDefault(ATRIAL_FLUTTER, 0.0) + claims.getOrDefault(ATRIAL_FIBRILLATION, 0.0)
        : confidence(claims, rhythm);
  }

  /** As in a strip, sinus rhythm with and without premature beats count together. */
  private static double confidence(Map<Rhythm, Double> claims, Rhythm rhythm) {
    return isSinus(rhythm)
        ? claims.getOrDefault(SINUS_RHYTHM, 0.0) + claims.getOrDefault(PREMATURE_BEATS, 0.0)
        : claims.getOrDefault(rhythm, 0.0);
  }

  private static double log(Map<Rhythm, Double> claims, Rhythm rhythm, Basis basis) {
    double handicap =
        rhythm == ATRIAL_FLUTTER && !basis.waveform() && !basis.even() ? FLUTTER_HANDICAP : 0;
    return StrictMath.log(LEAST_PROBABILITY + claims.getOrDefault(rhythm, 0.0)) - handicap;
  }

  private static boolean isSinus(Rhythm rhythm) {
    return rhythm == SINUS_RHYTHM || rhythm == PREMATURE_BEATS;
  }

  private static boolean isArrhythmia(Rhythm rhythm) {
    return rhythm == ATRIAL_FLUTTER || rhythm == ATRIAL_FIBRILLATION;
  }
}
