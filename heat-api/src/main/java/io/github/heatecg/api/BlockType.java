package io.github.heatecg.api;

/** An arrangement of AV block levels, from the atria down. Fewer levels come first. */
public enum BlockType {
  /** A type I (Wenckebach) level alone. */
  MAVB_1(1, "type I block"),
  /** A fixed 2:1 level, then a type I level. */
  MAVB_2A(2, "2:1 block, then type I block"),
  /** A type I level, then a fixed 2:1 level. */
  MAVB_2B(2, "type I block, then 2:1 block"),
  /** A type I level of 2:1 and 3:2 cycles, then a level that is 1:1 or 2:1 beat by beat. */
  MAVB_2C(2, "type I block, then varying 2:1 block"),
  /** A type I level of 2:1 and 3:2 cycles, then two levels that are 1:1 or 2:1 beat by beat. */
  MAVB_3(3, "type I block, then two levels of varying 2:1 block");

  private final int levels;
  private final String label;

  BlockType(int levels, String label) {
    this.levels = levels;
    this.label = label;
  }

  /** Returns the number of levels. */
  public int levels() {
    return levels;
  }

  /** Returns the arrangement in plain English. */
  public String label() {
    return label;
  }
}
