package org.seisemble.engine.moveout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/** A gather's live traces in order of offset, tabulated four times a sample for quick moveout. */
public final class FineGather {
  /**
   * The traces that a pick needs: one for each shape of amplitude, for a time, and for a velocity.
   */
  public static final int FEWEST = 4;

  static final int PHASES = 4;

  final Axis time;
  final float[] offsets;
  final float[][] traces;
  final float[][] fine;

  /** Each trace's place in the gather that it came from. */
  private final int[] places;

  /** Takes traces in order of offset, and leaves out those that are zero. */
  public static FineGather of(float[][] gather, float[] offsets, Axis time) {
    int[] live =
        IntStream.range(0, gather.length).filter(x -> Traces.energy(gather[x]) > 0).toArray();
    return new FineGather(
        Arrays.stream(live).mapToObj(x -> gather[x]).toArray(float[][]::new),
        Traces.narrow(Arrays.stream(live).mapToDouble(x -> offsets[x]).toArray()),
        time,
        live);
  }

  private FineGather(float[][] traces, float[] offsets, Axis time, int[] places) {
    this.traces = traces;
    this.offsets = offsets;
    this.time = time;
    this.places = places;
    fine = Arrays.stream(traces).map(trace -> Sinc.refined(trace, PHASES)).toArray(float[][]::new);
  }

  /** Returns this with other samples. */
  public FineGather with(float[][] others) {
    return new FineGather(others, offsets, time, places);
  }

  /** Returns this with only the lower half of its band, given the main period. */
  public FineGather blurred(double period) {
    Smoother smoother = new Smoother(0.3 * period / time.step());
    return with(Arrays.stream(traces).map(smoother::sum).toArray(float[][]::new));
  }

  public float[][] traces() {
    return traces;
  }

  public float[] offsets() {
    return offsets;
  }

  public Axis time() {
    return time;
  }

  public int place(int trace) {
    return places[trace];
  }

  /** Returns a time's place in the tables. */
  float index(double seconds) {
    return (float) (PHASES * time.indexOf(seconds));
  }

  /** Returns a table's value, which is zero beyond its ends. */
  static float at(float[] table, float index) {
    int below = (int) index;
    return index < 0 || below + 1 >= table.length
        ? 0
        : table[below] + (index - below) * (table[below + 1] - table[below]);
  }
}
