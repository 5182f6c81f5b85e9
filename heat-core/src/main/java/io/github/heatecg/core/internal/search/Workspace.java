package io.github.heatecg.core.internal.search;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * The memory of one {@link SectorSearch}. Its size is fixed and it is reused, so that a search in
 * steady use leaves next to no garbage. No result depends on what an earlier search left in it.
 */
final class Workspace implements AutoCloseable {
  private static final int MAX_BEATS = ExactSearch.MAX_INTERVALS + 1;
  private static final Queue<Workspace> IDLE =
      new ArrayBlockingQueue<>(Runtime.getRuntime().availableProcessors());

  final DominanceTable dominance = new DominanceTable();
  final Prefix emptyPrefix = new Prefix();
  final Prefix[] prefixes = new Prefix[MAX_BEATS];
  final Step[] pattern = new Step[MAX_BEATS];
  final Step[][] best = new Step[SectorSearch.MAX_WIDTH][MAX_BEATS];
  final double[] errorToBeat = new double[SectorSearch.MAX_WIDTH];
  final double[][] restBound = new double[MAX_BEATS + 1][SectorSearch.MAX_WIDTH];
  final double[] leastRestBound = new double[MAX_BEATS + 1];

  private Workspace() {
    Arrays.setAll(prefixes, beat -> new Prefix());
  }

  /** Returns a workspace that no one else uses until it is closed. */
  static Workspace borrow() {
    Workspace idle = IDLE.poll();
    return idle == null ? new Workspace() : idle;
  }

  @Override
  public void close() {
    IDLE.offer(this);
  }
}
