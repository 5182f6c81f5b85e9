package io.github.heatecg.io.internal;

import io.github.heatecg.api.Lead;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Puts the leads of a resting ECG on one time axis. A cart may record them in groups, one after the
 * other, and may store a lead twice: in its group, and as the long rhythm strip.
 */
public final class Stretches {
  private record Channel(String name, String unit, double hertz, int copy) {}

  private record Stretch(double startMillis, long size, Lead.Source source) {}

  private final Map<Channel, List<Stretch>> channels = new LinkedHashMap<>();
  private int count;

  /** Adds samples of a lead that start at a time on any common clock. */
  public void add(
      String label, String unit, double hertz, double startMillis, long size, Lead.Source source) {
    Limits.requireChannels(++count);
    // Only a standard name shows two stretches to be one lead: many channels are just "ECG".
    Optional<String> standard = LeadNames.standard(label);
    int copy = standard.isPresent() ? 0 : count;
    Channel channel = new Channel(standard.orElse(label), unit, Limits.requireHertz(hertz), copy);
    channels
        .computeIfAbsent(channel, key -> new ArrayList<>())
        .add(new Stretch(startMillis, size, source));
  }

  /** Adds the leads to an ECG. Of two stretches of a lead that overlap, the longer stays. */
  public void addTo(EcgBuilder ecg) {
    double origin =
        channels.values().stream()
            .flatMap(List::stream)
            .mapToDouble(Stretch::startMillis)
            .min()
            .orElse(0);
    double gapSamples = 0;
    for (Map.Entry<Channel, List<Stretch>> entry : channels.entrySet()) {
      Channel channel = entry.getKey();
      List<Splice.Piece> pieces = new ArrayList<>();
      entry.getValue().sort(Comparator.comparingLong(Stretch::size).reversed());
      for (Stretch stretch : entry.getValue()) {
        double seconds = (stretch.startMillis() - origin) / 1000;
        Limits.requireSeconds(seconds);
        Splice.Piece piece =
            new Splice.Piece(
                Math.round(seconds * channel.hertz()), stretch.size(), stretch.source(), 0);
        if (pieces.stream()
            .allMatch(kept -> kept.end() <= piece.start() || piece.end() <= kept.start())) {
          pieces.add(piece);
        }
      }
      pieces.sort(Comparator.comparingLong(Splice.Piece::start));
      Splice lead = new Splice(pieces);
      gapSamples += (double) (lead.size() - pieces.stream().mapToLong(Splice.Piece::size).sum());
      Limits.requireGapSamples(gapSamples);
      ecg.add(channel.name(), channel.unit(), channel.hertz(), lead.size(), lead);
    }
    if (gapSamples > 0) {
      ecg.warn("The leads were not all recorded at the same time.");
    }
  }
}
