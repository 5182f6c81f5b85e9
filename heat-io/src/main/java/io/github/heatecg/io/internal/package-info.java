/** What the readers of all formats share. */
@NullMarked
package io.github.heatecg.io.internal;

import org.jspecify.annotations.NullMarked;
