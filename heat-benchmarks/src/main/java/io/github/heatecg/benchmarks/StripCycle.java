package io.github.heatecg.benchmarks;

import io.github.heatecg.api.RrSequence;
import java.util.List;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Hands a benchmark method one strip after another, round and round. */
@State(Scope.Thread)
public class StripCycle {
  private final List<RrSequence> strips = Inputs.strips();
  private int position;

  /** Returns the next strip. */
  public RrSequence next() {
    position = (position + 1) % strips.size();
    return strips.get(position);
  }
}
