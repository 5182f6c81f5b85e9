package io.github.heatecg.paper.internal.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The grid, followed outwards from a seed one large square at a time. Each crossing is predicted
 * from the perspective and from its neighbours, then measured, so the lattice bends with the paper.
 */
final class Lattice {
  private static final double MIN_CORRELATION = 0.7;
  private static final double MIN_REPETITION = 0.2;
  private static final int MIN_CROSSINGS = 40;
  private static final double MIN_ENCLOSED_SHARE = 0.25;

  /** Paper does not bend so sharply that a square grows or shrinks by more than this. */
  private static final double MAX_STRETCH = 0.15;

  /** Twice the crossings of an A3 page. */
  private static final int MAX_CROSSINGS = 10_000;

  /** Crossings this far apart are neighbours, so a stain or a bold stroke is stepped over. */
  private static final int REACH_SQUARES = 2;

  /** How far the template may go on being refined; beyond that it is settled. */
  private static final int TEMPLATE_CROSSINGS = 200;

  /** A place on the grid, in large squares from the seed. */
  record Crossing(int column, int row) {
    /** Returns this crossing and all within reach of it. */
    Set<Crossing> surroundings(int reachSquares) {
      Set<Crossing> all = new LinkedHashSet<>();
      for (int down = -reachSquares; down <= reachSquares; down++) {
        for (int right = -reachSquares; right <= reachSquares; right++) {
          all.add(new Crossing(column + right, row + down));
        }
      }
      return all;
    }
  }

  private final Pyramid.Level level;
  private final Perspective perspective;
  private final Map<Crossing, Frame> found = new LinkedHashMap<>();
  private final List<Ruling> uprights = new ArrayList<>();
  private final List<Ruling> levels = new ArrayList<>();
  private final float[] window = Ruling.newWindow();

  private Ruling.Pair template;

  private Lattice(Pyramid pyramid, Frame seed) {
    level = pyramid.levelFor(seed.squarePixels() / Ruling.SAMPLES_PER_SQUARE);
    perspective = new Perspective(seed);
    template = Ruling.measure(level, seed, window);
  }

  static Lattice grow(Pyramid pyramid, Frame seed) {
    Lattice lattice = new Lattice(pyramid, seed);
    Set<Crossing> front = new Crossing(0, 0).surroundings(1);
    while (!front.isEmpty() && lattice.size() < MAX_CROSSINGS) {
      front = lattice.advance(front);
    }
    lattice.refineTemplate();
    return lattice;
  }

  /** Measures the crossings of the front, and returns the next front. */
  private Set<Crossing> advance(Set<Crossing> front) {
    Set<Crossing> next = new LinkedHashSet<>();
    for (Crossing crossing : front) {
      if (measure(crossing)) {
        next.addAll(crossing.surroundings(REACH_SQUARES));
      }
    }
    next.removeAll(found.keySet());
    perspective.refit();
    if (size() < TEMPLATE_CROSSINGS) {
      refineTemplate();
    }
    return next;
  }

  private void refineTemplate() {
    template = new Ruling.Pair(Ruling.mean(uprights), Ruling.mean(levels), 1);
  }

  private boolean measure(Crossing crossing) {
    Frame guess = frameAt(crossing, REACH_SQUARES);
    if (!level.contains(guess.xAt(-1, -1), guess.yAt(-1, -1))
        || !level.contains(guess.xAt(1, 1), guess.yAt(1, 1))) {
      return false;
    }
    if (guess.stretchFrom(perspective.frameAt(crossing.column, crossing.row)) > MAX_STRETCH) {
      return false;
    }
    Ruling.Pair seen = Ruling.measure(level, guess, window);
    Ruling.Match across = seen.upright().match(template.upright());
    Ruling.Match along = seen.level().match(template.level());
    if (Math.min(across.correlation(), along.correlation()) < MIN_CORRELATION
        || seen.repetition() < MIN_REPETITION
        || !seen.isBalanced()) {
      return false;
    }
    double x = guess.xAt(across.shiftSquares(), along.shiftSquares());
    double y = guess.yAt(across.shiftSquares(), along.shiftSquares());
    found.put(crossing, guess.movedTo(x, y));
    perspective.add(crossing.column, crossing.row, x, y);

    uprights.add(seen.upright().seenFrom(across.shiftSquares()));
    levels.add(seen.level().seenFrom(along.shiftSquares()));
    return true;
  }

  /** Returns the grid at a crossing: the perspective, plus the bend of those found within reach. */
  Frame frameAt(Crossing crossing, int reachSquares) {
    Bend bend = new Bend();
    for (int down = -reachSquares; down <= reachSquares; down++) {
      for (int right = -reachSquares; right <= reachSquares; right++) {
        Frame measured = found.get(new Crossing(crossing.column + right, crossing.row + down));
        if (measured != null) {
          Frame flat = perspective.frameAt(crossing.column + right, crossing.row + down);
          bend.add(right, down, measured.x() - flat.x(), measured.y() - flat.y());
        }
      }
    }
    return bend.applyTo(perspective.frameAt(crossing.column, crossing.row));
  }

  int size() {
    return found.size();
  }

  Set<Crossing> crossings() {
    return found.keySet();
  }

  /** Returns whether a seed lies on this lattice and has squares of about its size. */
  boolean explains(Frame seed) {
    double pixels = seed.squarePixels();
    return found.values().stream()
        .anyMatch(
            frame ->
                Math.hypot(frame.x() - seed.x(), frame.y() - seed.y()) < pixels
                    && Math.abs(frame.squarePixels() / pixels - 1) < 0.1);
  }

  /** Returns whether this is a grid of bold lines. Chance matches make a thin web instead. */
  boolean isGrid() {
    long enclosed =
        found.keySet().stream()
            .filter(crossing -> found.keySet().containsAll(crossing.surroundings(1)))
            .count();
    return size() >= MIN_CROSSINGS
        && enclosed >= MIN_ENCLOSED_SHARE * size()
        && template.upright().hasBoldLines()
        && template.level().hasBoldLines();
  }

  double areaPixels() {
    return found.values().stream().mapToDouble(frame -> Math.pow(frame.squarePixels(), 2)).sum();
  }

  boolean hasFineLines() {
    return template.upright().hasFineLines() && template.level().hasFineLines();
  }
}
