package org.seisemble.engine.statics.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.seisemble.core.RandomStream;

/**
 * The posterior of the stations' errors, in working samples. A draw is a Gaussian one about the
 * joined statics, plus any jump to another cycle.
 *
 * @param jumps each station's
 * @param spreads the chains' rms distance from each station's static
 */
public record StationPosterior(List<List<CycleSampler.Jump>> jumps, double[] spreads) {
  /** The stations of a panel's window, and how many of its traces each has. */
  public record Window(int[] stations, int[] traces) {
    public static Window of(Spread.Part part) {
      return new Window(
          part.stations(),
          Arrays.stream(part.spread().tracesOfStations()).mapToInt(own -> own.length).toArray());
    }
  }

  /** A station takes its cycles and its spread from the panel that has most of its traces. */
  public static StationPosterior of(
      int stations,
      List<Window> windows,
      List<PanelSolver.Answer> combined,
      List<PanelSolver.Answer> last) {
    int[] most = new int[stations];
    var posterior =
        new StationPosterior(
            new ArrayList<>(Collections.nCopies(most.length, List.of())), new double[most.length]);
    for (int p = 0; p < last.size(); p++) {
      int[] traces = windows.get(p).traces;
      var own = last.get(p).jumps().collect(Collectors.groupingBy(CycleSampler.Jump::station));
      for (int k = 0; k < traces.length; k++) {
        int station = windows.get(p).stations[k];
        if (traces[k] > most[station]) {
          most[station] = traces[k];
          posterior.spreads[station] = combined.get(p).spreads()[k];
          posterior.jumps.set(station, own.getOrDefault(k, List.of()));
        }
      }
    }
    return posterior;
  }

  /** Returns the Gaussian part of a range of draws, as [station][draw]. */
  public static float[][] gaussian(LagFit system, Gauge gauge, long seed, int from, int to) {
    float[][] rows = new float[system.stations()][to - from];
    for (int draw = from; draw < to; draw++) {
      double[] error = gauge.remove(system.drawError(new RandomStream(seed, draw, "posterior")));
      for (int k = 0; k < rows.length; k++) {
        rows[k][draw - from] = (float) error[k];
      }
    }
    return rows;
  }

  /** Returns a station's errors in the draws from some first one, given their Gaussian parts. */
  public float[] errors(int station, int first, float[] gaussian) {
    float[] errors = gaussian.clone();
    for (CycleSampler.Jump jump : jumps.get(station)) {
      if (jump.draw() >= first && jump.draw() < first + errors.length) {
        errors[jump.draw() - first] += jump.samples();
      }
    }
    return errors;
  }
}
