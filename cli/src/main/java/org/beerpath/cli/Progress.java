package org.beerpath.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once work has taken a second, and is wiped when it ends. */
final class Progress implements AutoCloseable {
  static final long UNKNOWN = -1;

  private static final int DELAY_MS = 1000;
  private static final int PERCENT = 100;
  private static final int WIDTH = 79;

  private final @Nullable PrintWriter screen;
  private @Nullable ProgressBar bar;
  private String task;
  private long total;
  private long done;
  private volatile boolean closed;

  /** With no screen, nothing is shown and nothing is started. */
  Progress(String task, long total, @Nullable PrintWriter screen) {
    this.screen = screen;
    this.task = task;
    this.total = total;
    if (screen != null) {
      CompletableFuture.delayedExecutor(DELAY_MS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::show);
    }
  }

  private synchronized void show() {
    if (!closed) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .hideEta()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build()
              .stepTo(done);
    }
  }

  private void draw(String line) {
    if (screen != null) {
      synchronized (screen) {
        screen.append('\r').append(closed ? " ".repeat(WIDTH) + '\r' : line).flush();
      }
    }
  }

  synchronized void step(long count) {
    done += count;
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  /** Shows a stage of the work with a bar of its own; the share is NaN where it is not known. */
  synchronized void stage(String name, double share) {
    long steps = Double.isNaN(share) ? UNKNOWN : PERCENT;
    done = Math.round(share * PERCENT);
    if (!name.equals(task) || steps != total) {
      task = name;
      total = steps;
      if (bar != null) {
        bar.close();
        show();
      }
    }
    step(0);
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (bar != null) {
      bar.close();
      draw("");
    }
  }
}
