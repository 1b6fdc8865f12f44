package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import org.seisemble.core.RandomStream;
import org.seisemble.stats.Moments;

/**
 * A heat-bath chain that finds its own schedule.
 *
 * <p>It cools quickly from a melt, and takes the temperature at which the power rises fastest as
 * the critical one. It then cools slowly through that. Separately it tries a {@link
 * NeighbourStart}, and splices the two. Last it reheats the result, so that stretches at a wrong
 * cycle melt and grow back from the right ones beside them.
 */
public final class Annealer {
  private static final double COOLING = 0.88;
  private static final int MOST_STAGES = 40;
  private static final double FROZEN = 0.08;

  /** A first anneal with under this share of the other start's power is not worth polishing. */
  private static final double HOPELESS = 0.7;

  /** A station's pairs times the slow sweeps. Low fold needs more sweeps, and each costs less. */
  private static final double EFFORT = 30_000;

  private static final int STAGES = 10;

  private final Correlations tables;
  private final SteppedStatics shifts;
  private final RandomStream random;
  private final ChainRecorder history;

  private Annealer(Correlations tables, RandomStream random) {
    this.tables = tables;
    this.random = random;
    shifts = new SteppedStatics(tables, tables.search.mostShift());
    history = new ChainRecorder(tables.spread.traces());
  }

  /** Runs one chain. */
  public static Chain run(Correlations tables, RandomStream random) {
    return new Annealer(tables, random).run();
  }

  private Chain run() {
    int sweeps =
        (int) Math.max(2, Math.min(100, EFFORT / STAGES / Math.max(1, shifts.pairsAStation())));
    double critical = findCritical(Math.max(1, sweeps / 4));
    Polisher polisher = new Polisher(tables);
    cool(1.3 * critical, 0.8 * critical, sweeps);
    Polisher.Solution best = polisher.polish(NeighbourStart.of(tables, random));
    if (shifts.power() > HOPELESS * Arrays.stream(best.slopes().powers()).sum()) {
      best = polisher.splice(best, polisher.polish(shifts.statics()));
    }
    shifts.set(best.statics());
    cool(1.3 * critical, 0.7 * critical, Math.max(1, sweeps / 2));
    best = polisher.splice(best, polisher.polish(shifts.statics()));
    return history.close(best.statics(), critical);
  }

  private double findCritical(int sweeps) {
    double temperature = 2 * melt();
    double critical = temperature;
    double steepest = Double.NEGATIVE_INFINITY;
    double[] recent = {Double.NaN, Double.NaN};
    double acceptance = 1;
    for (int stage = 0; stage < MOST_STAGES && acceptance > FROZEN; stage++) {
      acceptance = sweep(temperature, sweeps);
      double power = shifts.power();
      history.add(temperature, power, acceptance);
      if (power - recent[stage % 2] > steepest) {
        steepest = power - recent[stage % 2];
        critical = temperature / COOLING;
      }
      recent[stage % 2] = power;
      temperature *= COOLING;
    }
    return critical;
  }

  /** Draws every static evenly, and returns the usual deviation of a station's curve. */
  private double melt() {
    for (int k = 0; k < shifts.stations(); k++) {
      shifts.move(k, random.nextInt(shifts.candidates));
    }
    Moments deviations = new Moments();
    for (int k = 0; k < shifts.stations(); k++) {
      shifts.weigh(k);
      deviations.add(Moments.of(Arrays.copyOf(shifts.curve, shifts.candidates)).deviation());
    }
    return Math.max(1e-6, deviations.rms());
  }

  private void cool(double from, double to, int sweeps) {
    for (int stage = 0; stage < STAGES; stage++) {
      sweep(from + (to - from) * stage / (STAGES - 1), sweeps);
    }
  }

  private double sweep(double temperature, int sweeps) {
    long moved = 0;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int k = 0; k < shifts.stations(); k++) {
        shifts.weigh(k);
        int drawn = shifts.draw(temperature, random);
        moved += drawn == shifts.current(k) ? 0 : 1;
        shifts.move(k, drawn);
      }
    }
    return (double) moved / sweeps / shifts.stations();
  }
}
