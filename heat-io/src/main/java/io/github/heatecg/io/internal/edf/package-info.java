/**
 * The European Data Format and its 24-bit sibling, BDF.
 *
 * <p>Breaks between data records are gaps. A file of annotations alone, or one whose data records
 * last 0 s, gives the beats that it marks as {@code QRS}, {@code beat}, {@code R-wave} or a WFDB
 * symbol.
 */
@NullMarked
package io.github.heatecg.io.internal.edf;

import org.jspecify.annotations.NullMarked;
