package org.seisemble.engine.statics.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.numeric.PlaneWaves;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/** An off-end line of band-limited traces with known statics. Times are in samples. */
record Line(Spread spread, float[][] traces, double[] statics) {
  static final SearchRange SEARCH = new SearchRange(10, 0, 0);

  /** Makes a line; with {@code alike} false, neighbouring CMPs have nothing in common. */
  static Line of(int cmps, int channels, double noise, boolean alike, long seed) {
    int stations = cmps / 2 + channels + 1;
    Random random = new Random(seed);
    double[] all = random.doubles(2L * stations, -10, 10).toArray();
    List<int[]> pairs = new ArrayList<>();
    int[] starts = new int[cmps + 1];
    List<float[]> traces = new ArrayList<>();
    for (int c = 0; c < cmps; c++) {
      float[] signal = PlaneWaves.section(1, 200, 0, alike ? seed : random.nextLong())[0];
      for (int offset = (c + channels) % 2; offset < channels; offset += 2) {
        int shot = (c + channels - offset) / 2;
        int receiver = stations + shot + offset;
        pairs.add(new int[] {shot, receiver});
        float[] trace = Sinc.window(signal, 30 - all[shot] - all[receiver], 140);
        float[] added = PlaneWaves.section(1, 140, 0, random.nextLong())[0];
        IntStream.range(0, 140).forEach(i -> trace[i] += (float) Math.sqrt(noise) * added[i]);
        traces.add(trace);
      }
      starts[c + 1] = pairs.size();
    }
    Spread whole =
        new Spread(
            pairs.stream().mapToInt(p -> p[0]).toArray(),
            pairs.stream().mapToInt(p -> p[1]).toArray(),
            starts,
            stations,
            IntStream.range(0, 2 * stations).mapToDouble(k -> k % stations).toArray(),
            new double[2 * stations]);
    Spread.Part part = whole.part(IntStream.range(0, cmps).toArray());
    return new Line(part.spread(), traces.toArray(float[][]::new), part.take(all));
  }

  Correlations tables() {
    return Correlations.tabulate(spread, SEARCH, traces);
  }

  /** Shifts and stacks the traces, and returns the power in mean trace energies. */
  double power(double[] with) {
    double[] delays = spread.delays(with);
    double power = 0;
    for (int c = 0; c < spread.cmps(); c++) {
      power +=
          Traces.energy(
              Stacking.sum(
                  IntStream.range(spread.starts()[c], spread.starts()[c + 1])
                      .mapToObj(t -> Sinc.window(traces[t], delays[t] - 40, 220))
                      .toArray(float[][]::new)));
    }
    return power / Arrays.stream(traces).mapToDouble(Traces::energy).average().orElseThrow();
  }

  double share(double[] found) {
    return power(found) / power(statics);
  }
}
