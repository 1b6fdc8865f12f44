package org.seisemble.survey.picks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.RmsPicks;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.text.Plausible;

/** The rms picks of the analysed CMPs, in memory or in a file. */
public sealed interface PickSource {
  /** Returns those CMPs, in order. */
  Sites sites();

  /** Returns the time of the last pick. */
  double end();

  /** Returns some CMPs' picks. A CMP may have none. */
  List<RmsPicks> read(int... some);

  /** Picks in memory, in order of place. Weights count relative to a usual one. */
  record Listed(List<VelocityFunction> functions, Sites sites, double usualWeight)
      implements PickSource {
    public static Listed of(List<VelocityFunction> functions) {
      var weights = functions.stream().flatMapToDouble(each -> Arrays.stream(each.weights()));
      return new Listed(functions, Sites.of(functions), Plausible.typical(weights.toArray()));
    }

    @Override
    public double end() {
      return functions.stream().mapToDouble(VelocityFunction::end).max().orElseThrow();
    }

    @Override
    public List<RmsPicks> read(int... some) {
      return Arrays.stream(some).mapToObj(k -> picks(functions.get(k))).toList();
    }

    private RmsPicks picks(VelocityFunction function) {
      double[] weights = Arrays.stream(function.weights()).map(w -> w / usualWeight).toArray();
      return RmsPicks.of(function.times(), function.velocities(), weights);
    }
  }

  /**
   * An rms field in SEG-Y. Samples that no rock could give, such as zeros, are gaps.
   *
   * @param factor what turns the samples into m/s
   */
  record Field(CmpGrid grid, Axis window, double factor) implements PickSource {
    @Override
    public Sites sites() {
      return grid.sites();
    }

    @Override
    public double end() {
      return window.last();
    }

    @Override
    public List<RmsPicks> read(int... some) {
      try (TraceReader reader = grid.file().get(0).file().reader()) {
        IntStream traces = Arrays.stream(some).map(k -> grid.traces()[k]);
        return traces.mapToObj(t -> picks(reader.header(t), reader.samples(t))).toList();
      }
    }

    private RmsPicks picks(TraceHeader header, float[] samples) {
      double[] times = new double[samples.length];
      double[] velocities = new double[samples.length];
      double delay = header.delay();
      double middle = (window.first() + window.last()) / 2;
      int count = 0;
      for (int i = 0, end = header.dead() ? 0 : samples.length; i < end; i++) {
        times[count] = delay + i * window.step();
        velocities[count] = samples[i] * factor;
        boolean inside = Math.abs(times[count] - middle) < window.count() * window.step() / 2;
        count += inside && Plausible.VELOCITY.holds(velocities[count]) ? 1 : 0;
      }
      double[] weights = new double[count];
      Arrays.fill(weights, 1);
      return RmsPicks.ofCurve(
          Arrays.copyOf(times, count), Arrays.copyOf(velocities, count), weights);
    }
  }
}
