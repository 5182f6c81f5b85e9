package io.github.heatecg.core.internal.verdict;

import io.github.heatecg.api.Note;
import io.github.heatecg.api.RateClass;
import io.github.heatecg.api.Rhythm;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Puts a decision into words. Words decide nothing. */
public final class Reasons {
  private final Decision decision;
  private final Basis basis;
  private final double rate;
  private final String pulse;

  /** Prepares the words for a decision. */
  public Reasons(Decision decision, Basis basis) {
    this.decision = decision;
    this.basis = basis;
    long tenths = rateTenths(basis.beatsPerMinute());
    this.rate = tenths / 10.0;
    this.pulse = tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10) + " beats a minute";
  }

  /** Rounds to a whole rate, but not to a limit of its class: "the tachycardia of 100" is none. */
  private static long rateTenths(double perMinute) {
    long whole = Math.round(perMinute);
    if (whole == 0
        || RateClass.ofBeatsPerMinute((double) whole) == RateClass.ofBeatsPerMinute(perMinute)) {
      return 10 * whole;
    }
    long tenths = Math.round(10 * perMinute);
    return tenths != 10 * whole ? tenths : tenths + (perMinute < whole ? -1 : 1);
  }

  /** Returns why the rhythm was named, or why none was. */
  public Note reason(OptionalDouble cycleMillis, int prematureBeats) {
    Note note =
        switch (decision.rhythm()) {
          case ATRIAL_FLUTTER -> flutter(cycleMillis);
          case ATRIAL_FIBRILLATION ->
              either(
                  "FIBRILLATION",
                  "There are no P waves and no steady flutter waves behind the pulse of %s.",
                  "The pulse of %s is irregular, with too little order for a regular atrial rhythm.");
          case SINUS_RHYTHM ->
              either(
                  "SINUS",
                  "P waves precede the beats, at %s.",
                  basis.even()
                      ? "The pulse is even, at %s."
                      : "The pulse varies round %s as sinus rhythm does.");
          case PREMATURE_BEATS -> premature(prematureBeats);
          case OTHER_TACHYCARDIA ->
              note(
                  "OTHER_TACHYCARDIA",
                  "The tachycardia of %s shows neither sinus P waves nor flutter waves.");
          case AV_BLOCK ->
              either(
                  "AV_BLOCK",
                  "Not every P wave is followed by a beat, as in second- or third-degree AV block;"
                      + " the pulse is %s.",
                  "The pulse of %s drops beats as second-degree AV block does. Look for P waves"
                      + " that no beat follows.");
          case OTHER ->
              note(
                  "OTHER_RHYTHM",
                  "The rhythm of %s is unlike sinus rhythm, flutter and fibrillation. It may be"
                      + " paced, junctional, ventricular or multifocal.");
          case UNREADABLE -> unreadable(basis.waveform());
          case EVEN_TACHYCARDIA ->
              note(
                  "EVEN_TACHYCARDIA",
                  "An even pulse of %s may be flutter with a fixed block such as 2:1, sinus"
                      + " tachycardia or another regular tachycardia. "
                      + (basis.waveform()
                          ? "The waveform does not show"
                          : "RR intervals cannot tell")
                      + " which.");
          case UNDETERMINED -> undetermined();
        };
    return decision.rhythm() == Rhythm.UNREADABLE ? note : note.with("beatsPerMinute", rate);
  }

  /** Returns the reason for input that shows no heart's rhythm. */
  public static Note unreadable(boolean waveform) {
    return Note.of(
        "UNREADABLE",
        waveform
            ? "The signal is too noisy to show a rhythm, or is no ECG."
            : "The intervals are more like false and missed beats than any rhythm.");
  }

  /** Returns the rhythms as a phrase such as "flutter, fibrillation or sinus rhythm". */
  static String alternatives(List<Rhythm> rhythms) {
    List<String> names = rhythms.stream().map(Reasons::name).toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }

  private Note flutter(OptionalDouble cycleMillis) {
    if (cycleMillis.isPresent()) {
      long millis = Math.round(cycleMillis.getAsDouble());
      return note(
              "FLUTTER_CYCLE", "Flutter waves repeat every " + millis + " ms behind a pulse of %s.")
          .with("cycleLengthMs", millis);
    }
    return either(
        "FLUTTER",
        "There are no sinus P waves, and the pulse of %s and the atrial waves together favour a"
            + " regular atrial rhythm.",
        "The pulse of %s is irregular in the way that AV block makes a regular atrial rhythm.");
  }

  private Note premature(int count) {
    String beats = count == 0 ? "Beats come" : count == 1 ? "1 beat comes" : count + " beats come";
    Note note = note("PREMATURE_BEATS", beats + " early in an otherwise steady rhythm of %s.");
    return count == 0 ? note : note.with("beats", count);
  }

  private Note undetermined() {
    if (!basis.waveform() && basis.isTooShort()) {
      int count = basis.intervalCount();
      return Note.of("TOO_FEW_INTERVALS", count + " intervals are too few to name this rhythm.")
          .with("intervals", count);
    }
    String choice = " may be " + alternatives(decision.remaining());
    return either(
            "UNSETTLED",
            "The rhythm of %s" + choice + "; the waveform does not settle it.",
            "The pulse of %s" + choice + ". A longer strip or the waveform may settle it.")
        .with(
            "rhythms",
            decision.remaining().stream().map(Rhythm::name).collect(Collectors.joining(" ")));
  }

  private Note either(String code, String ofWaveform, String ofPulse) {
    return basis.waveform()
        ? note(code + "_BY_WAVEFORM", ofWaveform)
        : note(code + "_BY_PULSE", ofPulse);
  }

  private Note note(String code, String sentence) {
    return Note.of(code, sentence.replace("%s", pulse));
  }

  private static String name(Rhythm rhythm) {
    return switch (rhythm) {
      case ATRIAL_FLUTTER -> "flutter";
      case ATRIAL_FIBRILLATION -> "fibrillation";
      case SINUS_RHYTHM -> "sinus rhythm";
      case PREMATURE_BEATS -> "sinus rhythm with premature beats";
      case OTHER_TACHYCARDIA, EVEN_TACHYCARDIA -> "another regular tachycardia";
      case AV_BLOCK -> "AV block";
      case UNREADABLE -> "artefact";
      case OTHER, UNDETERMINED -> "another rhythm";
    };
  }
}
