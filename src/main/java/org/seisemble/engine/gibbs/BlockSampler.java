package org.seisemble.engine.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.block.Continuity;
import org.seisemble.engine.gibbs.block.Noise;
import org.seisemble.engine.gibbs.block.PanelSampler;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.engine.gibbs.block.PriorFit;
import org.seisemble.numeric.Traces;

/**
 * Draws models from the posterior of a section with wells, with white Gaussian noise and a Markov
 * prior that follows the dips. The prior is estimated from the wells and the data: blocky where the
 * logs are, and otherwise Gaussian. It is not safe to share between threads.
 *
 * <p>It needs a wavelet that is tied and scaled, and dips of under a quarter of a period a trace.
 * It follows layers across a fault whose throw is under three periods, and beyond a larger one it
 * relies on the data and the wells of that side.
 */
public final class BlockSampler {
  private final PanelSampler sampler;

  /**
   * Estimates the dips and the prior.
   *
   * @param snr a trace's power over its noise's power, above 1
   */
  public BlockSampler(GibbsProblem problem, double snr) {
    Noise noise = new Noise(1 / snr, 0);
    List<double[]> traces = Arrays.stream(problem.data()).map(Traces::widen).toList();
    Prior prior =
        PriorFit.of(
            problem.wells().stream().map(Well::values).toList(),
            Optional.empty(),
            problem.levels(),
            Continuity.of(List.<float[][]>of(problem.data()), problem.wavelet()).lateral(),
            PriorFit.reflectivity(traces, problem.wavelet(), noise));

    sampler = new PanelSampler(problem, prior, noise, PanelSampler.Context.NONE);
  }

  /** Draws one model. Draws from different streams are independent. */
  public Realization draw(RandomStream random) {
    return sampler.draw(PanelSampler.USUAL_SWEEPS, new int[0], random).realization();
  }
}
