package org.undercount.app.server;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Keeps workers between jobs, since a warm one is much faster, and ends them soon after, to give their memory back. */
final class WorkerPool implements AutoCloseable {
    private record Idle(WorkerProcess worker, long sinceNanos) {}

    private final Engine engine;
    private final Workspace workspace;
    private final Deque<Idle> idle = new ArrayDeque<>();
    private long started;

    WorkerPool(Engine engine, Workspace workspace) {
        this.engine = engine;
        this.workspace = workspace;
    }

    synchronized WorkerProcess take() throws IOException {
        while (!idle.isEmpty()) {
            WorkerProcess worker = idle.removeLast().worker();
            if (worker.isAlive()) {
                return worker;
            }
            worker.close();
        }
        return new WorkerProcess(engine, workspace.newFolder("worker-" + started++));
    }

    synchronized void keep(WorkerProcess worker) {
        idle.addLast(new Idle(worker, System.nanoTime()));
    }

    synchronized void endIdle(Duration patience) {
        while (!idle.isEmpty() && System.nanoTime() - idle.getFirst().sinceNanos() >= patience.toNanos()) {
            idle.removeFirst().worker().close();
        }
    }

    @Override
    public void close() {
        endIdle(Duration.ZERO);
    }
}
