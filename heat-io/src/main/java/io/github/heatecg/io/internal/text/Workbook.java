package io.github.heatecg.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.heatecg.api.InputException;
import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns the sheets of an xlsx file into tab-separated text, a line for each row. */
public final class Workbook {
  private static final int MOST_SHEETS = 20;
  private static final int MOST_ROWS = 1 << 20;

  /** Excel shows and means 15 digits, although it stores 17. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final Pattern TIME_FORMAT = Pattern.compile("(?i)h]?:m|m]?:s");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

  private Workbook() {}

  /** Returns the visible sheets that hold anything. */
  public static List<Content> sheets(Content xlsx) {
    byte[] bytes = xlsx.readAll();
    List<Content> sheets = new ArrayList<>();
    try {
      requireWorkbook(bytes);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        long size = 0;
        for (Sheet sheet :
            workbook
                .getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MOST_SHEETS)
                .toList()) {
          byte[] text = text(sheet);
          size += text.length;
          Limits.requireFitsInMemory(size);
          if (text.length > 0) {
            sheets.add(Content.of(text));
          }
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library's messages may quote cells, so the cause is left behind.
      throw new InputException("the xlsx or zip file is damaged");
    }
    if (sheets.isEmpty()) {
      throw new InputException("the workbook is empty");
    }
    return sheets;
  }

  /** Returns what the first sheet that can be read gives, or throws the fault of the first. */
  public static <T> T firstReadable(List<Content> sheets, Function<Content, T> reader) {
    List<InputException> faults = new ArrayList<>();
    for (Content sheet : sheets) {
      try {
        return reader.apply(sheet);
      } catch (InputException e) {
        faults.add(e);
      }
    }
    throw faults.get(0);
  }

  /** Unpacks everything once, since the sizes that an archive states may be false. */
  private static void requireWorkbook(byte[] bytes) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      if (zip.getEntry("xl/workbook.xml") == null) {
        throw new InputException(
            "this zip archive is not an xlsx workbook; unpack it, or save it as xlsx or CSV");
      }
      long size = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            size += count;
            if (size > Limits.IN_MEMORY_BYTES) {
              throw new InputException(
                  "the workbook unpacks to more than "
                      + (Limits.IN_MEMORY_BYTES >> 20)
                      + " MB; save it as CSV");
            }
          }
        }
      }
    }
  }

  private static byte[] text(Sheet sheet) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int line = 1;
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      for (var iterator = rows.iterator(); iterator.hasNext(); ) {
        var row = iterator.next();
        List<String> cells = row.stream().map(Workbook::text).toList();
        if (cells.stream().allMatch(String::isEmpty)) {
          continue;
        }
        for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
          text.write('\n');
        }
        // The last tab shows the delimiter even in a sheet of one column.
        text.writeBytes((String.join("\t", cells) + "\t\n").getBytes(UTF_8));
        line++;
        Limits.requireFitsInMemory(text.size());
      }
    }
    return text.toByteArray();
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number && cell.getType() != CellType.STRING) {
      String format = cell.getDataFormatString();
      if (format != null
          && TIME_FORMAT.matcher(format).find()
          && cell.getType() == CellType.NUMBER) {
        return STAMP.format(cell.asDate());
      }
      BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
      return Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
    }
    String value = cell.getText().replaceAll("\\p{Cntrl}", " ");
    return value.contains("\"") ? '"' + value.replace("\"", "\"\"") + '"' : value;
  }
}
