/**
 * Finds P waves that beat on their own, and the ladder of AV block that follows from them.
 *
 * <p>QRS complexes are masked and the median T wave is subtracted. Each of the ten largest waves is
 * then tried as the shape of a P wave, and the even train of such waves that explains most is kept.
 * Each R wave goes to the last P wave whose top is 90 to 600 ms before it; one without comes from
 * below. The block is:
 *
 * <ul>
 *   <li>type I if the delay before a dropped beat is typically over 25 ms longer than that after
 *       one, and type II if beats are conducted in a row and it grows by no more;
 *   <li>fixed if one P wave in so many is conducted throughout, and high-grade if no two are
 *       conducted in a row and the ratio varies;
 *   <li>complete if the ventricles are slower than the atria and even to within 5%, while the P
 *       waves drift past them.
 * </ul>
 *
 * <p>There is no ladder unless the P waves stand four times above the background, at least one is
 * seen to be blocked and to leave a pause, and none is missing where it would be plain to see. Nor
 * is there one if the delay shrinks within a run of conducted beats.
 */
@NullMarked
package io.github.heatecg.signal.internal.block;

import org.jspecify.annotations.NullMarked;
