/** Finds beats in waveforms and sound, and reads the atrial waves between them. */
module io.github.heatecg.signal {
  requires transitive io.github.heatecg.api;
  requires iirj;
  requires JTransforms;

  exports io.github.heatecg.signal;

  provides io.github.heatecg.api.RecordingFormat with
      io.github.heatecg.signal.internal.sound.WavFormat;
}
