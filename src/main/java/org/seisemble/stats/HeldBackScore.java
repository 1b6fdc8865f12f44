package org.seisemble.stats;

/**
 * How a result did on values that it never saw: how many fell in its P10-P90 band, and how its
 * error compares with that of the plain answer, which needs no inversion.
 *
 * <p>An honest band holds 80% of them. The share may miss that by 0.08, for what a test cannot
 * reproduce of a run, plus its own standard error sqrt(0.16 / n), and by 0.15 at most: few values
 * make a weak test, and a weak test must not pass more easily.
 *
 * @param independent how many independent values the held-back ones are worth
 * @param coverage the share of them inside the band
 * @param error the result's error on them, such as an rms
 * @param plainError the plain answer's error, by the same measure
 */
public record HeldBackScore(double independent, double coverage, double error, double plainError) {
  /** The share of values that a P10-P90 band should hold. */
  public static final double NOMINAL = 0.8;

  /** The fewest independent values that can vouch for a band. */
  public static final int FEWEST = 10;

  private static final double SLACK = 0.08;
  private static final double MOST_TOLERANCE = 0.15;
  private static final double USELESS_COVERAGE = 0.6;

  /** What held-back values say of a band. */
  public enum Band {
    FAR_TOO_NARROW,
    TOO_NARROW,
    HONEST,
    TOO_WIDE,
    TOO_FEW_VALUES
  }

  public HeldBackScore {
    if (!(independent > 0 && coverage >= 0 && coverage <= 1 && error >= 0 && plainError >= 0)) {
      throw new IllegalArgumentException(
          "not a score: " + independent + ", " + coverage + ", " + error + ", " + plainError);
    }
  }

  /** Judges the band. */
  public Band band() {
    double standardError = Math.sqrt(NOMINAL * (1 - NOMINAL) / independent);
    double tolerance = Math.min(MOST_TOLERANCE, SLACK + standardError);
    if (coverage < USELESS_COVERAGE - standardError) {
      return Band.FAR_TOO_NARROW;
    }
    if (independent < FEWEST) {
      return Band.TOO_FEW_VALUES;
    }
    if (coverage < NOMINAL - tolerance) {
      return Band.TOO_NARROW;
    }
    return coverage > NOMINAL + tolerance ? Band.TOO_WIDE : Band.HONEST;
  }

  /** Returns the result's error over the plain answer's, which is 1 where both are exact. */
  public double errorRatio() {
    return error == plainError ? 1 : error / plainError;
  }
}
