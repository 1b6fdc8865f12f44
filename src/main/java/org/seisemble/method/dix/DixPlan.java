package org.seisemble.method.dix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.engine.dix.solve.Evidence;
import org.seisemble.engine.dix.solve.Inverter;
import org.seisemble.engine.dix.solve.Solver;
import org.seisemble.engine.dix.solve.Sounding;
import org.seisemble.io.picks.Horizon;
import org.seisemble.survey.picks.Sites;

/**
 * What the inverting tasks share.
 *
 * @param axis from zero to the last pick or the job's end, whichever is later
 * @param horizons those at which the velocity may jump
 * @param interfaces the same at single CMPs
 */
record DixPlan(
    Source source,
    Axis axis,
    Bounds bounds,
    Evidence evidence,
    Solver solver,
    List<Horizon> horizons,
    List<Horizon> interfaces) {
  /** Some CMPs that have picks, and the inverter that is fitted to them. */
  record Pool(int[] sites, List<Sounding> soundings, Inverter inverter) {}

  /** Returns nothing where none of some CMPs has a pick that a layered earth could give. */
  Optional<Pool> pool(int[] some) {
    List<Sounding> all = source.read(some);
    int[] live =
        IntStream.range(0, some.length)
            .filter(n -> bounds.possible(all.get(n), Bounds.NOISY).length > 0)
            .toArray();
    Horizons jumps = new Horizons(horizons, interfaces);
    Sites sites = source.sites();
    List<Sounding> soundings =
        Arrays.stream(live)
            .mapToObj(
                n ->
                    all.get(n)
                        .withInterfaces(jumps.at(sites.inlines()[some[n]], sites.cdps()[some[n]])))
            .toList();
    return live.length == 0
        ? Optional.empty()
        : Optional.of(
            new Pool(
                Arrays.stream(live).map(n -> some[n]).toArray(),
                soundings,
                new Inverter(axis, bounds, evidence.fit(soundings, bounds, axis.step()))));
  }
}
