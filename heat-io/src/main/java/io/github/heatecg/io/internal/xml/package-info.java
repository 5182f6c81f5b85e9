/** Resting ECGs in XML: GE MUSE and HL7 aECG. */
@NullMarked
package io.github.heatecg.io.internal.xml;

import org.jspecify.annotations.NullMarked;
