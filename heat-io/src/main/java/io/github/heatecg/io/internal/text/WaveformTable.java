package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.internal.EcgBuilder;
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
    // A rate that the user gives overrules the times, which may then be anything.
    Optional<TimeAxis> axis =
        timeColumn
            .filter(column -> options.samplingRateHertz().isEmpty())
            .map(column -> new TimeAxis(column, options));
    OptionalDouble stated =
        options.samplingRateHertz().isPresent()
            ? options.samplingRateHertz()
            : table.shape().preamble().hertz();
    if (axis.isEmpty() && stated.isEmpty()) {
      throw new InputException(
          "the numbers look like a waveform, but nothing gives its sampling rate; pass"
              + " --sampling-rate HZ (or --values intervals if they are RR intervals)");
    }

    SampleBlocks samples =
        new SampleBlocks(table, leads, row -> axis.ifPresent(times -> times.see(row)));
    double hertz = axis.map(TimeAxis::hertz).orElseGet(stated::getAsDouble);
    EcgBuilder ecg = new EcgBuilder();
    samples.warnings().forEach(ecg::warn);
    axis.ifPresent(times -> times.report(ecg, hertz, leads.size()));
    String unstatedUnit = unstatedUnit(leads, samples, ecg);
    for (int i = 0; i < leads.size(); i++) {
      Heading heading = leads.get(i).heading();
      Lead.Source rows = samples.source(i);
      Optional<Splice> spread = axis.map(times -> times.spread(rows, hertz));
      ecg.add(
          name(heading, i, leads.size(), timeColumn.isPresent()),
          heading.unit().isEmpty() ? unstatedUnit : heading.unit(),
          hertz,
          spread.map(Splice::size).orElse(samples.rows()),
          spread.isPresent() ? spread.get() : rows);
    }
    return ecg.build("waveform table at " + Words.number(Math.rint(hertz * 1000) / 1000) + " Hz");
  }

  private static boolean isLead(Column column, Optional<Column> timeColumn) {
    boolean numbers =
        column.kind() == Kind.NUMBER
            || (column.kind() == Kind.EMPTY && !column.heading().name().isEmpty());
    boolean rowNumber =
        Series.isCounter(column.firstValues()) && (column.index() == 0 || !column.is(Role.LEAD));
    boolean other =
        column.is(Role.TIME)
            || column.is(Role.INTERVAL)
            || column.heading().millisPerUnit().isPresent()
            || (column.is(Role.MEASUREMENT)
                && !column.heading().name().equalsIgnoreCase("amplitude"));
    return numbers && !rowNumber && !other && !timeColumn.equals(Optional.of(column));
  }

  /** A title above a lone column could be the patient's name, so it is not taken for the lead's. */
  private static String name(Heading heading, int index, int count, boolean timed) {
    boolean trusted = count > 1 || timed || heading.isSurelyLead();
    if (trusted && !heading.name().isEmpty()) {
      return heading.name();
    }
    return count == 1 ? "ECG" : "ECG" + (index + 1);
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
                    leads.get(i).heading().unit().isEmpty()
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
