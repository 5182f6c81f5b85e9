/** The European Data Format and its 24-bit sibling, BDF. */
@NullMarked
package io.github.heatecg.io.internal.edf;

import org.jspecify.annotations.NullMarked;
