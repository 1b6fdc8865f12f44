package org.seisemble.engine.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.frame.PatchGrid.Patch;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

class FlatteningTest {
  private static final int SAMPLES = 200;
  private static final float[] BEDS = bandLimited(1, 400);

  private interface Structure {
    double age(int trace, int sample);
  }

  private static float[] bandLimited(int seed, int count) {
    RandomStream random = new RandomStream(seed, 0, "beds");
    double[] white = IntStream.range(0, count).mapToDouble(i -> random.nextGaussian()).toArray();
    float[] band = new Smoother(1).mean(Traces.narrow(white));
    Ages.add(band, -1, new Smoother(2).mean(Traces.narrow(white)));
    return band;
  }

  private static float[][] traces(int count, Structure structure) {
    float[][] traces = new float[count][];
    for (int k = 0; k < count; k++) {
      traces[k] = Traces.times(bandLimited(2 + k, SAMPLES), 0.4);
      for (int i = 0; i < SAMPLES; i++) {
        traces[k][i] += Sinc.quick(BEDS, 100 + structure.age(k, i));
      }
    }
    return traces;
  }

  /** Returns the rms scatter of the ages that each true bed is given. */
  private static double error(float[][] ages, Structure structure) {
    double[][] moments = new double[3][400];
    for (int k = 0; k < ages.length; k++) {
      assertThat(ages[k]).isSorted();
      for (int i = 0; i < SAMPLES; i++) {
        int bed = (int) (100 + structure.age(k, i));
        double miss = ages[k][i] - structure.age(k, i);
        moments[0][bed]++;
        moments[1][bed] += miss;
        moments[2][bed] += miss * miss;
      }
    }
    return Math.sqrt(
        IntStream.range(0, 400)
                .filter(bed -> moments[0][bed] > 0)
                .mapToDouble(b -> moments[2][b] - moments[1][b] * moments[1][b] / moments[0][b])
                .sum()
            / (ages.length * SAMPLES));
  }

  @ParameterizedTest
  @CsvSource({"0, 7", "0.25, 7", "-0.2, -12"})
  void bedsAreFollowedThroughFoldsAFaultDeadTracesAndAMute(double slope, double offset) {
    Structure structure =
        (k, i) ->
            i + (6 + 0.03 * i) * Math.sin(k / 30.0) + (k > 70 + slope * (i - 100) ? offset : 0);
    float[][] traces = traces(300, structure);
    for (int k = 200; k < 300; k++) {
      Arrays.fill(traces[k], 0, k % 20 < 2 ? SAMPLES : (k - 200) / 4, 0);
    }
    // A missed fault would leave 0.4 of its throw.
    assertThat(error(Flattening.ages(traces, 300), structure)).isLessThan(Math.abs(offset) / 8);
  }

  @Test
  void theInlinesOfAVolumeShareOneScaleOfAges() {
    Structure structure = (k, i) -> i + (5 + 0.02 * i) * Math.sin(k % 40 / 15.0 + k / 600.0);
    float[][] traces = traces(40 * 30, structure);
    Arrays.fill(traces, 200, 240, new float[SAMPLES]);
    assertThat(error(Flattening.ages(traces, 40), structure)).isLessThan(0.4);
  }

  @Test
  void noiseLeavesTheBedsNearlyLevel() {
    float[][] noise =
        IntStream.range(0, 200).mapToObj(k -> bandLimited(k, SAMPLES)).toArray(float[][]::new);
    assertThat(error(Flattening.ages(noise, 200), (k, i) -> i)).isLessThan(3);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 50, 1", "30, 30, 2, 1", "30, 1, 1, 1", "900, 30, 40, 0"})
  void tinyAndDeadSectionsAreLevel(int count, int columns, int samples, double gain) {
    float[][] traces = new float[count][];
    Arrays.fill(traces, Traces.times(Arrays.copyOf(BEDS, samples), gain));
    for (float[] ages : Flattening.ages(traces, columns)) {
      assertThat(ages).containsExactly(Ages.level(samples), within(0.01f));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 1025", "3000, 1", "97, 177", "5, 2000"})
  void thePatchesSharesOfEveryCellSumToOne(int rows, int columns) {
    List<Patch> patches = PatchGrid.of(rows, columns);
    assertThat(patches).allMatch(patch -> patch.size() <= 96 * 96);
    assertThat(IntStream.range(0, rows * columns))
        .allMatch(
            k ->
                Math.abs(
                        patches.stream()
                                .mapToDouble(
                                    p ->
                                        p.rows().share(k / columns)
                                            * p.columns().share(k % columns))
                                .sum()
                            - 1)
                    < 1e-6);
  }
}
