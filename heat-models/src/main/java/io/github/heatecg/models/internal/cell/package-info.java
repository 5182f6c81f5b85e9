/** The equations of excitable membranes, and their integration. */
@NullMarked
package io.github.heatecg.models.internal.cell;

import org.jspecify.annotations.NullMarked;
