package io.github.heatecg.paper.internal;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RecordingFormat;
import io.github.heatecg.paper.internal.beats.TimeScale;
import io.github.heatecg.paper.internal.picture.FileKind;
import io.github.heatecg.paper.internal.picture.ImageFile;
import io.github.heatecg.paper.internal.picture.PdfFile;
import java.util.ArrayList;
import java.util.List;

/** Makes pictures and PDFs of printouts ordinary inputs. */
public final class PrintoutFormat implements RecordingFormat {
  private static final int MAX_MEGABYTES = 100;
  private static final int MAX_PDF_PAGES = 5;
  private static final int MIN_MILLIMETERS_PER_SECOND = 10;
  private static final int MAX_MILLIMETERS_PER_SECOND = 100;

  /** Creates the service. */
  public PrintoutFormat() {}

  @Override
  public boolean recognizes(byte[] head) {
    return FileKind.of(head).isPresent();
  }

  @Override
  public Recording read(byte[] content, ReadOptions options) {
    checkSize(content.length);
    TimeScale scale = new TimeScale(checkSpeed(options.paperSpeedMillimetersPerSecond()));
    FileKind kind =
        FileKind.of(content)
            .orElseThrow(
                () -> new InputException("the file is not a JPEG, PNG, BMP, GIF, TIFF or PDF"));
    // The overlay is drawn later, from the file: that is far smaller to keep than its pixels.
    byte[] kept = content.clone();
    return kind == FileKind.PDF
        ? readPdf(kept, scale)
        : Printout.read(() -> ImageFile.decode(kept, kind), scale);
  }

  /** Refuses a file that is too large. */
  public static void checkSize(long bytes) {
    if (bytes > MAX_MEGABYTES * 1_000_000L) {
      throw new InputException(
          "the file is over the limit of " + MAX_MEGABYTES + " MB for a printout; save it as JPEG");
    }
  }

  /** Returns a paper speed, unless no electrocardiograph prints a readable rhythm at it. */
  public static double checkSpeed(double millimetersPerSecond) {
    if (!(millimetersPerSecond >= MIN_MILLIMETERS_PER_SECOND
        && millimetersPerSecond <= MAX_MILLIMETERS_PER_SECOND)) {
      throw new InputException(
          "the paper speed must be from "
              + MIN_MILLIMETERS_PER_SECOND
              + " to "
              + MAX_MILLIMETERS_PER_SECOND
              + " mm/s, not "
              + millimetersPerSecond);
    }
    return millimetersPerSecond;
  }

  /** Reads the first page that shows a readable ECG. */
  private static Recording readPdf(byte[] content, TimeScale scale) {
    int pages = PdfFile.pageCount(content);
    if (pages < 1) {
      throw new InputException("the PDF has no pages");
    }
    List<InputException> refusals = new ArrayList<>();
    for (int page = 0; page < Math.min(pages, MAX_PDF_PAGES); page++) {
      int index = page;
      try {
        Recording recording = Printout.read(() -> PdfFile.page(content, index), scale);
        String note = "Only page " + (page + 1) + " of the PDF's " + pages + " was used.";
        return pages == 1 ? recording : recording.plusWarnings(List.of(note));
      } catch (InputException refusal) {
        refusals.add(refusal);
      }
    }
    InputException first = refusals.get(0);
    throw pages == 1
        ? first
        : new InputException(
            "no readable ECG on PDF pages 1 to "
                + refusals.size()
                + "; page 1: "
                + first.getMessage(),
            first);
  }
}
