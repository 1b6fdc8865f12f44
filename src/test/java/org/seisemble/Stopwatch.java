package org.seisemble;

/** Times a little work. */
public final class Stopwatch {
  private Stopwatch() {}

  /** Repeats work for about a time, so that Java compiles it, and returns its least seconds. */
  public static double fastest(double seconds, Runnable work) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    long best = Long.MAX_VALUE;
    do {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, System.nanoTime() - start);
    } while (System.nanoTime() - end < 0);
    return best / 1e9;
  }
}
