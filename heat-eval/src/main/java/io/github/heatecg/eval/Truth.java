package io.github.heatecg.eval;

/** What is known of one strip beforehand. The patient and the source may be empty. */
record Truth(Label label, String patient, String source) {}
