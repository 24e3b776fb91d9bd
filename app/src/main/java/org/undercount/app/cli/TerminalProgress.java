package org.undercount.app.cli;

import me.tongfei.progressbar.InteractiveConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.undercount.core.Progress;

/** A bar on standard error, which appears once the work has taken a second. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long PATIENCE_NANOS = 1_000_000_000;
    private static final int STEPS = 100;

    private final long began = System.nanoTime();
    private final boolean shown;
    private @Nullable ProgressBar bar;
    private boolean closed;

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    TerminalProgress(boolean quiet) {
        shown = !quiet && Boolean.getBoolean("undercount.terminal");
    }

    @Override
    public void update(String stage, double fraction) {
        if (shown && System.nanoTime() - began > PATIENCE_NANOS) {
            draw(stage, fraction);
        }
    }

    private synchronized void draw(String stage, double fraction) {
        if (closed) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(100)
                    .hideEta()
                    .clearDisplayOnFinish()
                    .setConsumer(new InteractiveConsoleProgressBarConsumer(System.err, 79))
                    .build();
        }
        bar.setExtraMessage(stage).stepTo(Math.round(fraction * STEPS));
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (bar != null) {
            bar.close();
        }
    }
}
