package io.github.heatecg.app.server;

import com.google.common.collect.EvictingQueue;
import com.google.common.collect.ImmutableList;
import io.github.heatecg.api.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The latest uploads, in memory, with nothing of their content or their sender's address. */
final class RequestLog {
  /** One upload. It has no key's name if it needed no key, and no verdict if it was refused. */
  record Entry(
      Instant time,
      @Nullable String keyName,
      int status,
      @Nullable Verdict verdict,
      long durationMillis) {}

  static final int CAPACITY = 1_000;

  private final Queue<Entry> entries = EvictingQueue.create(CAPACITY);

  synchronized void add(Entry entry) {
    entries.add(entry);
  }

  synchronized List<Entry> newestFirst() {
    return ImmutableList.copyOf(entries).reverse();
  }
}
