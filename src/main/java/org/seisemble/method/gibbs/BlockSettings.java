package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Optional;
import org.seisemble.engine.gibbs.block.PanelSampler;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;

/**
 * What a job may say about the block sampler. All of it has a default.
 *
 * @param kind the kind of prior, where the logs are not to decide
 * @param lateral the correlation from trace to trace, where the data are not to
 * @param panelTraces the most traces of a line that one task gives
 * @param blindMembers how many members each blind-well test has
 */
record BlockSettings(
    Optional<Prior.Kind> kind,
    Optional<Double> lateral,
    int sweeps,
    int panelTraces,
    int blindMembers) {
  private static final Key<Prior.Kind> KIND =
      Key.of("gibbs.block.prior", value -> value.choice(Prior.Kind.class));
  private static final Key<Double> LATERAL =
      Key.of("gibbs.block.continuity", value -> value.number(0, 0.9999));
  private static final Key<Integer> SWEEPS =
      Key.of("gibbs.block.sweeps", value -> value.whole(PanelSampler.FEWEST_SWEEPS, 1_000_000))
          .or(PanelSampler.USUAL_SWEEPS);
  private static final Key<Integer> PANEL =
      Key.of("gibbs.block.panel", value -> value.whole(32, 100_000)).or(1000);

  /** Nine is the fewest members whose range is a P10-P90 band. */
  private static final Key<Integer> BLIND =
      Key.of("gibbs.block.blind-members", BlockSettings::blindMembers).or(9).changeable();

  static final List<Key<?>> KEYS = List.of(KIND, LATERAL, SWEEPS, PANEL, BLIND);

  static BlockSettings read(Job job) {
    return new BlockSettings(
        job.find(KIND), job.find(LATERAL), job.get(SWEEPS), job.get(PANEL), job.get(BLIND));
  }

  private static int blindMembers(Value value) {
    int members = value.whole(0, 10_000);
    if (members > 0 && members < 9) {
      throw value.isNot("9 or more, which a P10-P90 band needs, or 0 for no blind-well test");
    }
    return members;
  }
}
