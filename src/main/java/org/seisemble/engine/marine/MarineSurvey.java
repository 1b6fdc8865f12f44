package org.seisemble.engine.marine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.kalman.DataFit;
import org.seisemble.engine.kalman.LayerScheme;
import org.seisemble.engine.kalman.LowPass;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Survey;

/**
 * A point source and hydrophones in water over flat layers. It models their gather, and inverts one
 * for vp with the default ensemble Kalman scheme. Gathers are pressure, as [offset][sample].
 */
public final class MarineSurvey {
  /**
   * What a gather says of the layers.
   *
   * @param members draws of vp from the posterior, as [member][layer]; layer 0 is the water
   * @param misfit the residual's rms over the noise's; above 1.1, a cycle has probably been skipped
   * @param trusted the depth below which not to trust the members
   */
  public record Posterior(double[][] members, double misfit, double trusted) {}

  private final Survey survey;
  private final Axis time;

  /**
   * Describes a survey.
   *
   * @param waveletTime the time of each of the wavelet's samples
   * @param wavelet the pressure 1 m from the source in unbounded water
   * @param time the gathers' axis, which starts at zero
   */
  public MarineSurvey(
      double[] offsets,
      double sourceDepth,
      double receiverDepth,
      Axis waveletTime,
      double[] wavelet,
      Axis time) {
    if (offsets.length == 0
        || !(sourceDepth > 0 && receiverDepth > 0)
        || wavelet.length != waveletTime.count()
        || time.first() != 0) {
      throw new IllegalArgumentException(
          "give offsets, depths below the surface, a time for each sample of the wavelet, and a record from time zero");
    }
    survey = new Survey(offsets.clone(), sourceDepth, receiverDepth, waveletTime, wavelet.clone());
    this.time = time;
  }

  /** Returns the gather over some layers, to about 0.1%. */
  public float[][] gather(List<Layer> model) {
    Layers layers = layers(model);
    return new Modeller(layers, survey, time, Sampling.fine(layers, survey, time)).gather(layers);
  }

  /**
   * Inverts a gather.
   *
   * @param prior the layers, whose vp is the prior's mean
   * @param deviations the prior's deviation of vp in each layer; that of the water is not used
   * @param noise the deviation of the gather's white noise
   * @param members at least 20 more than there are layers
   */
  public Posterior invert(
      float[][] gather,
      List<Layer> prior,
      double[] deviations,
      double noise,
      int members,
      long seed) {
    Layers layers = layers(prior);
    if (gather.length != survey.offsets().length
        || deviations.length != prior.size()
        || !(noise > 0)
        || members < prior.size() + LayerScheme.SPARE_MEMBERS) {
      throw new IllegalArgumentException(
          "give a trace for each offset, a deviation for each layer, noise above zero, and 20 more members than layers");
    }
    LowPass band = LowPass.upTo(survey.highest(LowPass.END_SHARE), time);
    double[] shares = new double[prior.size() - 1];
    Arrays.setAll(shares, i -> deviations[i + 1] / layers.vp()[i + 1]);
    float[][] data = band.filter(gather, time, band.time());
    Problem problem =
        Problem.of(layers, shares, false, band.filter(survey), band, band.time(), data)
            .withNoise(noise * band.noiseFactor(), true);
    Scheme scheme = new LayerScheme(problem, members, seed);
    Scheme.State state = scheme.start();
    while (!state.done()) {
      state = scheme.update(state, scheme.forecast(state, 0, members));
    }
    double[][] found = scheme.members(state);
    DataFit fit = DataFit.of(problem, found);
    var vp = Arrays.stream(found).map(member -> problem.layers(member).vp());
    return new Posterior(vp.toArray(double[][]::new), fit.misfit(), fit.trusted());
  }

  private Layers layers(List<Layer> model) {
    if (model.size() < 2
        || model.get(0).top() != 0
        || model.get(0).vs() != 0
        || model.get(1).top() < Math.max(survey.sourceDepth(), survey.receiverDepth())
        || IntStream.range(1, model.size())
            .anyMatch(j -> model.get(j).top() <= model.get(j - 1).top())) {
      throw new IllegalArgumentException(
          "list the layers downwards, from water at depth 0 that holds the source and receivers");
    }
    Function<ToDoubleFunction<Layer>, double[]> column =
        value -> model.stream().mapToDouble(value).toArray();
    return new Layers(
        column.apply(Layer::top),
        column.apply(Layer::vp),
        column.apply(Layer::vs),
        column.apply(Layer::density),
        column.apply(Layer::qp),
        column.apply(Layer::qs),
        0);
  }
}
