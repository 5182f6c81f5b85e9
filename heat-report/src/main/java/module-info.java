/** Ladder diagrams, plots, PDF reports and JSON. */
module io.github.heatecg.report {
  requires transitive io.github.heatecg.api;
  requires com.fasterxml.jackson.core;

  exports io.github.heatecg.report;
}
