package org.seisemble.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;

class RasterTest {
  private static Raster raster(Palette palette, int width, int height, DoubleBinaryOperator value) {
    return Raster.of(Samples.image(palette, Samples.field(width, height, value)));
  }

  @Test
  void anImageThatFitsIsLeftAsItIs() {
    Raster raster = raster(Palette.AMPLITUDE, 30, 4000, (i, j) -> i - j);
    assertThat(raster.columns()).isDeepEqualTo(Samples.field(30, 4000, (i, j) -> i - j));
    assertThat(raster.y()).isEqualTo(new Axis(0, 1, 4000));
  }

  @Test
  void aLargeImageKeepsItsExtentInFewerCells() {
    Raster raster = raster(Palette.PROPERTY, 1300, 1500, (i, j) -> 1);
    assertThat(raster.x().count() * raster.y().count()).isLessThanOrEqualTo(Raster.MAX_CELLS);
    assertThat(raster.x().first() - raster.x().step() / 2).isCloseTo(-0.5, within(1e-9));
    assertThat(raster.y().last() + raster.y().step() / 2).isCloseTo(1499.5, within(1e-9));
  }

  @Test
  void aDippingEventKeepsItsAmplitudeAndPlace() {
    DoubleBinaryOperator event = (i, j) -> Math.sin(0.1 * i + 0.4 * j);
    Raster raster = raster(Palette.AMPLITUDE, 1300, 1500, event);
    for (int i = 5; i < 390; i += 7) {
      double expected = event.applyAsDouble(raster.x().at(i), raster.y().at(2 * i));
      assertThat((double) raster.columns()[i][2 * i]).isCloseTo(expected, within(0.03));
    }
  }

  @Test
  void anEventTooSteepForTheCellsFadesInsteadOfAliasing() {
    Raster raster = raster(Palette.AMPLITUDE, 1600, 1000, (i, j) -> Math.sin(1.5 * i + 0.2 * j));
    for (int i = 5; i < 390; i++) {
      assertThat(raster.columns()[i][i]).isCloseTo(0, within(0.02f));
    }
  }

  @Test
  void aLayerBoundaryDoesNotOvershoot() {
    float[][] columns =
        raster(Palette.PROPERTY, 1, 9001, (i, j) -> j < 4321 ? 2000 : 3000).columns();
    assertThat(ColourRange.of(Palette.PROPERTY, columns)).isEqualTo(new ColourRange(2000, 3000));
  }

  @Test
  void aGapNeitherSpreadsNorDimsItsNeighbours() {
    float[] column =
        raster(Palette.AMPLITUDE, 1, 8000, (i, j) -> j < 4000 ? Double.NaN : 5).columns()[0];
    assertThat(column[1999]).isNaN();
    assertThat(Arrays.copyOfRange(column, 2000, 4000)).containsOnly(5);
  }
}
