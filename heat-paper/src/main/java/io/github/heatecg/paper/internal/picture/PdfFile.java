package io.github.heatecg.paper.internal.picture;

import io.github.heatecg.api.InputException;
import java.awt.RenderingHints;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** Draws the pages of a PDF, without their text. */
public final class PdfFile {
  /** Ten pixels to the millimetre. */
  private static final double PIXELS_PER_POINT = 254.0 / 72;

  private static final double MAX_PAGE_PIXELS = 9e6;

  /** Text would only hide the trace, and choosing a font makes PDFBox write a cache file. */
  private static final Set<String> TEXT_OPERATORS = Set.of("Tf", "Tj", "TJ", "'", "\"");

  /** By default, lines are moved to the nearest pixel, and the beats with them. */
  private static final Map<RenderingHints.Key, Object> HINTS =
      Map.of(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
          RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC,
          RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY);

  private PdfFile() {}

  /** Returns the number of pages. */
  public static int pageCount(byte[] content) {
    return withDocument(content, PDDocument::getNumberOfPages);
  }

  /** Draws a page, counted from 0. */
  public static Picture page(byte[] content, int index) {
    return withDocument(content, document -> draw(document, index));
  }

  private static Picture draw(PDDocument document, int index) throws IOException {
    PDRectangle box = document.getPage(index).getCropBox();
    double area = (double) box.getWidth() * box.getHeight();
    double scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MAX_PAGE_PIXELS / area));
    ImageFile.checkNotTooSmall((int) (box.getWidth() * scale), (int) (box.getHeight() * scale));
    PDFRenderer renderer =
        new PDFRenderer(document) {
          @Override
          protected PageDrawer createPageDrawer(PageDrawerParameters parameters)
              throws IOException {
            return new TextlessDrawer(parameters);
          }
        };
    renderer.setRenderingHints(new RenderingHints(HINTS));
    renderer.setSubsamplingAllowed(true);
    return new Picture(renderer.renderImage(index, (float) scale, ImageType.BGR), Picture.UPRIGHT);
  }

  private interface Task<T> {
    T run(PDDocument document) throws IOException;
  }

  private static <T> T withDocument(byte[] content, Task<T> task) {
    try (PDDocument document = Loader.loadPDF(content)) {
      return task.run(document);
    } catch (InputException e) {
      throw e;
    } catch (InvalidPasswordException e) {
      throw new InputException("the PDF needs a password; save a copy without one", e);
    } catch (IOException | RuntimeException e) {
      throw new InputException("the PDF file is damaged or cut short; save it again", e);
    }
  }

  private static final class TextlessDrawer extends PageDrawer {
    TextlessDrawer(PageDrawerParameters parameters) throws IOException {
      super(parameters);
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
      if (!TEXT_OPERATORS.contains(operator.getName())) {
        super.processOperator(operator, operands);
      }
    }

    @Override
    public void drawImage(PDImage image) throws IOException {
      ImageFile.checkNotTooLarge(image.getWidth(), image.getHeight());
      super.drawImage(image);
    }
  }
}
