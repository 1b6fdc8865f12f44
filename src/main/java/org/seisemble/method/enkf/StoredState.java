package org.seisemble.method.enkf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.Scores;

/** A scheme's state as a piece's figures. Each double is three floats that sum to it exactly. */
final class StoredState {
  private static final int PARTS = 3;

  private StoredState() {}

  /**
   * The first figure has the counters, the second the progress; the rows and the entries follow.
   */
  static float[][] figures(Scheme.State state, int failed) {
    double[] head = {
      state.cycle(), state.done() ? 1 : 0, state.noise(), state.rows().length, failed
    };
    Stream<double[]> entries =
        state.entries().stream()
            .map(
                e ->
                    new double[] {
                      e.start(),
                      e.end(),
                      e.nearest(),
                      e.farthest(),
                      e.depth(),
                      e.scores().energy(),
                      e.scores().variogram(),
                      e.scores().coverage(),
                      e.scores().misfit(),
                      List.of(Scheme.Fate.values()).indexOf(e.fate())
                    });
    return Stream.of(Stream.of(head, state.progress()), Arrays.stream(state.rows()), entries)
        .flatMap(s -> s)
        .map(StoredState::split)
        .toArray(float[][]::new);
  }

  static Scheme.State state(float[][] figures) {
    double[][] all = Arrays.stream(figures).map(StoredState::join).toArray(double[][]::new);
    int end = 2 + (int) all[0][3];
    List<Scheme.Entry> entries =
        Arrays.stream(all, end, all.length)
            .map(
                e ->
                    new Scheme.Entry(
                        e[0],
                        e[1],
                        e[2],
                        e[3],
                        e[4],
                        new Scores(e[5], e[6], e[7], e[8]),
                        List.of(Scheme.Fate.values()).get((int) e[9])))
            .toList();
    return new Scheme.State(
        (int) all[0][0],
        all[0][1] == 1,
        all[1],
        Arrays.copyOfRange(all, 2, end),
        all[0][2],
        entries);
  }

  /** Returns how many members failed in the cycle. */
  static int failed(float[][] figures) {
    return (int) join(figures[0])[4];
  }

  private static float[] split(double[] values) {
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
