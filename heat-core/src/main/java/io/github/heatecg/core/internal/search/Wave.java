package io.github.heatecg.core.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;

/**
 * Runs tasks side by side for the thread that made it. That thread takes every task that the
 * executor has not begun, so a busy, full or closed executor slows a search but cannot block it.
 */
final class Wave {
  private final Thread caller = Thread.currentThread();
  private final Executor executor;
  private volatile boolean abandoned;

  Wave(Executor executor) {
    this.executor = executor;
  }

  /** Returns whether tasks should give up. */
  boolean isCancelled() {
    return abandoned || caller.isInterrupted();
  }

  /** Returns the result for each item, in order. */
  <T, R> List<R> map(List<T> items, Function<T, R> work) {
    List<FutureTask<R>> tasks = new ArrayList<>(items.size());
    items.forEach(item -> tasks.add(new FutureTask<>(() -> work.apply(item))));
    for (int task = 1; task < tasks.size(); task++) {
      try {
        executor.execute(tasks.get(task));
      } catch (RejectedExecutionException refused) {
        break;
      }
    }
    tasks.forEach(FutureTask::run);
    List<R> results = new ArrayList<>(tasks.size());
    tasks.forEach(task -> results.add(await(task)));
    return results;
  }

  private <R> R await(FutureTask<R> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      abandoned = true;
      caller.interrupt();
      throw new CancellationException("the search was interrupted");
    } catch (ExecutionException e) {
      abandoned = true;
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
