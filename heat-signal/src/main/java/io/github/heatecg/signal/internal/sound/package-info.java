/**
 * Finds a monitor's beeps in sound. {@code ToneFinder} lists every tone that starts, {@code
 * ToneChains} links similar ones, and {@code BeepTrain} learns the shape of a chain's tones and
 * searches the sound for it. {@code BeepSearch} picks the train that is the heart's.
 */
@NullMarked
package io.github.heatecg.signal.internal.sound;

import org.jspecify.annotations.NullMarked;
