package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Traces;

/** The course of a section's layers: along the dips, and across each fault by its throw. */
record Strata(Dips dips, List<Fault> faults) {
  /** A point on a trace. */
  record Point(int trace, float sample) {}

  /**
   * Where the layers of a trace lie in a well.
   *
   * @param samples for each sample, its layer's fractional sample in the well
   * @param reached 1 where the layer was followed all the way, and 0 beyond an unknown throw
   */
  record Origins(float[] samples, float[] reached) {}

  int traces() {
    return dips.slopes().length;
  }

  int samples() {
    return dips.slopes()[0].length;
  }

  /**
   * Returns where a point's layer is next met to the right (1) or the left (-1). That is on the
   * next trace, unless the layer slips along a dipping fault. It is nowhere beyond the last trace,
   * or a fault whose throw is unknown.
   */
  Optional<Point> next(Point from, int direction) {
    int trace = from.trace + direction;
    if (trace < 0 || trace >= traces()) {
      return Optional.empty();
    }
    float sample = dips.follow(from.trace, from.sample, direction);
    for (Fault fault : faults) {
      int crossing = fault.side(trace, sample) - fault.side(from.trace, from.sample);
      float jump = crossing == 0 ? 0 : fault.jump(sample, crossing);
      if (jump != 0) {
        int beyond = fault.beside(sample + jump, crossing);
        return Float.isNaN(jump) || beyond < 0 || beyond >= traces()
            ? Optional.empty()
            : Optional.of(new Point(beyond, sample + jump));
      }
    }
    return Optional.of(new Point(trace, sample));
  }

  /** Tells whether a fault parts a cell from the previous trace. */
  boolean isCut(int trace, int sample) {
    float source = dips.follow(trace, sample, -1);
    for (Fault fault : faults) {
      if (fault.side(trace, sample) != fault.side(trace - 1, source)
          && fault.jump(sample, 1) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the origins of a well's own trace. */
  static Origins atWell(int samples) {
    float[] reached = new float[samples];
    Arrays.fill(reached, 1);
    return new Origins(Structure.labels(samples), reached);
  }

  /**
   * Moves origins one trace, as {@link Dips#carry} does. Across a fault they change by its throw.
   */
  Origins carry(Origins origins, int fromTrace, int direction) {
    int trace = fromTrace + direction;
    float[] samples = dips.carry(origins.samples, fromTrace, direction);
    float[] reached = new float[samples.length];
    for (int i = 0; i < samples.length; i++) {
      float source = Math.max(0, Math.min(samples.length - 1, dips.follow(trace, i, -direction)));
      int above = (int) source;
      float upper = jump(fromTrace, above, trace, i);
      float jump = upper + (source - above) * (jump(fromTrace, above + 1, trace, i) - upper);
      if (!Float.isNaN(jump)) {
        samples[i] -= jump;
        reached[i] = Traces.at(origins.reached, source);
      }
    }
    return new Origins(samples, reached);
  }

  /** Returns the sum of the throws between two cells. */
  private float jump(int fromTrace, int fromSample, int trace, int sample) {
    float sum = 0;
    for (Fault fault : faults) {
      int crossing = fault.side(trace, sample) - fault.side(fromTrace, fromSample);
      sum -= crossing == 0 ? 0 : fault.jump(sample, -crossing);
    }
    return sum;
  }
}
