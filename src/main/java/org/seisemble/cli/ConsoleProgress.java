package org.seisemble.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.seisemble.spark.Progress;

/** A bar with the time left on a terminal, and a few plain lines in a log. */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final int BAR = 24;
  private static final String CLEAR_REST = "\u001b[K";
  private static final double SECONDS_BETWEEN_LINES = 10;

  private final PrintWriter out;
  private final boolean terminal;
  private final LongSupplier nanoseconds;
  private final Consumer<String> lines;
  private boolean running;
  private double started;
  private int lastDone;
  private double lastAdvance;
  private int loggedDone;
  private double lastLogged;

  ConsoleProgress(PrintWriter out, boolean terminal, LongSupplier nanoseconds) {
    this(out, terminal, nanoseconds, out::println);
  }

  private ConsoleProgress(
      PrintWriter out, boolean terminal, LongSupplier nanoseconds, Consumer<String> lines) {
    this.lines = lines;
    this.out = out;
    this.terminal = terminal;
    this.nanoseconds = nanoseconds;
  }

  @Override
  public synchronized void note(String text) {
    lines.accept(terminal && running ? "\r" + text + CLEAR_REST : text);
    out.flush();
  }

  @Override
  public synchronized void advance(String stage, int done, int total) {
    double now = nanoseconds.getAsLong() / 1e9;
    if (!running) {
      started = now;
      lastLogged = now;
      lastDone = 0;
      loggedDone = 0;
    }
    if (done != lastDone) {
      lastDone = done;
      lastAdvance = now;
    }
    running = done < total;
    String status = done + "/" + total + timing(done, total, now);
    if (terminal) {
      int filled = (int) ((long) BAR * done / total);
      String bar = running ? " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " : ": ";
      out.print("\r" + stage + bar + status + CLEAR_REST + (running ? "" : "\n"));
    } else if (!running || (done > loggedDone && now - lastLogged >= SECONDS_BETWEEN_LINES)) {
      lines.accept(stage + ": " + status);
      loggedDone = done;
      lastLogged = now;
    }
    out.flush();
  }

  /** Runs cannot share one bar, so each has plain lines under its name. */
  @Override
  public Progress beside(String run) {
    return new ConsoleProgress(out, false, nanoseconds, line -> note("[" + run + "] " + line));
  }

  /** Ends the line of a bar that a failure cut short, so that the message starts its own. */
  @Override
  public synchronized void close() {
    if (terminal && running) {
      out.println();
      out.flush();
    }
    running = false;
  }

  private String timing(int done, int total, double now) {
    if (done == total) {
      return " in " + duration(now - started);
    }
    if (done == 0) {
      return ", " + duration(now - started) + " so far";
    }
    double whole = (lastAdvance - started) * total / done;
    return ", " + duration(Math.max(1, started + whole - now)) + " left";
  }

  static String duration(double seconds) {
    if (seconds < 10) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    }
    if (seconds < 120) {
      return Math.round(seconds) + " s";
    }
    return seconds < 7200
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }
}
