/**
 * Joins the steps from a picture to a recording.
 *
 * <ol>
 *   <li>The picture is turned as its EXIF data asks. One of 10 megapixels or more is read at half
 *       its resolution where that is clear.
 *   <li>The grid is followed square by square and across folds. A large square counts as 5 mm only
 *       if its small squares, a 10 mm calibration pulse or a 10 s row confirm that.
 *   <li>Shadows, grid and frames are removed, in the colour that shows the trace best. A light
 *       trace on a dark screen is read if the screen shows a grid.
 *   <li>Each row is followed past text, separators, calibration pulses, blots and other rows. The
 *       pen's width and the blur are taken off. A tall wave is cut off where it meets the next
 *       row's.
 *   <li>The rows are cut into leads and put on one time axis, and the usual detector finds the
 *       beats.
 *   <li>Where the beats break their rhythm, the paper is checked again. A blot is dropped. A pause
 *       that holds a blunt premature beat gets a beat or a gap, and one in which the trace is
 *       covered gets a gap. A beat that keeps an even rhythm is never marked ventricular.
 * </ol>
 *
 * <p>The page is set upright by its calibration pulse, or else by its waves. The gain is 10 mm/mV,
 * or 5 or 20 if the pulses say so, and each lead's median is 0 mV.
 */
@NullMarked
package io.github.heatecg.paper.internal;

import org.jspecify.annotations.NullMarked;
