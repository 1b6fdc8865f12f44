package org.seisemble.synthetic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.io.segy.GatherFile;
import org.seisemble.numeric.Traces;

/**
 * A gather over layers of 100 m under 300 m of water, with a slow zone and white noise of 0.3 times
 * the reflections' rms.
 */
public record SyntheticGather(String name, int layers, int offsets, int samples)
    implements Synthetic {
  static final SyntheticGather SMALL = new SyntheticGather("enkf-marine", 20, 50, 376);

  private static final double INTERVAL = 0.008;

  /** Returns the prior's mean, or with a seed the truth. */
  Layers model(Optional<RandomStream> random) {
    double[] top =
        IntStream.rangeClosed(0, layers).mapToDouble(j -> j == 0 ? 0 : 200 + 100 * j).toArray();
    double[] trend = Arrays.stream(top).map(z -> z == 0 ? 1500 : 1700 + 0.55 * z).toArray();
    IntToDoubleFunction change =
        j ->
            random
                .map(
                    stream ->
                        0.035 * stream.nextGaussian()
                            - (10 * j > 6 * layers && 10 * j <= 8 * layers ? 0.15 : 0))
                .orElse(0.0);
    Function<IntToDoubleFunction, double[]> solid =
        value ->
            IntStream.rangeClosed(0, layers)
                .mapToDouble(j -> j == 0 ? 0 : Math.rint(value.applyAsDouble(j)))
                .toArray();
    double[] vp = solid.apply(j -> trend[j] * (1 + change.applyAsDouble(j)));
    double[] density = solid.apply(j -> 1900 + 0.2 * top[j]);
    vp[0] = 1500;
    density[0] = 1000;
    return new Layers(
        top,
        vp,
        solid.apply(j -> 0.8 * (trend[j] - 1350)),
        density,
        solid.apply(j -> 100),
        solid.apply(j -> 50),
        0);
  }

  @Override
  public List<File> files(long seed) {
    Layers truth = model(Optional.of(new RandomStream(seed, 0, "layers")));
    Sources.Source source = Sources.ricker(12, 0.15);
    Survey survey =
        new Survey(
            IntStream.rangeClosed(1, offsets).mapToDouble(x -> 50 * x).toArray(),
            6,
            8,
            source.time(),
            source.samples());
    Axis time = new Axis(0, INTERVAL, samples);
    Modeller modeller = new Modeller(truth, survey, time, Sampling.fine(truth, survey, time));
    double noise =
        0.3
            * Math.sqrt(
                Arrays.stream(modeller.scattered(truth)).mapToDouble(Traces::energy).sum()
                    / offsets
                    / samples);
    RandomStream random = new RandomStream(seed, 0, "noise");
    float[][] gather = modeller.gather(truth);
    Arrays.stream(gather)
        .forEach(
            trace ->
                IntStream.range(0, samples)
                    .forEach(i -> trace[i] += (float) (noise * random.nextGaussian())));
    return List.of(
        new File(
            "gather.sgy",
            new GatherFile("Seisemble: synthetic " + name, gather, survey.offsets(), time)),
        table("prior.csv", model(Optional.empty())),
        table("truth.csv", truth),
        File.ofText(
            "job.conf",
            """
            method = enkf
            members = 50
            input { gathers = gather.sgy, model = prior.csv, well = truth.csv }
            survey { source-depth = 6, receiver-depth = 8 }
            wavelet { peak = 12, delay = 150 ms }
            enkf.prior.std { top = 120, bottom = 300 }
            """));
  }

  private static File table(String name, Layers model) {
    return File.ofText(
        name,
        IntStream.range(0, model.count())
            .mapToObj(
                j ->
                    Wording.format(
                        "%.0f,%.0f,%.0f,%.0f,%.0f,%.0f\n",
                        model.top()[j],
                        model.vp()[j],
                        model.vs()[j],
                        model.density()[j],
                        model.qp()[j],
                        model.qs()[j]))
            .collect(Collectors.joining("", "top_m,vp,vs,rho,qp,qs\n", "")));
  }
}
