/**
 * Reads files: {@link io.github.heatecg.io.RecordingReader} one recording, {@link
 * io.github.heatecg.io.StripTable} a table of them.
 */
@NullMarked
package io.github.heatecg.io;

import org.jspecify.annotations.NullMarked;
