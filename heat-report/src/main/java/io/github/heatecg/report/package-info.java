/** Shows results to people and to programs. */
@NullMarked
package io.github.heatecg.report;

import org.jspecify.annotations.NullMarked;
