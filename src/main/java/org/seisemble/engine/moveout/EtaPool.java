package org.seisemble.engine.moveout;

import java.util.List;

/**
 * Settles each pick's effective eta, with the help of the picks around it. One reflection alone
 * trades eta against velocity, so a free eta would leave the velocity loose.
 *
 * <p>A pick's eta is a share of what bending rays give in its layered earth, plus the anisotropy of
 * the rock above. One share from 0 to 1 serves the survey. The anisotropy is a mean over nearby
 * picks, shrunk to zero as far as the whole survey fails to show any. So reflections that are
 * hyperbolas stay so.
 */
public final class EtaPool {
  /**
   * A fitted reflection, and what its layered earth expects of it.
   *
   * @param bending the eta that would give the true velocity under its isotropic layers
   * @param overshoot how far a free fit to their traced times exceeds that eta
   * @param rock the effective eta that an eta of 1 in every layer below any water would add
   */
  public record Reflection(FittedMoveout fitted, double bending, double overshoot, double rock) {
    /** Returns one that stays a hyperbola, and says nothing of its neighbours. */
    public static Reflection hyperbola(double time, double velocity) {
      return new Reflection(FittedMoveout.of(time, velocity, 0), 0, 0, 0);
    }

    /** Returns the information on eta, of which overlapping reflections leave only so much. */
    private double weight() {
      return fitted.information() * trust();
    }

    private double trust() {
      return 1 / (1 + fitted.information() * FINEST * FINEST);
    }

    /** Returns the measured eta less a share of the bending, times the weight. */
    private double excess(double share) {
      return trust() * fitted.pull() + weight() * (fitted.eta() - share * (bending + overshoot));
    }
  }

  /** Weighted sums over a pick's neighbours, whose ratio is their rock's eta. */
  private record Nearby(double excess, double weight) {}

  private static final double FINEST = 0.015;

  /** The prior deviation of the share, about 1. */
  private static final double SHARE = 1;

  /** The neighbours are this many scanned CMPs on each side, and this many seconds. */
  private static final int CMPS = 4;

  private static final double SECONDS = 0.4;

  /** Anisotropy counts beyond this many deviations of what noise would show. */
  private static final double SIGNIFICANT = 3;

  private final List<List<Reflection>> cmps;
  private final int[] inlines;
  private final double share;
  private final double variance;

  /** Takes the reflections of CMPs that are in order of place, and each CMP's inline. */
  public EtaPool(List<List<Reflection>> cmps, int[] inlines) {
    this.cmps = cmps;
    this.inlines = inlines;
    double sum = 1 / (SHARE * SHARE);
    double weight = sum;
    for (List<Reflection> cmp : cmps) {
      for (Reflection each : cmp) {
        double expected = each.bending + each.overshoot;
        sum += expected * each.excess(0);
        weight += expected * expected * each.weight();
      }
    }
    share = Math.max(0, Math.min(1, sum / weight));
    variance = variance();
  }

  /** Returns the variance of the rock's eta, from the products of neighbours' excesses. */
  private double variance() {
    double products = 0;
    double weights = 1e-20;
    for (int c = 0; c < cmps.size(); c++) {
      for (Reflection each : cmps.get(c)) {
        Nearby nearby = nearby(c, each);
        double own = each.rock * each.rock * each.weight();
        products += each.rock * each.excess(share) * nearby.excess - own * each.trust();
        weights += own * nearby.weight;
      }
    }
    return Math.max(0, products - SIGNIFICANT * Math.sqrt(2 * weights)) / weights;
  }

  private Nearby nearby(int cmp, Reflection own) {
    double excess = 0;
    double weight = 0;
    for (int c = Math.max(0, cmp - CMPS); c <= Math.min(cmps.size() - 1, cmp + CMPS); c++) {
      for (Reflection other : cmps.get(c)) {
        double nearness = 1 - Math.abs(other.fitted.time() - own.fitted.time()) / SECONDS;
        if (nearness > 0 && inlines[c] == inlines[cmp]) {
          excess += nearness * other.rock * other.excess(share);
          weight += nearness * other.rock * other.rock * other.weight();
        }
      }
    }
    return new Nearby(excess, weight);
  }

  /** Returns the moveout of one of a CMP's reflections. */
  public FittedMoveout settled(int cmp, int index) {
    Reflection own = cmps.get(cmp).get(index);
    Nearby nearby = nearby(cmp, own);
    double eta =
        share * own.bending + own.rock * variance * nearby.excess / (1 + variance * nearby.weight);
    // Layers and shales only raise eta. Statics are what makes it seem negative.
    return own.fitted.at(Math.max(0, eta));
  }
}
