/**
 * PhysioNet's WFDB records: headers, signal files and annotation files.
 *
 * <p>No annotated interval spans a null segment, missing samples, ventricular flutter or a
 * shutdown. As in bxb(1), a shutdown lasts until the noise annotation that clears its bits; if a
 * beat comes first, it reaches to 150 ms from the beats on either side. The tests hold the reader
 * to the output of the WFDB C tools for wfdb-python's samples.
 */
@NullMarked
package io.github.heatecg.io.internal.wfdb;

import org.jspecify.annotations.NullMarked;
