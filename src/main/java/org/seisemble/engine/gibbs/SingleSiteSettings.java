package org.seisemble.engine.gibbs;

/**
 * The constants of the single-site sampler, named as in Velis, "Constrained inversion of reflection
 * data using Gibbs' sampling".
 *
 * @param order how many cells the neighbourhood reaches along the row and both diagonals, 1 to 3
 * @param rho the weight of a diagonal neighbour against one in the row, 0 to 1
 * @param p the power of the level difference in the potential
 * @param epsilon the potential's softness
 * @param t0 the constant of the temperature schedule t0 / ln(1 + sweep)
 * @param beta0 the weight of continuity against misfit at a well, 0 to 1
 * @param betaA the weight midway between the wells at the first sweep, as a fraction of beta0
 * @param betaB the same at the end of the ramp
 * @param rampSweeps how many sweeps the ramp lasts
 * @param maxSweeps the most sweeps to make
 */
public record SingleSiteSettings(
    int order,
    double rho,
    double p,
    double epsilon,
    double t0,
    double beta0,
    double betaA,
    double betaB,
    int rampSweeps,
    int maxSweeps) {

  /** The paper's settings for its layered model. */
  public static final SingleSiteSettings LAYERED =
      new SingleSiteSettings(3, 0.2, 2, 0.5, 0.1, 0.2, 0.25, 0.75, 1500, 3000);

  /** Checks every range. */
  public SingleSiteSettings {
    if (order < 1 || order > 3 || rampSweeps < 1 || maxSweeps < 1) {
      throw new IllegalArgumentException("order is 1 to 3, and sweeps are 1 or more");
    }
    if (!(p > 0 && p <= 8 && t0 > 0 && epsilon >= 1e-4 && epsilon <= 1e4)) {
      throw new IllegalArgumentException("p is in (0, 8], t0 above 0, and epsilon 1e-4 to 1e4");
    }
    for (double fraction : new double[] {rho, beta0, betaA, betaB}) {
      if (!(fraction >= 0 && fraction <= 1)) {
        throw new IllegalArgumentException("rho, beta0, betaA and betaB are 0 to 1");
      }
    }
  }

  /** Returns these settings with another limit on the sweeps. */
  public SingleSiteSettings withMaxSweeps(int sweeps) {
    return new SingleSiteSettings(
        order, rho, p, epsilon, t0, beta0, betaA, betaB, rampSweeps, sweeps);
  }

  /** Returns the potential of two cells in one row that lie a number of levels apart. */
  double potential(int difference) {
    double power = StrictMath.pow(difference, p);
    return alpha() * power / (power + epsilon);
  }

  /** Returns the largest potential, which keeps the sum over a neighbourhood within 1. */
  double alpha() {
    return 1 / (order * (2 + 4 * rho));
  }

  /** Returns the temperature of a sweep, counted from 1. */
  double temperature(int sweep) {
    return t0 / StrictMath.log(1.0 + sweep);
  }

  /**
   * Returns the weight of continuity at a sweep.
   *
   * @param remoteness the distance to the nearest well, over half the widest gap between wells
   */
  double beta(int sweep, double remoteness) {
    double ramp = sweep >= rampSweeps ? 1 : (sweep - 1.0) / (rampSweeps - 1);
    double midway = betaA + (betaB - betaA) * ramp;
    return remoteness == 0
        ? beta0
        : beta0 * midway / (midway + (1 - midway) * remoteness * remoteness);
  }
}
