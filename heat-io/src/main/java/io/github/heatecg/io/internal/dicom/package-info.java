/** DICOM waveform objects. */
@NullMarked
package io.github.heatecg.io.internal.dicom;

import org.jspecify.annotations.NullMarked;
