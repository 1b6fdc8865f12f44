package org.seisemble.engine.marine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Sources;

class MarineSurveyTest {
  private static final Sources.Source RICKER = Sources.ricker(12, 0.15);
  private static final MarineSurvey SURVEY =
      new MarineSurvey(
          IntStream.rangeClosed(1, 20).mapToDouble(x -> 50 * x).toArray(),
          6,
          8,
          RICKER.time(),
          RICKER.samples(),
          new Axis(0, 0.008, 160));

  private static List<Layer> model(double... vp) {
    List<Layer> layers = new ArrayList<>(List.of(new Layer(0, 1500, 0, 1000, 0, 0)));
    IntStream.range(0, vp.length)
        .forEach(j -> layers.add(new Layer(200 + 100 * j, vp[j], 500, 2000 + 50 * j, 0, 0)));
    return layers;
  }

  @Test
  void aProgramFindsTheLayersOfAGatherThatItModelled() {
    float[][] gather = SURVEY.gather(model(1850, 2080, 1930, 2350));
    Random random = new Random(1);
    Arrays.stream(gather)
        .forEach(
            trace ->
                IntStream.range(0, trace.length)
                    .forEach(i -> trace[i] += (float) (5e-6 * random.nextGaussian())));

    var posterior =
        SURVEY.invert(
            gather,
            model(1900, 2000, 2100, 2200),
            new double[] {0, 150, 150, 150, 150},
            5e-6,
            30,
            1);

    assertThat(posterior.misfit()).isBetween(0.85, 1.1);
    assertThat(posterior.members()[0])
        .containsExactly(new double[] {1500, 1850, 2080, 1930, 2350}, within(25.0));
  }

  @Test
  void layersOutOfOrderAreRefused() {
    List<Layer> layers = model(1900, 2000);
    Collections.swap(layers, 1, 2);

    assertThatThrownBy(() -> SURVEY.gather(layers)).hasMessageContaining("downwards");
  }
}
