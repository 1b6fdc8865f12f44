package org.seisemble.engine.gibbs.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.BlockSampler;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.stats.BlindPrediction;

/**
 * Gently dipping layers, cut by a fault that passes between traces 30 and 31 at sample 50.
 *
 * @param slip the throw in samples, downward on the right
 * @param lean how many traces the fault moves to the right in a sample
 * @param drift the amplitude of a slow change that neighbouring layers share, in m/s
 */
record FaultedEarth(int slip, double lean, double drift) {
  static final int TRACES = 60;
  static final int SAMPLES = 100;
  private static final Levels LEVELS = new Levels(1800, 4200, 40);

  double place(int sample) {
    return 30.5 + lean * (sample - 50);
  }

  float[][] model() {
    RandomStream random = new RandomStream(3, 0, "layers");
    double[] values = new double[3 * SAMPLES];
    int[] tops = new int[values.length];
    for (int top = 0, end; top < values.length; top = end) {
      end = Math.min(values.length, top + 3 + random.nextInt(7));
      Arrays.fill(values, top, end, 3000 + 260 * random.nextGaussian());
      Arrays.fill(tops, top, end, top);
    }
    float[][] model = new float[TRACES][SAMPLES];
    for (int j = 0; j < TRACES; j++) {
      for (int i = 0; i < SAMPLES; i++) {
        int depth = SAMPLES + i - j / 10 - (j > place(i) ? slip : 0);
        model[j][i] = (float) (values[depth] + drift * Math.sin(j / 30.0 + tops[depth] / 18.0));
      }
    }
    return model;
  }

  float[][] data() {
    return Layers.data(model(), Layers.RICKER, 0.1);
  }

  /** Inverts the section with wells on some traces, and scores the traces in a range. */
  BlindPrediction.Score score(int from, int to, int... wells) {
    float[][] truth = model();
    List<Well> logs = Arrays.stream(wells).mapToObj(j -> new Well(j, truth[j], 0)).toList();
    var sampler = new BlockSampler(new GibbsProblem(data(), Layers.RICKER, LEVELS, logs), 10);
    List<float[][]> members =
        IntStream.range(0, 9).mapToObj(m -> sampler.draw(Layers.stream(m)).model()).toList();
    List<BlindPrediction> traces = new ArrayList<>();
    for (int j : IntStream.range(from, to).toArray()) {
      List<float[]> columns = members.stream().map(member -> member[j]).toList();
      traces.add(BlindPrediction.of("", truth[j], truth[wells[0]], columns, LEVELS.step()));
    }
    return BlindPrediction.score(traces);
  }
}
