package io.github.heatecg.api;

import java.util.List;
import java.util.StringJoiner;

/** The episodes of a long recording. Time between episodes is a gap, and is not counted. */
public final class Timeline {
  private final List<Episode> episodes;

  private Timeline(List<Episode> episodes) {
    this.episodes = episodes;
  }

  /** Returns the timeline of episodes that are in order and do not overlap. */
  public static Timeline of(List<Episode> episodes) {
    List<Episode> copy = List.copyOf(episodes);
    for (int i = 1; i < copy.size(); i++) {
      if (copy.get(i).startMillis() < copy.get(i - 1).endMillis()) {
        throw new IllegalArgumentException(
            "episode " + i + " starts before the one before it ends");
      }
    }
    return new Timeline(copy);
  }

  /** Returns the episodes in order. */
  public List<Episode> episodes() {
    return episodes;
  }

  /** Returns the time that all episodes cover. */
  public double durationMillis() {
    return episodes.stream().mapToDouble(Episode::durationMillis).sum();
  }

  /** Returns the time spent in one rhythm. */
  public double durationMillis(Verdict verdict) {
    return episodes.stream()
        .filter(episode -> episode.verdict() == verdict)
        .mapToDouble(Episode::durationMillis)
        .sum();
  }

  /** Returns the share of the covered time spent in one rhythm, from 0 to 1. */
  public double burden(Verdict verdict) {
    double total = durationMillis();
    return total == 0 ? 0 : durationMillis(verdict) / total;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", episodes.size() + " episodes: ", "");
    text.setEmptyValue("no episodes");
    for (Verdict verdict : Verdict.values()) {
      if (durationMillis(verdict) > 0) {
        text.add(verdict.label() + " " + Numbers.tenths(100 * burden(verdict)) + "%");
      }
    }
    return text.toString();
  }
}
