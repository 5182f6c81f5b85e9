package io.github.heatecg.core.internal.verdict;

import static io.github.heatecg.api.Rhythm.ATRIAL_FLUTTER;
import static io.github.heatecg.api.Rhythm.OTHER_TACHYCARDIA;
import static io.github.heatecg.api.Rhythm.PREMATURE_BEATS;
import static io.github.heatecg.api.Rhythm.SINUS_RHYTHM;

import io.github.heatecg.api.Rhythm;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The one decision rule. The likeliest kind of rhythm is named if it is probable enough and the
 * input can show it. Sinus rhythm with and without premature beats are one kind, and the likelier
 * is named. Flutter and fibrillation are one kind too, and their odds must then decide between
 * them.
 *
 * @param rhythm the answer
 * @param probability that of the named rhythm, or the total of those that remain
 * @param remaining the rhythms that the input cannot tell apart; empty if one is named
 */
public record Decision(Rhythm rhythm, double probability, List<Rhythm> remaining) {
  /** A kind of rhythm is named from this probability up. */
  public static final double NAMED = 0.5;

  /** An answer that stands on ruling out the likelier causes needs this probability. */
  private static final double BY_EXCLUSION = 0.75;

  /** Flutter is named from these log odds against fibrillation up. */
  private static final double FLUTTER_LOG_ODDS = 0.45;

  /** Waves can look like flutter in a tachycardia or a tremor: it needs these odds on all else. */
  private static final double FLUTTER_OVER_OTHERS = 2;

  /** Fibrillation is the commoner, so where the waves were read, even odds are enough for it. */
  private static final double FIBRILLATION_LOG_ODDS = 0;

  /** Without them it is only a lack of order, which much flutter shares: it needs 5 to 2. */
  private static final double FIBRILLATION_LOG_ODDS_BY_PULSE = -0.9;

  /** Artefacts pass for flutter or fibrillation, so neither is named if they are this probable. */
  private static final double MAY_BE_ARTEFACT = 0.3;

  /** An undecided answer lists the rhythms of at least this probability, and two at the least. */
  private static final double REMAINING = 0.1;

  /** Flutter comes first, since it is the one that is missed. */
  private static final List<Rhythm> EVEN_TACHYCARDIAS =
      List.of(ATRIAL_FLUTTER, SINUS_RHYTHM, OTHER_TACHYCARDIA);

  /** Decides. */
  public static Decision of(Probabilities probabilities, Basis basis) {
    Probabilities grouped =
        probabilities.shared(
            SINUS_RHYTHM,
            probabilities.of(SINUS_RHYTHM) >= probabilities.of(PREMATURE_BEATS) ? 1 : 0,
            PREMATURE_BEATS);
    List<Rhythm> ranked =
        Likelihoods.RHYTHMS.stream()
            .sorted(Comparator.comparingDouble(rhythm -> -grouped.of(rhythm)))
            .toList();
    Optional<Rhythm> named =
        probabilities.ofArrhythmia() >= NAMED
            ? flutterOrFibrillation(probabilities, basis)
            : Optional.of(ranked.get(0))
                .filter(
                    best -> grouped.of(best) >= (best == OTHER_TACHYCARDIA ? BY_EXCLUSION : NAMED));
    if (named.filter(ranked.get(0)::equals).filter(basis::canShow).isPresent()) {
      return new Decision(named.get(), grouped.of(named.get()), List.of());
    }
    if (basis.isEvenTachycardia()
        && (!basis.waveform() || total(probabilities, EVEN_TACHYCARDIAS) >= BY_EXCLUSION)) {
      return new Decision(
          Rhythm.EVEN_TACHYCARDIA, total(probabilities, EVEN_TACHYCARDIAS), EVEN_TACHYCARDIAS);
    }
    int count = (int) ranked.stream().filter(rhythm -> grouped.of(rhythm) >= REMAINING).count();
    List<Rhythm> remaining = List.copyOf(ranked.subList(0, Math.max(2, count)));
    return new Decision(Rhythm.UNDETERMINED, total(grouped, remaining), remaining);
  }

  private static Optional<Rhythm> flutterOrFibrillation(Probabilities probabilities, Basis basis) {
    if (probabilities.of(Rhythm.UNREADABLE) >= MAY_BE_ARTEFACT) {
      return Optional.empty();
    }
    double logOdds = probabilities.flutterLogOdds();
    double others = 1 - probabilities.ofArrhythmia();
    if (logOdds >= FLUTTER_LOG_ODDS
        && (!basis.waveform()
            || probabilities.of(ATRIAL_FLUTTER) >= FLUTTER_OVER_OTHERS * others)) {
      return Optional.of(ATRIAL_FLUTTER);
    }
    double limit = basis.waveform() ? FIBRILLATION_LOG_ODDS : FIBRILLATION_LOG_ODDS_BY_PULSE;
    return logOdds < limit ? Optional.of(Rhythm.ATRIAL_FIBRILLATION) : Optional.empty();
  }

  private static double total(Probabilities probabilities, List<Rhythm> rhythms) {
    return Math.min(1, rhythms.stream().mapToDouble(probabilities::of).sum());
  }
}
