package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scheme's state in floats, with no loss: each double is three floats that sum to it exactly.
 *
 * @param counters the cycle, whether it was the last, the noise, the number of rows and the number
 *     of failed forecasts
 * @param rest the state's rows, and then its entries
 */
public record PackedState(float[] counters, float[] progress, float[][] rest) {
  private static final int PARTS = 3;
  private static final List<Scheme.Fate> FATES = List.of(Scheme.Fate.values());

  /** Packs a state, with the number of forecasts that failed in its cycle. */
  public static PackedState of(Scheme.State state, int failed) {
    return new PackedState(
        split(state.cycle(), state.done() ? 1 : 0, state.noise(), state.rows().length, failed),
        split(state.progress()),
        Stream.concat(
                Arrays.stream(state.rows()).map(PackedState::split),
                state.entries().stream().map(PackedState::pack))
            .toArray(float[][]::new));
  }

  public Scheme.State state() {
    double[] head = join(counters);
    int end = (int) head[3];
    var rows = Arrays.stream(rest, 0, end).map(PackedState::join).toArray(double[][]::new);
    var entries = Arrays.stream(rest, end, rest.length).map(PackedState::unpack).toList();
    return new Scheme.State((int) head[0], head[1] == 1, join(progress), rows, head[2], entries);
  }

  public int failed() {
    return (int) join(counters)[4];
  }

  private static float[] pack(Scheme.Entry entry) {
    return split(
        DoubleStream.concat(
                Arrays.stream(entry.numbers()), DoubleStream.of(FATES.indexOf(entry.fate())))
            .toArray());
  }

  private static Scheme.Entry unpack(float[] parts) {
    double[] e = join(parts);
    Scores scores = new Scores(e[5], e[6], e[7], e[8]);
    return new Scheme.Entry(e[0], e[1], e[2], e[3], e[4], scores, FATES.get((int) e[9]));
  }

  private static float[] split(double... values) {
    float[] parts = new float[PARTS * values.length];
    for (int i = 0; i < values.length; i++) {
      double left = values[i];
      for (int k = 0; k < PARTS; k++) {
        parts[PARTS * i + k] = (float) left;
        left -= parts[PARTS * i + k];
      }
    }
    return parts;
  }

  private static double[] join(float[] parts) {
    return IntStream.range(0, parts.length / PARTS)
        .mapToDouble(i -> ((double) parts[PARTS * i] + parts[PARTS * i + 1]) + parts[PARTS * i + 2])
        .toArray();
  }
}
