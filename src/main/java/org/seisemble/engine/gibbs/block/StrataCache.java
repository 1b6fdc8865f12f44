package org.seisemble.engine.gibbs.block;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.seisemble.core.Wavelet;

/**
 * Keeps the strata of the sections that this process scanned last. Every member of a panel needs
 * the same ones, and a scan costs half as much as a member.
 */
final class StrataCache {
  /** A cell takes eight bytes. */
  private static final long MOST_CELLS = 1 << 21;

  private static final Deque<Scan> SCANS = new ArrayDeque<>();

  private record Scan(float[][] data, double[] wavelet, int zero, Strata strata) {
    long cells() {
      return (long) data.length * data[0].length;
    }
  }

  private StrataCache() {}

  /** Returns what {@link Structure#strata} does. */
  static Strata of(float[][] data, Wavelet wavelet) {
    return find(data, wavelet).orElseGet(() -> scan(data, wavelet));
  }

  private static synchronized Optional<Strata> find(float[][] data, Wavelet wavelet) {
    return SCANS.stream()
        .filter(
            scan -> scan.zero == wavelet.zero() && Arrays.equals(scan.wavelet, wavelet.samples()))
        .filter(scan -> Arrays.deepEquals(scan.data, data))
        .map(Scan::strata)
        .findFirst();
  }

  private static Strata scan(float[][] data, Wavelet wavelet) {
    Strata strata = Structure.strata(data, wavelet);
    float[][] copy = Arrays.stream(data).map(float[]::clone).toArray(float[][]::new);
    keep(new Scan(copy, wavelet.samples().clone(), wavelet.zero(), strata));
    return strata;
  }

  private static synchronized void keep(Scan scan) {
    SCANS.addFirst(scan);
    for (long cells = SCANS.stream().mapToLong(Scan::cells).sum(); cells > MOST_CELLS; ) {
      cells -= SCANS.removeLast().cells();
    }
  }
}
