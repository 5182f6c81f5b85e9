package io.github.heatecg.app;

import io.github.heatecg.api.Episode;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.Heat;
import io.github.heatecg.report.Figures;
import io.github.heatecg.report.Json;
import io.github.heatecg.signal.BeatDetector;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "holter",
    description = "Divide a long recording into episodes, and give the burden of each rhythm.",
    footer = {
      "%nColumns: start_ms, end_ms, verdict, cycle_length_ms. The burdens go to standard error.",
      "%nExample:",
      "  heat holter examples/data/holter.txt --report timeline.svg"
    })
final class HolterCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "RR intervals, beat annotations or an ECG; - is standard input.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print the episodes and burdens as JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "OUT",
      description = "Draw the timeline (.svg, .png, .pdf).")
  private @Nullable Path report;

  @ArgGroup(validate = false, heading = "%nSettings:%n")
  private MethodOptions.Priors priors = new MethodOptions.Priors();

  @Mixin private ReadingOptions reading;

  @Override
  public Integer call() throws IOException {
    InputFile input = new InputFile(file);
    Heat heat = priors.applyTo(Methods.withDefaults()).evidence();
    input.checkFigure("--report", report);

    Recording recording = BeatDetector.withDefaults().annotate(input.read(reading.reader()));
    Timeline timeline = heat.timeline(recording.beats().orElseThrow());
    if (timeline.episodes().isEmpty()) {
      throw new InputException("no episodes: the recording has too few usable beats in a row");
    }
    if (report != null) {
      Figures.timeline(timeline).write(report);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.of(timeline));
    } else {
      printEpisodes(timeline, out);
      out.flush();
      printBurdens(timeline, spec.commandLine().getErr());
    }
    Messages.warn(spec, recording.warnings());
    return ExitCode.OK;
  }

  private static void printEpisodes(Timeline timeline, PrintWriter out) {
    out.print("start_ms,end_ms,verdict,cycle_length_ms\n");
    for (Episode episode : timeline.episodes()) {
      out.print(
          Csv.line(
              List.of(
                  Csv.millis(episode.startMillis()),
                  Csv.millis(episode.endMillis()),
                  episode.verdict().name(),
                  Csv.rounded(episode.cycleLengthMillis().orElse(Double.NaN), 1))));
    }
  }

  private static void printBurdens(Timeline timeline, PrintWriter err) {
    err.println("Burden over " + clock(timeline.durationMillis()) + " of usable recording:");
    for (Verdict verdict : Verdict.values()) {
      long episodes = timeline.episodes().stream().filter(e -> e.verdict() == verdict).count();
      err.printf(
          Locale.ROOT,
          "  %-19s %5.1f%% %9s in %d episode%s%n",
          verdict.label(),
          100 * timeline.burden(verdict),
          clock(timeline.durationMillis(verdict)),
          episodes,
          episodes == 1 ? "" : "s");
    }
  }

  private static String clock(double millis) {
    Duration time = Duration.ofSeconds(Math.round(millis / 1000));
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
  }
}
