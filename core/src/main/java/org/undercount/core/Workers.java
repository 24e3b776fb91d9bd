package org.undercount.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Runs numbered tasks on several threads, and hands their results back in order. */
public record Workers(int threads) {
    public static final Workers ONE = new Workers(1);

    public <T> List<T> map(int tasks, IntFunction<T> task) {
        List<T> results = new ArrayList<>(tasks);
        stream(tasks, task, results::add);
        return results;
    }

    /** Calls {@code sink} on the calling thread. Only a few results wait at a time, so memory stays level. */
    public <T> void stream(int tasks, IntFunction<T> task, Consumer<T> sink) {
        if (threads == 1 || tasks < 2) {
            for (int i = 0; i < tasks; i++) {
                sink.accept(task.apply(i));
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, tasks), work -> {
            Thread thread = new Thread(work, "undercount-worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Future<T>> waiting = new ArrayDeque<>();
            int next = 0;
            for (int done = 0; done < tasks; done++) {
                while (next < tasks && waiting.size() < 4 * threads) {
                    int index = next++;
                    waiting.add(pool.submit(() -> task.apply(index)));
                }
                sink.accept(await(waiting.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException fault) {
                throw fault;
            }
            if (e.getCause() instanceof Error fault) {
                throw fault;
            }
            throw new IllegalStateException(e);
        }
    }
}
