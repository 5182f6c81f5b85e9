/**
 * Resting ECGs in XML: GE MUSE, HL7 aECG and Philips Sierra.
 *
 * <p>No DTD and no entity is loaded. Of several ECGs in one file, or several rhythm series, the
 * first is read with a warning. A set of aECG continues the last one if it starts within rounding
 * of its end: 1.5 samples, or 0.1% of that set's length up to 10 ms.
 */
@NullMarked
package io.github.heatecg.io.internal.xml;

import org.jspecify.annotations.NullMarked;
