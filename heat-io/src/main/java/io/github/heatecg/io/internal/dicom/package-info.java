/**
 * DICOM waveform objects.
 *
 * <p>They may be implicit, explicit, big-endian or deflated. Group offsets, channel offsets and
 * skew are applied, to the nearest sample.
 */
@NullMarked
package io.github.heatecg.io.internal.dicom;

import org.jspecify.annotations.NullMarked;
