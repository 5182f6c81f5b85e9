package io.github.heatecg.app.server;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.SearchSpace;
import io.github.heatecg.core.LeastSquares;

/** Finds the ladder of a rival, of which a fit keeps only the cycle length and the block type. */
final class Rivals {
  private Rivals() {}

  /** Returns the analysis with the best fit at one of its rivals in place of its own. */
  static Analysis analysis(Analysis analysis, int index) {
    Fit own =
        analysis
            .fit()
            .filter(fit -> index < fit.rivals().size())
            .orElseThrow(() -> new InputException("the fit has no such rival"));
    Fit.Rival rival = own.rivals().get(index);
    int cycleLengthMillis = (int) Math.round(rival.cycleLengthMillis());
    SearchSpace space =
        SearchSpace.withDefaults()
            .withCycleLengthMillis(cycleLengthMillis, cycleLengthMillis)
            .withBlockTypes(rival.blockType())
            .withMaxRmseMillis(Math.ceil(rival.rmseMillis()) + 1);
    Fit fit =
        LeastSquares.withDefaults()
            .withSearchSpace(space)
            .withMaxIntervals(own.intervals().size())
            .fit(own.intervals())
            .orElseThrow(
                () -> new InputException("no ladder with a steady cycle length fits here"));
    return analysis.toBuilder().fit(fit).build();
  }
}
