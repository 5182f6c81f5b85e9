package io.github.heatecg.io.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Refuses a table in long form, whose rows belong to several patients, strips or leads. Read from
 * top to bottom, they would make a rhythm that nobody has.
 */
final class OneRecording {
  private static final Pattern OWNER =
      Pattern.compile(
          "(?i)id|mrn|(?:patient|pat|subject|participant|case|record|recording|strip|file)"
              + "[ _.-]?(?:id|name|no|nr|number)?");
  private static final Pattern LEAD = Pattern.compile("(?i)(?:lead|channel)(?:[ _.-]?name)?");

  private final List<Column> keys;
  private final String[] previous;

  OneRecording(List<Column> columns) {
    this.keys =
        columns.stream().filter(column -> columns.size() > 1 && groupsRows(column)).toList();
    this.previous = keys.stream().map(column -> "").toArray(String[]::new);
  }

  /** Returns whether a column says whose a row is. Its cells must not reach a result. */
  static boolean identifies(Column column) {
    return OWNER.matcher(column.heading().label()).matches();
  }

  /** A column that never repeats a cell only numbers the rows. */
  private static boolean groupsRows(Column column) {
    List<String> cells = column.firstCells();
    boolean namesLeads =
        column.kind() == Cells.Kind.TEXT && LEAD.matcher(column.heading().label()).matches();
    return (identifies(column) || namesLeads)
        && cells.stream().distinct().count() < cells.size()
        && !Series.isCounter(column.firstValues());
  }

  /** Takes in the next row. */
  void see(Row row) {
    for (int i = 0; i < previous.length; i++) {
      String cell = row.cell(keys.get(i).index());
      if (cell.isEmpty()) {
        continue;
      }
      if (!previous[i].isEmpty() && !cell.equals(previous[i])) {
        throw row.fault(
            "by column "
                + keys.get(i).number()
                + ", another recording or lead starts here; give each recording its own file, and"
                + " each lead its own column");
      }
      previous[i] = cell;
    }
  }
}
