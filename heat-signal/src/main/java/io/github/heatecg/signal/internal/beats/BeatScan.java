package io.github.heatecg.signal.internal.beats;

import static io.github.heatecg.signal.internal.beats.Grid.STEP_MILLIS;
import static io.github.heatecg.signal.internal.beats.Grid.samples;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.signal.internal.beats.BeatTiming.TimedBeat;
import io.github.heatecg.signal.internal.dsp.Resampler;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;

/** One pass over a recording, a minute at a time, that keeps nothing but the beats. */
public final class BeatScan {
  private static final int CHUNK = samples(60_000);

  /** Each chunk is read with this much either side, so that its edges are judged in context. */
  private static final int CONTEXT = samples(5_000);

  /** Two chunks may place one beat a little differently; marks this close are the same beat. */
  private static final double SAME_BEAT_MILLIS = 150;

  private final List<Resampler> leads;
  private final long length;
  private final DoubleStream.Builder timesMillis = DoubleStream.builder();
  private final BitSet ventricular = new BitSet();
  private final List<TimeSpan> gaps = new ArrayList<>();
  private int beatCount;
  private double lastBeatMillis = Double.NEGATIVE_INFINITY;

  private BeatScan(List<Lead> leads) {
    this.leads = leads.stream().map(lead -> new Resampler(lead, Grid.HERTZ)).toList();
    this.length =
        (long) (leads.stream().mapToDouble(Lead::durationMillis).max().orElse(0) / STEP_MILLIS);
  }

  /** Returns the beats that the leads show. */
  public static Beats run(List<Lead> leads) {
    BeatScan scan = new BeatScan(leads);
    // Chunks are of one size, so that the last is never too short for a template.
    long chunks = (scan.length + CHUNK - 1) / CHUNK;
    for (long chunk = 0; chunk < chunks; chunk++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("beat detection was interrupted");
      }
      scan.scan(scan.length * chunk / chunks, scan.length * (chunk + 1) / chunks);
    }
    return Beats.ofTimesMillis(scan.timesMillis.build().toArray())
        .withVentricularBeats(scan.ventricular.stream().toArray())
        .withGaps(scan.gaps);
  }

  private void scan(long from, long to) {
    long first = Math.max(0, from - CONTEXT);
    int count = (int) (Math.min(length, to + CONTEXT) - first);
    QrsActivity activity =
        new QrsActivity(
            leads.stream().map(lead -> new LeadActivity(lead.read(first, count))).toList());
    BeatShapes shapes = new BeatShapes(activity);
    List<Candidate> chosen = BeatSelection.choose(Candidates.find(activity, shapes));
    BitSet unusable = UnusableStretches.find(activity, chosen);
    List<Candidate> usable = chosen.stream().filter(beat -> !unusable.get(beat.sample())).toList();
    for (TimedBeat beat : new BeatTiming(activity, shapes).time(usable)) {
      double millis = (first + beat.position()) * STEP_MILLIS;
      boolean inChunk =
          millis >= Math.max(0, from * STEP_MILLIS - SAME_BEAT_MILLIS) && millis < to * STEP_MILLIS;
      if (inChunk && millis > lastBeatMillis + SAME_BEAT_MILLIS) {
        ventricular.set(beatCount++, beat.ventricular());
        timesMillis.add(millis);
        lastBeatMillis = millis;
      }
    }
    addGaps(unusable.get((int) (from - first), (int) (to - first)), from);
  }

  private void addGaps(BitSet unusable, long first) {
    for (int from = unusable.nextSetBit(0); from >= 0; ) {
      int to = unusable.nextClearBit(from);
      double startMillis = (first + from) * STEP_MILLIS;
      if (!gaps.isEmpty() && gaps.get(gaps.size() - 1).endMillis() >= startMillis) {
        startMillis = gaps.remove(gaps.size() - 1).startMillis();
      }
      gaps.add(new TimeSpan(startMillis, (first + to) * STEP_MILLIS));
      from = unusable.nextSetBit(to);
    }
  }
}
