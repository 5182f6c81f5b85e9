/** The exact search, the evidence, rhythm triage and the streaming monitor. */
module io.github.heatecg.core {
  requires transitive io.github.heatecg.api;

  exports io.github.heatecg.core;
}
