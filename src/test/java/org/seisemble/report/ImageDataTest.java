package org.seisemble.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ImageDataTest {
  private static ColourRange range(Palette palette, float... values) {
    return ImageData.of(Samples.image(palette, new float[][] {values})).range();
  }

  @Test
  void amplitudesAreClippedSymmetricallyWhateverTheSpikesAndMutes() {
    float[][] columns = Samples.field(250, 200, (i, j) -> i == 0 ? -2 : 0);
    columns[0][7] = 1e6f;
    assertThat(ColourRange.of(Palette.AMPLITUDE, columns)).isEqualTo(new ColourRange(-2, 2));
  }

  @Test
  void eachPaletteHasItsOwnDefaultRange() {
    float[] values = {0.25f, Float.NaN, 0.5f, Float.POSITIVE_INFINITY};
    assertThat(range(Palette.PROPERTY, values)).isEqualTo(new ColourRange(0.25, 0.5));
    assertThat(range(Palette.SPREAD, values)).isEqualTo(new ColourRange(0, 0.5));
    assertThat(range(Palette.PROBABILITY, values)).isEqualTo(new ColourRange(0, 1));
  }

  @Test
  void constantAndMissingFieldsStillHaveARange() {
    for (Palette palette : Palette.values()) {
      for (float value : new float[] {0, -3, 2500, Float.NaN}) {
        ColourRange range = range(palette, value, value);
        assertThat(range.high()).isGreaterThan(range.low());
      }
    }
  }

  @Test
  void codesTellMissingAndClippedValuesFromThoseInRange() {
    float[][] columns = {{Float.NaN, -9, -1}, {0, 1, 9}};
    assertThat(Quantiser.codes(columns, new ColourRange(-1, 1)))
        .containsExactly(0, 1, 2, 128, 254, 255);
  }

  @Test
  void markersFindTheirPlaceAmongDecreasingUnevenLabels() {
    Image image =
        Samples.image(Palette.PROPERTY, new float[4][1])
            .xLabels(new double[] {90, 80, 40, 35})
            .markers(
                List.of(new Marker("on", 35), new Marker("between", 70), new Marker("off", 2)));
    assertThat(ImageData.of(image).markers())
        .containsExactly(new Marker("on", 3), new Marker("between", 1.25));
  }

  @Test
  void labelsAndMarkersFollowTheirColumnsThroughDecimation() {
    Image image =
        Samples.image(Palette.PROPERTY, new float[12_000][1])
            .xLabels(Samples.values(12_000, i -> -i))
            .markers(List.of(new Marker("well", -301)));
    ImageData data = ImageData.of(image);
    assertThat(data.markers().get(0).x()).isCloseTo(100, within(1e-9));
    assertThat(data.xLabels()[100]).isEqualTo(-301);
  }

  @Test
  void theCaptionTellsOfDecimationOnlyWhenThereIsSome() {
    Image small = Samples.image(Palette.SPREAD, new float[9][9]).caption("Spread.");
    Image large = Samples.image(Palette.SPREAD, new float[800][1000]).caption("Spread.");
    assertThat(ImageData.of(small).caption(small)).isEqualTo("Spread.");
    assertThat(ImageData.of(large).caption(large))
        .startsWith("Spread. ")
        .contains("decimated", "800 × 1000 to 400 × 1000");
  }
}
