/**
 * The Holter format of the ISHNE, and its annotation files.
 *
 * <p>The signal file and the annotation file must have the same name. No interval spans an artefact
 * or a calibration pulse, and a sample of -32768 is missing.
 */
@NullMarked
package io.github.heatecg.io.internal.ishne;

import org.jspecify.annotations.NullMarked;
