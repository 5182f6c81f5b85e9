package io.github.heatecg.app;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Fit;
import io.github.heatecg.io.StripTable;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.ExitCode;

/**
 * What {@code batch} makes of one row of its table.
 *
 * @param csv the line to print
 * @param warnings those of the analysis, each after the row's id
 * @param exitCode what the command would exit with if this were the only row
 */
record BatchRow(String csv, List<String> warnings, int exitCode) {
  static final String HEADER =
      "id,verdict,score,flutter_probability,cycle_length_ms,block_type,rmse_ms,error\n";

  private static final int RMSE_DECIMALS = 4;

  static BatchRow analyze(StripTable.Row row, Discriminator method) {
    try {
      return of(row.id(), method.analyze(row.recording()));
    } catch (RuntimeException | OutOfMemoryError failure) {
      String error = Csv.text(Failures.describe(failure));
      String csv = Csv.line(List.of(Csv.text(row.id()), "", "", "", "", "", "", error));
      return new BatchRow(csv, List.of(), Failures.exitCode(failure));
    }
  }

  private static BatchRow of(String id, Analysis analysis) {
    Optional<Fit> fit = analysis.fit();
    List<String> cells =
        List.of(
            Csv.text(id),
            analysis.verdict().name(),
            Csv.significant(analysis.score()),
            Csv.significant(analysis.flutterProbability()),
            fit.map(Fit::cycleLengthMillis).map(Csv::millis).orElse(""),
            fit.flatMap(Fit::blockType).map(Enum::name).orElse(""),
            fit.map(best -> Csv.rounded(best.rmseMillis(), RMSE_DECIMALS)).orElse(""),
            "");
    List<String> warnings = analysis.warnings().stream().map(text -> id + ": " + text).toList();
    return new BatchRow(Csv.line(cells), warnings, ExitCode.OK);
  }
}
