package org.seisemble.engine.statics.solve;

import org.seisemble.core.RandomStream;

/**
 * The sampler of Rothman, "Nonlinear inversion by stochastic relaxation with applications to
 * residual statics estimation": one random shift for each static in a sweep, at the temperature t0
 * / ln(k0 + sweep). It stops after twenty sweeps in which almost nothing changed.
 *
 * @param t0 in trace energies; 0 is the quench, and NaN takes it from beta
 * @param beta the chance at t0 of accepting the loss that random statics bring to a mean CMP
 * @param k0 what slows the cooling
 * @param mostSweeps where it stops in any case
 */
public record Metropolis(double t0, double beta, double k0, int mostSweeps) {
  private static final int ITERATION = 20;
  private static final double FEW = 0.001;

  /** Runs one chain from zero statics. */
  public Chain run(Correlations tables, RandomStream random) {
    SteppedStatics shifts = new SteppedStatics(tables, tables.search.mostShift());
    double start = Double.isNaN(t0) ? fromBeta(tables, shifts, random) : t0;
    ChainRecorder history = new ChainRecorder(tables.spread.traces());
    int changed = 0;
    for (int sweep = 1; sweep <= mostSweeps; sweep++) {
      double temperature = start / StrictMath.log(k0 + sweep);
      for (int k = 0; k < shifts.stations(); k++) {
        int proposal = random.nextInt(shifts.candidates);
        int current = shifts.current(k);
        shifts.weigh(k);
        double gain = shifts.curve[proposal] - shifts.curve[current];
        if (gain != 0 && gain > temperature * StrictMath.log(1 - random.nextDouble())) {
          shifts.move(k, proposal);
          changed++;
        }
      }
      if (sweep % ITERATION == 0) {
        double acceptance = (double) changed / ITERATION / shifts.stations();
        history.add(temperature, shifts.power(), acceptance);
        if (acceptance <= FEW) {
          break;
        }
        changed = 0;
      }
    }
    return history.close(shifts.statics(), 0);
  }

  /** Severe statics leave the input as weak as random ones do, so the loss may have either sign. */
  private double fromBeta(Correlations tables, SteppedStatics shifts, RandomStream random) {
    double input = shifts.power();
    for (int k = 0; k < shifts.stations(); k++) {
      shifts.move(k, random.nextInt(shifts.candidates));
    }
    double loss = Math.abs(input - shifts.power()) / tables.spread.cmps();
    shifts.set(new double[shifts.stations()]);
    return loss / -StrictMath.log(beta);
  }
}
