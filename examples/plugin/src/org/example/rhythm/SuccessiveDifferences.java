package org.example.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;

/** A toy method, fitted to nothing: flutter is where many intervals repeat the one before. */
public final class SuccessiveDifferences implements Discriminator {
  private static final double REPEAT_MILLIS = 30;

  @Override
  public String name() {
    return "repeats";
  }

  @Override
  public Analysis analyze(Recording recording) {
    RrSequence rr = recording.intervals();
    if (rr.size() < 2) {
      throw new InputException("repeats needs at least 2 RR intervals");
    }
    int repeats = 0;
    for (int i = 1; i < rr.size(); i++) {
      repeats += Math.abs(rr.intervalMillis(i) - rr.intervalMillis(i - 1)) < REPEAT_MILLIS ? 1 : 0;
    }
    double share = repeats / (rr.size() - 1.0);
    Verdict verdict = share >= 0.5 ? Verdict.ATRIAL_FLUTTER : Verdict.ATRIAL_FIBRILLATION;
    return Analysis.builder(name(), recording)
        .verdict(verdict, repeats + " intervals repeat the one before.")
        .score(share, share)
        .build();
  }
}
