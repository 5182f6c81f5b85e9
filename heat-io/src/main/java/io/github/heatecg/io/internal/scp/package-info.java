/**
 * SCP-ECG, the format of EN 1064 and ISO 11073-91064.
 *
 * <p>Default and own Huffman tables, differences, reference-beat subtraction and bimodal
 * compression are read. The last gets a warning, since it thins the samples in which the atrial
 * waves lie. Section 12 of version 3.0, the long-term ECG, is not read. Own tables, subtraction and
 * bimodal compression are tested only on files that the tests write.
 */
@NullMarked
package io.github.heatecg.io.internal.scp;

import org.jspecify.annotations.NullMarked;
