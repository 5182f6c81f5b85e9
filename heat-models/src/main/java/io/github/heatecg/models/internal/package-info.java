/** What the models have in common. */
@NullMarked
package io.github.heatecg.models.internal;

import org.jspecify.annotations.NullMarked;
