package org.seisemble.method.gibbs;

import java.util.List;
import org.seisemble.engine.gibbs.block.Noise;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.spark.Store;

/**
 * What the block sampler's tasks share.
 *
 * @param trend the job's low-frequency model, if it has one
 * @param blindTests for each well, its blind test
 * @param blindPriors for each well, the prior from the other wells
 * @param stops for each well, the rising places on its path at which a workplace needs its log
 */
record BlockPlan(
    Inversion inversion,
    Prior prior,
    Noise noise,
    int sweeps,
    List<TrendInput> trend,
    List<Workplace> panels,
    List<Workplace> blindTests,
    List<Prior> blindPriors,
    int[][] stops) {

  /** The plan, with the store in which tasks find guides and their neighbours' panels. */
  record Stored(BlockPlan plan, Store store) {}
}
