package org.seisemble.method.dix;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.Sounding;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.text.Plausible;
import org.seisemble.survey.picks.Sites;

/** Where the picks of the analysed CMPs are. */
sealed interface Source {
  /** Returns those CMPs, in order. */
  Sites sites();

  /** Returns the time of the last pick. */
  double end();

  /** Returns some CMPs' picks. A CMP may have none. */
  List<Sounding> read(int[] some);

  /** Picks in memory. Weights count relative to a usual one. */
  record Listed(List<VelocityFunction> functions, Sites sites, double usualWeight)
      implements Source {
    static Listed of(List<VelocityFunction> functions) {
      return new Listed(
          functions,
          Sites.of(functions),
          Plausible.typical(
              functions.stream().flatMapToDouble(each -> Arrays.stream(each.weights())).toArray()));
    }

    @Override
    public double end() {
      return functions.stream().mapToDouble(VelocityFunction::end).max().orElseThrow();
    }

    @Override
    public List<Sounding> read(int[] some) {
      return Arrays.stream(some)
          .mapToObj(functions::get)
          .map(
              each ->
                  Sounding.of(
                      each.times(),
                      each.velocities(),
                      Arrays.stream(each.weights()).map(w -> w / usualWeight).toArray()))
          .toList();
    }
  }

  /**
   * An rms field in SEG-Y. Samples that no rock could give, such as zeros, are gaps.
   *
   * @param traces each CMP's trace
   * @param factor what turns the samples into m/s
   */
  record Field(SegyFile file, Axis window, Sites sites, int[] traces, double factor)
      implements Source {
    @Override
    public double end() {
      return window.last();
    }

    @Override
    public List<Sounding> read(int[] some) {
      try (TraceReader reader = file.reader()) {
        return Arrays.stream(some)
            .mapToObj(k -> sounding(reader.header(traces[k]), reader.samples(traces[k])))
            .toList();
      }
    }

    private Sounding sounding(TraceHeader header, float[] samples) {
      double[] times = new double[samples.length];
      double[] velocities = new double[samples.length];
      double delay = header.delay();
      int count = 0;
      for (int i = 0, end = header.dead() ? 0 : samples.length; i < end; i++) {
        times[count] = delay + i * window.step();
        velocities[count] = samples[i] * factor;
        count +=
            Plausible.VELOCITY.holds(velocities[count])
                    && Math.abs(times[count] - (window.first() + window.last()) / 2)
                        < window.count() * window.step() / 2
                ? 1
                : 0;
      }
      double[] weights = new double[count];
      Arrays.fill(weights, 1);
      return Sounding.ofCurve(
          Arrays.copyOf(times, count), Arrays.copyOf(velocities, count), weights);
    }
  }
}
