package org.seisemble.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  @Test
  void aDozenLargeImagesStayUnderEightMegabytes() {
    Image image =
        Samples.image(Palette.AMPLITUDE, Samples.field(700, 700, (i, j) -> Math.sin(i * j)));
    String html = Samples.reportOf(Collections.nCopies(12, image).toArray(Figure[]::new)).html();
    assertThat(html.getBytes(UTF_8).length).isLessThan(8_000_000);
  }

  @Test
  void theSameReportIsTheSamePage() {
    assertThat(Samples.inversion().html()).isEqualTo(Samples.inversion().html());
  }

  @Test
  void thePolicyForbidsFetchesAndUnlistedScripts() {
    assertThat(Assets.load().policy()).startsWith("default-src 'none';").doesNotContain("unsafe");
    assertThat(Samples.reportOf().html()).contains(Assets.load().policy());
  }

  @Test
  void aRunWithoutWarningsHasNoWarningsBox() {
    assertThat(Samples.reportOf().html()).doesNotContain("class=\"warnings\"");
  }

  @Test
  void onlyColumnsOfNumbersAreSetFlushRight() {
    var table =
        new Listing("Wells", List.of("Well", "Error"), List.of(List.of("15/9-F", "-1.5 m/s")));
    assertThat(Samples.reportOf(table).html())
        .contains("<td>15/9-F</td>", "<td class=\"number\">-1.5 m/s</td>");
  }

  @Test
  void curvesKeepSevenDigitsAndTheirGaps() {
    double[] values = {1.0 / 3, 6_512_340, Double.NaN, Double.NEGATIVE_INFINITY, -2e-30, 0};
    Plot plot = Plot.of("", "", "", List.of(Series.line("", values, values)));
    assertThat(PlotData.of(plot).parts().get(0).columns())
        .containsOnly("0.3333333 6512340 NaN NaN -2E-30 0");
  }

  @Test
  void figuresWhosePartsDisagreeAreRefusedByName() {
    Image image = Samples.image(Palette.SPREAD, new float[3][2]);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Samples.image(Palette.SPREAD, new float[][] {{1, 2}, {3}}))
        .withMessageContaining("'Image' has 1 values");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> image.xLabels(new double[2]))
        .withMessageContaining("2 column labels");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> image.range(2, 1))
        .withMessageContaining("colour range");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Series.band("P10", new double[2], new double[2], new double[1]))
        .withMessageContaining("'P10'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Listing("Wells", List.of("Well"), List.of(List.of())))
        .withMessageContaining("'Wells'");
  }
}
