package org.seisemble.engine.prestack;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/** What a few raw gathers show of a survey's reflections. Each is in order of offset. */
public record RecordSample(List<float[][]> gathers, Axis time) {
  private static final double AGC = 0.3;

  /** Returns the farther half of the live traces, which ground roll reaches last. */
  private Stream<float[]> far() {
    return gathers.stream()
        .flatMap(
            gather -> {
              List<float[]> live =
                  Arrays.stream(gather).filter(trace -> Traces.energy(trace) > 0).toList();
              return live.stream().skip(live.size() / 2);
            });
  }

  /** Returns the main period in seconds: the median over the traces, after an automatic gain. */
  public double period() {
    Conditioner gain = new Conditioner(new Conditioner.Settings(new double[0], 0, AGC), time);
    double[] periods =
        far()
            .mapToDouble(trace -> Traces.period(new float[][] {gain.apply(trace)}))
            .sorted()
            .toArray();
    return periods[periods.length / 2] * time.step();
  }

  /** Returns the power of time, from 0 to 3, that levels the later two thirds of the traces. */
  public double timePower() {
    int from = time.count() / 3;
    int middle = 2 * time.count() / 3;
    double spread =
        StrictMath.log(time.at((middle + time.count()) / 2) / time.at((from + middle) / 2));
    double[] powers =
        gathers.stream()
            .flatMap(gather -> Arrays.stream(gather).limit(gather.length / 3 + 1))
            .mapToDouble(
                trace ->
                    StrictMath.log(
                            Traces.energy(Arrays.copyOfRange(trace, from, middle))
                                / Traces.energy(Arrays.copyOfRange(trace, middle, trace.length)))
                        / (2 * spread))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return powers.length == 0
        ? 0
        : Math.max(0, Math.min(3, Math.rint(2 * powers[powers.length / 2]) / 2));
  }
}
