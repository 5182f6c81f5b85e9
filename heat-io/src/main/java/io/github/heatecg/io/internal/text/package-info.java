/** Lists and tables of numbers, as people and devices write them. */
@NullMarked
package io.github.heatecg.io.internal.text;

import org.jspecify.annotations.NullMarked;
