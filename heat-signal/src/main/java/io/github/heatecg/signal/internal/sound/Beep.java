package io.github.heatecg.signal.internal.sound;

/**
 * A place where the shape of a train's beeps was found.
 *
 * @param gain its amplitude as a share of the typical beep's
 * @param likeness how well its shape agrees with the typical one, up to 1
 */
record Beep(double timeMillis, double errorMillis, double hertz, double gain, double likeness) {}
