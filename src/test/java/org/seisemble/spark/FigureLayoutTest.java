package org.seisemble.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FigureLayoutTest {
  record Fit(double misfit, int live, double[] curve) {}

  record Drawn(Fit fit, boolean converged, List<Fit> others) {}

  record Maybe(Optional<Fit> fit) {}

  private static final Fit FIT = new Fit(0.25, 7, new double[] {1, 2, 3});

  @Test
  void neighbouringScalarsShareAnArrayAndRecordsComeBackWhole() {
    Drawn drawn = new Drawn(FIT, true, List.of(FIT));
    float[][] arrays = FigureLayout.arrays(drawn);
    assertThat(arrays)
        .isDeepEqualTo(new float[][] {{0.25f, 7}, {1, 2, 3}, {1}, {0.25f, 7}, {1, 2, 3}});
    assertThat(FigureLayout.figures(Drawn.class, arrays))
        .usingRecursiveComparison()
        .isEqualTo(drawn);
  }

  @Test
  void anEmptyOptionalTakesNoArray() {
    assertThat(FigureLayout.arrays(new Maybe(Optional.empty()))).isEmpty();
    assertThat(FigureLayout.figures(Maybe.class, new float[0][]).fit()).isEmpty();
    assertThat(
            FigureLayout.figures(Maybe.class, FigureLayout.arrays(FIT)).fit().orElseThrow().live())
        .isEqualTo(7);
  }

  @Test
  void aPieceOfAnotherLayoutIsNotReadInPart() {
    assertThatThrownBy(() -> FigureLayout.figures(Fit.class, new float[][] {{1, 2}, {}, {}}))
        .hasMessageContaining("more figures");
  }
}
