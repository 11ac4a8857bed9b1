package org.freewheel.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Runs numbered tasks on a number of threads, and rethrows a failure as it was thrown. */
public record Workers(int threads) {
  public void forEach(int tasks, IntConsumer task) {
    forEach(tasks, () -> task, IntConsumer::accept);
  }

  /** Gives each thread its own scratch object, and returns those. */
  public <S> List<S> forEach(int tasks, Supplier<S> scratch, ObjIntConsumer<S> task) {
    AtomicInteger next = new AtomicInteger();
    Supplier<S> worker =
        () -> {
          try {
            S own = scratch.get();
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
              task.accept(own, i);
            }
            return own;
          } finally {
            next.set(tasks); // After a failure, the other threads stop too.
          }
        };
    if (threads == 1 || tasks <= 1) {
      return List.of(worker.get());
    }
    List<CompletableFuture<S>> running = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, tasks); i++) {
      running.add(CompletableFuture.supplyAsync(worker, job -> new Thread(job, "worker").start()));
    }
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
    return running.stream().map(CompletableFuture::join).toList();
  }
}
