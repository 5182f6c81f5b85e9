package io.github.heatecg.paper.internal.trace;

import static io.github.heatecg.paper.internal.grid.Grid.PIXELS_PER_MILLIMETER;
import static io.github.heatecg.paper.internal.grid.Grid.SQUARE_PIXELS;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.grid.Grid;
import io.github.heatecg.paper.internal.picture.Channel;
import io.github.heatecg.paper.internal.picture.Picture;
import io.github.heatecg.paper.internal.picture.Plane;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Lifts what was written off the paper, leaving the shadows and the grid behind. */
public final class Ink {
  /** No stroke is wider than twice this. Anything wider is shadow or background. */
  private static final int STROKE_RADIUS_PIXELS = 2 * PIXELS_PER_MILLIMETER - 1;

  /** What is darker than this share of typical paper is mostly noise, and is not amplified. */
  private static final float MIN_PAPER_SHARE = 0.4f;

  private static final int TILE_SQUARES = 8;
  private static final int TEMPLATE_SQUARES = 25;
  private static final double TEMPLATE_QUANTILE = 0.65;

  private Ink() {}

  /** Returns the flattened page, from 0 where it is blank to 1 where it is black. */
  public static Plane lift(Picture picture, Grid grid) {
    Plane page = grid.flatten(picture.plane(channelHidingGrid(picture)));
    toDarkness(page);
    List<Point> squares = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        if (grid.isMeasured(column, row)) {
          squares.add(new Point(column * SQUARE_PIXELS, row * SQUARE_PIXELS));
        }
      }
    }
    Plane ink = new Plane(page.width(), page.height());
    int tile = TILE_SQUARES * SQUARE_PIXELS;
    for (int top = 0; top < page.height(); top += tile) {
      for (int left = 0; left < page.width(); left += tile) {
        Plane blank = blankSquare(page, squares, new Point(left + tile / 2, top + tile / 2));
        for (int y = top; y < Math.min(top + tile, page.height()); y++) {
          for (int x = left; x < Math.min(left + tile, page.width()); x++) {
            // Ink and grid each absorb their share of the light.
            float ruled = blank.get(x % SQUARE_PIXELS, y % SQUARE_PIXELS);
            ink.set(x, y, Math.max(0, (page.get(x, y) - ruled) / Math.max(1 - ruled, 0.5f)));
          }
        }
      }
    }
    return ink;
  }

  /** A red grid is faintest in red light, a green one in green. A grey one gains nothing. */
  private static Channel channelHidingGrid(Picture picture) {
    Channel best = Channel.LUMINANCE;
    double least = 0.9 * texture(picture, best);
    for (Channel channel : List.of(Channel.RED, Channel.GREEN, Channel.BLUE)) {
      double texture = texture(picture, channel);
      if (texture < least) {
        least = texture;
        best = channel;
      }
    }
    return best;
  }

  /** Returns the mean contrast between nearby pixels in the middle of the picture. */
  private static double texture(Picture picture, Channel channel) {
    int step = 7;
    double contrast = 0;
    double brightness = 1;
    for (int y = picture.height() / 4; y < picture.height() * 3 / 4; y += step) {
      for (int x = picture.width() / 4; x < picture.width() * 3 / 4; x += step) {
        float here = picture.brightness(channel, x, y);
        contrast += Math.abs(here - picture.brightness(channel, x + 3, y + 2));
        brightness += here;
      }
    }
    return contrast / brightness;
  }

  /** Replaces brightness by the share of the light that the paper nearby would have reflected. */
  private static void toDarkness(Plane page) {
    Plane paper = page.closed(STROKE_RADIUS_PIXELS);
    double[] middle = new double[page.width()];
    Arrays.setAll(middle, x -> paper.get(x, page.height() / 2));
    float floor = Math.max(1, MIN_PAPER_SHARE * (float) Series.median(middle));
    for (int y = 0; y < page.height(); y++) {
      for (int x = 0; x < page.width(); x++) {
        page.set(x, y, (paper.get(x, y) - page.get(x, y)) / Math.max(paper.get(x, y), floor));
      }
    }
  }

  /** Returns a large square with nothing written on it: what the nearest ones have in common. */
  private static Plane blankSquare(Plane page, List<Point> squares, Point centre) {
    Point[] nearest =
        squares.stream()
            .sorted(Comparator.comparingDouble(centre::distanceSq))
            .limit(2 * TEMPLATE_SQUARES)
            .toArray(Point[]::new);
    Plane blank = new Plane(SQUARE_PIXELS, SQUARE_PIXELS);
    float[] values = new float[nearest.length / 2];
    for (int y = 0; y < SQUARE_PIXELS; y++) {
      for (int x = 0; x < SQUARE_PIXELS; x++) {
        for (int i = 0; i < values.length; i++) {
          values[i] = page.get(nearest[2 * i].x + x, nearest[2 * i].y + y);
        }
        Arrays.sort(values);
        blank.set(x, y, values[(int) (TEMPLATE_QUANTILE * values.length)]);
      }
    }
    return blank;
  }
}
