/** The conduction models, and the fit of any such model to a strip. */
@NullMarked
package io.github.heatecg.models.internal.conduction;

import org.jspecify.annotations.NullMarked;
