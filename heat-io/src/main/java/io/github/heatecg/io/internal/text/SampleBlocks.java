package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.io.internal.text.Lines.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * The samples of a waveform table, in blocks of rows. The blocks last used stay in memory. Any
 * other is parsed again from where it starts in the file, so a table may be far larger than the
 * heap.
 */
final class SampleBlocks {
  private static final int BLOCK_ROWS = 4096;
  private static final int HELD_SAMPLES = 4 << 20;

  private record Start(Line line, int item) {}

  private final Table table;
  private final List<Column> leads;
  private final List<ToDoubleFunction<String>> parsers;
  private final List<Start> starts = new ArrayList<>();
  private final Map<Integer, double[][]> held = new LinkedHashMap<>(16, 0.75f, true);
  private final double[] lowest;
  private final double[] highest;
  private final List<String> warnings;
  private final long skippedRows;
  private long rows;

  /** Goes once through the table, checks every sample, and shows each row to an observer. */
  SampleBlocks(Table table, List<Column> leads, Consumer<Row> observer) {
    this.table = table;
    this.leads = leads;
    this.parsers = leads.stream().map(Column::parser).toList();
    this.lowest = leads.stream().mapToDouble(lead -> Double.POSITIVE_INFINITY).toArray();
    this.highest = leads.stream().mapToDouble(lead -> Double.NEGATIVE_INFINITY).toArray();
    Table.Cursor cursor = table.rows();
    double[][] block = new double[0][];
    for (Row row = cursor.next(); row != null; row = cursor.next()) {
      int place = (int) (rows++ % BLOCK_ROWS);
      if (place == 0) {
        block = new double[leads.size()][BLOCK_ROWS];
        hold(starts.size(), block);
        starts.add(new Start(row.line().withText(""), row.item()));
      }
      observer.accept(row);
      parse(row, block, place);
      for (int lead = 0; lead < block.length; lead++) {
        double sample = block[lead][place];
        lowest[lead] = sample < lowest[lead] ? sample : lowest[lead];
        highest[lead] = sample > highest[lead] ? sample : highest[lead];
      }
    }
    this.warnings = cursor.warnings();
    this.skippedRows = cursor.skippedRows();
  }

  long rows() {
    return rows;
  }

  long skippedRows() {
    return skippedRows;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Returns the distance from a lead's lowest sample to its highest. */
  double range(int lead) {
    return Math.max(0, highest[lead] - lowest[lead]);
  }

  Lead.Source source(int lead) {
    return (from, samples) -> {
      int done = 0;
      while (done < samples.length) {
        int place = (int) ((from + done) % BLOCK_ROWS);
        int count = Math.min(samples.length - done, BLOCK_ROWS - place);
        System.arraycopy(
            block((int) ((from + done) / BLOCK_ROWS))[lead], place, samples, done, count);
        done += count;
      }
    };
  }

  private synchronized double[][] block(int index) {
    double[][] block = held.get(index);
    if (block == null) {
      block = new double[leads.size()][BLOCK_ROWS];
      Table.Cursor cursor = table.rowsFrom(starts.get(index).line(), starts.get(index).item());
      for (int place = 0; place < Math.min(BLOCK_ROWS, rows - (long) index * BLOCK_ROWS); place++) {
        Row row = cursor.next();
        if (row == null) {
          throw new InputException("the waveform table has changed since it was opened");
        }
        parse(row, block, place);
      }
      hold(index, block);
    }
    return block;
  }

  private void parse(Row row, double[][] block, int place) {
    for (int lead = 0; lead < block.length; lead++) {
      double sample = leads.get(lead).read(row, parsers.get(lead));
      block[lead][place] = Double.isFinite(sample) ? sample : Double.NaN;
    }
  }

  private void hold(int index, double[][] block) {
    held.put(index, block);
    if ((long) held.size() * BLOCK_ROWS * leads.size() > HELD_SAMPLES) {
      held.remove(held.keySet().iterator().next());
    }
  }
}
