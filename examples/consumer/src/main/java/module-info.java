/** Uses every HEAT library. Leave out those that you do not need. */
module org.example.consumer {
  requires io.github.heatecg.core;
  requires io.github.heatecg.eval;
  requires io.github.heatecg.io;
  requires io.github.heatecg.models;
  requires io.github.heatecg.paper;
  requires io.github.heatecg.report;
  requires io.github.heatecg.signal;
}
