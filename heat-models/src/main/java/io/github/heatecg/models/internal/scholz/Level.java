package io.github.heatecg.models.internal.scholz;

import org.jspecify.annotations.Nullable;

/**
 * The state of one level of block between two inputs. Because its parameters may vary, an input can
 * often be either conducted or blocked; each move returns null where it is impossible.
 */
sealed interface Level permits MobitzLevel, WenckebachLevel {
  /** The delay of a Mobitz level, and the first delay of a Wenckebach cycle. */
  int DELAY_MILLIS = 50;

  /** Returns when the last conducted beat left this level. */
  int lastExit();

  /** Returns a number that two levels share if they would delay the next inputs alike. */
  int phase();

  /** Returns whether this level can do all that another of the same last exit and phase can. */
  boolean covers(Level other);

  @Nullable Level conduct(int entry);

  @Nullable Level block(int entry);
}
