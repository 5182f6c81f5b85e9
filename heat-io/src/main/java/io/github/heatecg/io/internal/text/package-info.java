/**
 * Lists and tables of numbers, as people and devices write them.
 *
 * <p>These fail the check as beats. Stating the values as intervals or times overrules it, and
 * leaves a warning.
 *
 * <ul>
 *   <li>Over 100 values that vary like a sampled wave; under a heading such as {@code RR}, from 800
 *       on.
 *   <li>Intervals that never vary, from 32 equal values on, or a stated sampling rate, unless a
 *       heading or title names intervals.
 *   <li>A pulse under 20, or over 272 in a list of over 120 that is not named, in any unit but one
 *       that the user states.
 *   <li>Intervals that keep rising, and times that tick like a clock beside a changing value.
 *   <li>Intervals whose heading names a lead, a heart rate or another interval, such as QT.
 * </ul>
 *
 * <p>Rising whole numbers without a heading could be milliseconds or sample indices, so the reader
 * asks. Now and then it also asks about a true list of some thousand intervals.
 *
 * <p>Beside beat times, a column of WFDB symbols marks ventricular beats and rows that are no
 * beats. A jump in the times, or in a counter of samples, is a gap. A column of times overrules the
 * sampling rate that the file states.
 */
@NullMarked
package io.github.heatecg.io.internal.text;

import org.jspecify.annotations.NullMarked;
