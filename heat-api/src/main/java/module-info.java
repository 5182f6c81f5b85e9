/** The values and interfaces that all HEAT modules share. */
module io.github.heatecg.api {
  requires static transitive org.jspecify;

  exports io.github.heatecg.api;
}
