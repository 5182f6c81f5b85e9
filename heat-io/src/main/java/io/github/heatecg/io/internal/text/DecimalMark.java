package io.github.heatecg.io.internal.text;

import java.util.List;

/** Finds out from the cells of a column whether 1.114 or 1,114 is a little over one. */
final class DecimalMark {
  private char proven;
  private char doubtful;
  private double leastDoubtful = Double.POSITIVE_INFINITY;
  private double greatestUnmarked;

  /** Returns the numbers in some cells, with NaN for anything else. */
  static double[] parse(List<String> cells, boolean finelyCounted) {
    DecimalMark evidence = new DecimalMark();
    cells.forEach(evidence::see);
    char mark = evidence.get(finelyCounted);
    return cells.stream().mapToDouble(cell -> Cells.number(cell, mark)).toArray();
  }

  void see(String cell) {
    if (proven != 0) {
      return;
    }
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      double size = Math.abs(Cells.number(cell, '.'));
      greatestUnmarked = size > greatestUnmarked ? size : greatestUnmarked;
      return;
    }
    String digits = Cells.digits(cell);
    int lastMark = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (lastMark < 0) {
      return;
    }
    char mark = digits.charAt(lastMark);
    if (!Cells.isInThousands(digits)) {
      proven = mark;
    } else if (digits.indexOf(mark) < lastMark) {
      proven = other(mark);
    } else {
      doubtful = mark;
      leastDoubtful = Math.min(leastDoubtful, Cells.number(digits, mark));
    }
  }

  /**
   * Returns the decimal mark. Where no cell proves it, 1.114 is over a thousand if it stands among
   * the likes of 790, or in a column of milliseconds or samples.
   */
  char get(boolean finelyCounted) {
    if (proven != 0 || doubtful == 0) {
      return proven == 0 ? '.' : proven;
    }
    boolean amongHundreds = greatestUnmarked >= 100 && leastDoubtful < 10;
    boolean thousands =
        greatestUnmarked < 1000 && (amongHundreds || (finelyCounted && leastDoubtful < 100));
    return thousands ? other(doubtful) : doubtful;
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }
}
