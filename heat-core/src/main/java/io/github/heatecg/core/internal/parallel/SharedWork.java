package io.github.heatecg.core.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;

/**
 * Shares work between the calling thread and an executor. The caller runs whatever the executor has
 * not started, so a busy, shut-down or nested executor delays nothing.
 */
public final class SharedWork {
  private SharedWork() {}

  /** Returns the function's result for each input, in order. */
  public static <T, R> List<R> map(List<T> inputs, Function<T, R> function, Executor executor) {
    List<FutureTask<R>> tasks =
        inputs.stream().map(input -> new FutureTask<>(() -> function.apply(input))).toList();
    try {
      offer(tasks, executor);
      // Running a task that has already started does nothing.
      tasks.forEach(FutureTask::run);
      List<R> results = new ArrayList<>();
      for (FutureTask<R> task : tasks) {
        results.add(task.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Throws {@link CancellationException} if the current thread is interrupted. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  private static void offer(List<? extends Runnable> tasks, Executor executor) {
    try {
      // The caller starts on the first at once.
      for (int task = 1; task < tasks.size(); task++) {
        executor.execute(tasks.get(task));
      }
    } catch (RejectedExecutionException e) {
      // The caller runs the rest.
    }
  }

  private static CancellationException cancelled() {
    return new CancellationException("the analysis was interrupted");
  }
}
