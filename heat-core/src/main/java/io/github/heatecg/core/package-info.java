/**
 * Tells atrial flutter from atrial fibrillation by RR intervals alone.
 *
 * <p>This module needs only {@code java.base}. It starts no threads, opens no files and uses no
 * reflection.
 */
@NullMarked
package io.github.heatecg.core;

import org.jspecify.annotations.NullMarked;
