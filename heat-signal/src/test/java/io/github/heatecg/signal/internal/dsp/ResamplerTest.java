package io.github.heatecg.signal.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Lead;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  @ParameterizedTest
  @ValueSource(doubles = {128, 250, 360, 499.5, 2000})
  void keepsTheEcgBandInPlaceAndRemovesTheMains(double hertz) {
    double[] samples = new double[(int) (4 * hertz)];
    Arrays.setAll(samples, i -> sine(11, i / hertz) + sine(50, i / hertz) + sine(60, i / hertz));
    double[] expected = new double[200];
    Arrays.setAll(expected, i -> sine(11, (77 + i) / 100.0));

    Trace trace = new Resampler(Lead.ofMillivolts("II", hertz, samples), 100).read(77, 200);

    assertThat(trace.samples()).containsExactly(expected, within(0.02));
    assertThat(trace.missingShare()).isZero();
  }

  private static double sine(double hertz, double seconds) {
    return Math.sin(2 * Math.PI * hertz * seconds);
  }
}
