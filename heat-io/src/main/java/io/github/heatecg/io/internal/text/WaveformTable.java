package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.internal.EcgBuilder;
import io.github.heatecg.io.internal.LeadNames;
import io.github.heatecg.io.internal.Splice;
import io.github.heatecg.io.internal.Voltage;
import io.github.heatecg.io.internal.Words;
import io.github.heatecg.io.internal.text.Cells.Kind;
import io.github.heatecg.io.internal.text.Heading.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Reads a table that has a row for each sample and a column for each lead. */
record WaveformTable(Table table, List<Column> columns, ReadOptions options) {
  /** An ECG spans some millivolts; one that seems to span more or less is in another unit. */
  private static final double WIDEST_MILLIVOLTS = 60;

  private static final double NARROWEST_MILLIVOLTS = 0.02;

  Recording read(Optional<Column> chosen, Optional<Column> timeColumn) {
    List<Column> leads =
        chosen
            .map(List::of)
            .orElseGet(
                () -> columns.stream().filter(column -> isLead(column, timeColumn)).toList());
    if (leads.isEmpty()) {
      throw new InputException("no column holds the samples of a signal; name it with --column");
    }
    EcgBuilder ecg = new EcgBuilder();
    Optional<TimeAxis> axis =
        timeColumn
            .map(column -> new TimeAxis(column, options))
            .filter(times -> options.samplingRateHertz().stream().allMatch(times::agreesWith));
    if (timeColumn.isPresent() && axis.isEmpty()) {
      ecg.warn("The times in the table disagree with the given sampling rate, and were ignored.");
    }
    OptionalDouble stated = table.shape().preamble().hertzUnless(options);
    if (axis.isEmpty() && stated.isEmpty()) {
      throw new InputException(
          "the numbers look like a waveform, but nothing gives its sampling rate; pass"
              + " --sampling-rate HZ (or --values intervals if they are RR intervals)");
    }

    OneRecording single = new OneRecording(columns);
    SampleBlocks samples =
        new SampleBlocks(
            table,
            leads,
            row -> {
              single.see(row);
              axis.ifPresent(times -> times.see(row));
            });
    // An empty line after every row is only double spacing.
    if (axis.isEmpty()
        && samples.skippedRows() > 0
        && samples.skippedRows() != samples.rows() - 1) {
      ecg.warn(
          "Skipped: "
              + Words.count(samples.skippedRows(), "empty row")
              + " among the samples. A sample that is missing must be written as NaN.");
    }
    double hertz = axis.map(TimeAxis::hertz).orElseGet(stated::getAsDouble);
    samples.warnings().forEach(ecg::warn);
    axis.ifPresent(times -> times.report(ecg, hertz, leads.size()));
    String unstatedUnit = unstatedUnit(leads, samples, ecg);
    for (int i = 0; i < leads.size(); i++) {
      Heading heading = trusted(leads.get(i));
      Lead.Source rows = samples.source(i);
      Optional<Splice> spread = axis.map(times -> times.spread(rows, hertz));
      ecg.add(
          heading.name().matches("[-+.,\\d]*")
              ? "ECG" + (leads.size() == 1 ? "" : i + 1)
              : heading.name(),
          heading.unit().isEmpty() ? unstatedUnit : heading.unit(),
          hertz,
          spread.map(Splice::size).orElse(samples.rows()),
          spread.isPresent() ? spread.get() : rows);
    }
    return ecg.build("waveform table at " + Words.number(Math.rint(hertz * 1000) / 1000) + " Hz");
  }

  private boolean isLead(Column column, Optional<Column> timeColumn) {
    boolean numbers =
        column.kind() == Kind.NUMBER
            || (column.kind() == Kind.EMPTY && !column.heading().name().isEmpty());
    boolean rowNumber =
        Series.isCounter(column.firstValues()) && (column.index() == 0 || !column.is(Role.LEAD));
    boolean other =
        column.is(Role.TIME)
            || OneRecording.identifies(column)
            || column.is(Role.INTERVAL)
            || column.heading().millisPerUnit().isPresent()
            || (column.is(Role.MEASUREMENT)
                && !column.heading().name().equalsIgnoreCase("amplitude"));
    // Above a single column, any title passes for its heading.
    return numbers
        && !rowNumber
        && (!other || columns.size() == 1)
        && !timeColumn.equals(Optional.of(column));
  }

  /**
   * What is not surely a header may be a title that names the patient, and gives only a voltage.
   */
  private Heading trusted(Column lead) {
    Heading heading = lead.heading();
    if (columns.size() > 1
        && columns.stream()
            .anyMatch(
                column -> column.heading().isKnown() && !column.heading().label().isEmpty())) {
      return heading;
    }
    String unit = Voltage.millivoltsPer(heading.unit()).isPresent() ? heading.unit() : "";
    return Heading.of(LeadNames.standard(heading.name()).orElse("")).withUnit(unit);
  }

  /** Returns the unit of the leads whose headings state none. */
  private String unstatedUnit(List<Column> leads, SampleBlocks samples, EcgBuilder ecg) {
    String stated = table.shape().preamble().unit();
    if (Voltage.millivoltsPer(stated).isPresent()) {
      return stated;
    }
    boolean anyNamed = leads.stream().anyMatch(lead -> lead.is(Role.LEAD));
    double[] ranges =
        IntStream.range(0, leads.size())
            .filter(
                i ->
                    trusted(leads.get(i)).unit().isEmpty()
                        && (leads.get(i).is(Role.LEAD) || !anyNamed))
            .mapToDouble(samples::range)
            .toArray();
    if (ranges.length == 0 && leads.stream().anyMatch(lead -> lead.heading().isSurelyLead())) {
      return "";
    }
    double range = Series.median(Arrays.stream(ranges).filter(each -> each > 0).toArray());
    if (range > WIDEST_MILLIVOLTS) {
      ecg.warn("No unit is stated and the samples are large, so they were taken as microvolts.");
      return "uV";
    }
    if (range < NARROWEST_MILLIVOLTS) {
      ecg.warn("No unit is stated and the samples are small, so they were taken as volts.");
      return "V";
    }
    return Lead.MILLIVOLTS;
  }
}
