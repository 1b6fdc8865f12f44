package org.seisemble.io;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Asks a store about many files at once, since a remote one takes long to answer each request. */
public final class Requests {
  private static final int AT_ONCE = 32;

  private Requests() {}

  /** Returns each item's answer in order, or throws what the first that failed threw. */
  public static <T, R> List<R> each(List<T> items, Function<T, R> request) {
    if (items.size() < 2) {
      return items.stream().map(request).toList();
    }
    ExecutorService threads = Executors.newFixedThreadPool(Math.min(AT_ONCE, items.size()));
    try {
      List<CompletableFuture<R>> answers =
          items.stream()
              .map(item -> CompletableFuture.supplyAsync(() -> request.apply(item), threads))
              .toList();
      return answers.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException own ? own : e;
    } finally {
      threads.shutdownNow();
    }
  }
}
