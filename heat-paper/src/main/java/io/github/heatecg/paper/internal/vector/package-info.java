/**
 * Finds the traces, their scale and their names among the lines and text of a page.
 *
 * <ul>
 *   <li>Traces are lines or curves over a grid. A page without a grid needs a stated speed or a
 *       calibration pulse. Traces under 1.5 s are averaged beats, and are not used.
 *   <li>The paper speed comes from the text of any page; else from the caller; else it is 50 mm/s
 *       if the pulse is 10 mm wide, and 25 mm/s if not. Where a page states several, each row takes
 *       the nearest, unless the caller sets one for all.
 *   <li>The gain comes from the text, where a second one is for the chest leads; else from the
 *       pulse; else it is 10 mm/mV.
 *   <li>A millimetre is measured on the grid, so a report that was fitted to the page keeps its
 *       rate; else on the pulse; else by the size of the page.
 *   <li>The sampling rate is that of the points, if they are even and at least 100 Hz, up to 1,000
 *       Hz. Otherwise they are interpolated at 500 Hz.
 *   <li>Strips whose printed times do not follow, that end early, or that start a page after a new
 *       pulse have gaps between them. A second 12-lead ECG is not used.
 * </ul>
 */
@NullMarked
package io.github.heatecg.paper.internal.vector;

import org.jspecify.annotations.NullMarked;
