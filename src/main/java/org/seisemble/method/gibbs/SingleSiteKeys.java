package org.seisemble.method.gibbs;

import static org.seisemble.engine.gibbs.SingleSiteSettings.LAYERED;

import java.util.List;
import org.seisemble.engine.gibbs.SingleSiteSettings;
import org.seisemble.job.Job;
import org.seisemble.job.Key;

/** The keys of the published sampler. They default to the paper's for its layered model. */
final class SingleSiteKeys {
  private static final String BLOCK = "gibbs.single-site.";
  private static final Key<Integer> ORDER = whole("order", 3, LAYERED.order());
  private static final Key<Double> RHO = number("rho", 0, 1, LAYERED.rho());
  private static final Key<Double> P = number("p", 0.1, 8, LAYERED.p());
  private static final Key<Double> EPSILON = number("epsilon", 1e-4, 1e4, LAYERED.epsilon());
  private static final Key<Double> T0 = number("t0", 1e-6, 1e6, LAYERED.t0());
  private static final Key<Double> BETA0 = number("beta0", 0, 1, LAYERED.beta0());
  private static final Key<Double> BETA_A = number("beta-a", 0, 1, LAYERED.betaA());
  private static final Key<Double> BETA_B = number("beta-b", 0, 1, LAYERED.betaB());
  private static final Key<Integer> RAMP = whole("ramp-sweeps", 10_000_000, LAYERED.rampSweeps());
  private static final Key<Integer> MOST = whole("max-sweeps", 10_000_000, LAYERED.maxSweeps());

  static final List<Key<?>> ALL =
      List.of(ORDER, RHO, P, EPSILON, T0, BETA0, BETA_A, BETA_B, RAMP, MOST);

  private SingleSiteKeys() {}

  static SingleSiteSettings read(Job job) {
    return new SingleSiteSettings(
        job.get(ORDER),
        job.get(RHO),
        job.get(P),
        job.get(EPSILON),
        job.get(T0),
        job.get(BETA0),
        job.get(BETA_A),
        job.get(BETA_B),
        job.get(RAMP),
        job.get(MOST));
  }

  private static Key<Integer> whole(String name, int most, int fallback) {
    return Key.of(BLOCK + name, value -> value.whole(1, most)).or(fallback);
  }

  private static Key<Double> number(String name, double least, double most, double fallback) {
    return Key.of(BLOCK + name, value -> value.number(least, most)).or(fallback);
  }
}
