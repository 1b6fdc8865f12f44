package org.seisemble.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.seisemble.core.Axis;

class ReportBrowserTest {
  private static final Color LOW = Color.decode("#440154");
  private static final Color MIDDLE = Color.decode("#21918c");
  private static final Color HIGH = Color.decode("#fde725");
  private static final Color MISSING = Color.decode("#b0b0b0");
  private static final Color BAND = Color.decode("#d2e0ef");

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() {
    browser = Browser.start();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void checkThatThePageWasQuietAndOffline() {
    assertThat(browser.consoleErrors()).isEmpty();
    assertThat(browser.requests()).isEmpty();
  }

  @Test
  void aWholeReportReadsInOrderAndDrawsEveryFigure() throws IOException {
    open(Samples.inversion());
    assertThat(List.of(".verdict", ".warnings", ".facts", "figure", ".settings"))
        .map(selector -> all(selector).get(0).getRect().getY())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(all(".chart")).hasSize(9);
    for (int i = 0; i < 9; i++) {
      assertThat(DrawnChart.of(browser, i).colouredShare())
          .as("chart %d", i)
          .isGreaterThan(i < 4 ? 0.1 : 0.0005);
    }
    List<Integer> tops = all("figure").stream().map(figure -> figure.getRect().getY()).toList();
    assertThat(tops.stream().distinct().map(top -> Collections.frequency(tops, top)))
        .as("figures in each row")
        .containsExactly(1, 2, 2, 3, 2);
    assertThat(all(".legend span")).map(WebElement::getText).containsOnlyOnce("Members");
  }

  @Test
  void anImageHasItsFirstColumnLeftAndItsFirstRowOnTop() throws IOException {
    DrawnChart chart = draw(quadrants());
    BufferedImage picture = chart.screenshot();
    int x = picture.getWidth() / 3;
    int y = picture.getHeight() / 3;
    assertColour(new Color(picture.getRGB(x, y)), LOW);
    assertColour(new Color(picture.getRGB(x, 2 * y)), MIDDLE);
    assertColour(new Color(picture.getRGB(2 * x, y)), HIGH);
    assertColour(new Color(picture.getRGB(2 * x, 2 * y)), MISSING);
    assertColour(chart.colourAt(0.48, 0.48), LOW);
    assertColour(chart.colourAt(0.52, 0.52), MISSING);
    assertColour(chart.colourBarAt(2015), LOW);
    assertColour(chart.colourBarAt(3985), HIGH);
  }

  @Test
  void theReadOutGivesTheTruePositionAndTheValueUnderThePointer() throws IOException {
    DrawnChart chart = draw(quadrants().xLabels(new double[] {730, 415}).range(2000, 3500));
    assertThat(chart.texts()).containsSubsequence("730", "415");
    assertThat(chart.readOutAt(0, 1)).containsExactly("x", "730", "y", "1", "value", "≈ 3000");
    assertThat(chart.readOutAt(1, 0)).containsExactly("x", "415", "y", "0", "value", "> 3500");
    assertThat(chart.readOutAt(1, 1)).endsWith("no value");
  }

  @Test
  void aDragZoomsAndADoubleClickGoesBack() throws IOException {
    DrawnChart chart = draw(quadrants().markers(List.of(new Marker("A", 0), new Marker("B", 1))));
    DrawnChart.Pixel before = chart.pixel(0.6, 0.4);
    chart.drag(0.3, 0.2, 1.2, 0.7);
    assertThat(chart.pixel(0.6, 0.4).x()).isLessThan(before.x() - 40);
    assertColour(chart.colourAt(0.48, 0.48), LOW);
    assertColour(chart.colourAt(0.52, 0.48), HIGH);
    assertColour(chart.colourAt(0.48, 0.52), MIDDLE);
    assertThat(chart.texts()).contains("B").doesNotContain("A");
    chart.doubleClick();
    assertThat(chart.texts()).contains("A", "B");
    assertThat(chart.pixel(0.6, 0.4)).isEqualTo(before);
  }

  @Test
  void constantMissingAndEmptyFiguresDraw() throws IOException {
    double[] none = {};
    open(
        Samples.reportOf(
            Samples.image(Palette.PROPERTY, new float[][] {{2500}}),
            Samples.image(Palette.AMPLITUDE, new float[][] {{Float.NaN}}),
            Plot.of(
                    "",
                    "Sweep",
                    "Misfit",
                    List.of(Series.line("a", none, none), Series.band("b", none, none, none)))
                .logX()));
    assertColour(DrawnChart.of(browser, 0).colourAt(0, 0), MIDDLE);
    assertThat(DrawnChart.of(browser, 0).readOutAt(0, 0)).endsWith("≈ 2500");
    assertColour(DrawnChart.of(browser, 1).colourAt(0, 0), MISSING);
    assertThat(DrawnChart.of(browser, 2).texts()).contains("Sweep", "Misfit");
  }

  @Test
  void aTrackRunsDownWithItsBandAlongYAndAGapAtNaN() throws IOException {
    double[] time = {0, 100, 200, 300, 400};
    double[] low = {10, 10, Double.NaN, 30, 30};
    Series band = Series.band("Band", time, low, Samples.values(5, i -> low[i] + 10));
    Series line = Series.line("Line", low, time);
    DrawnChart chart = draw(Plot.of("", "v", "t", List.of(band, line)).yDown());
    assertThat(chart.pixel(10, 400).y()).isGreaterThan(chart.pixel(10, 0).y());
    assertColour(chart.colourAt(17, 70), BAND);
    assertColour(chart.colourAt(37, 330), BAND);
    assertColour(chart.colourAt(37, 70), Color.WHITE);
    assertColour(chart.colourAt(23, 230), Color.WHITE);
    assertThat(chart.readOutAt(38, 310)).containsExactly("Band", "", "v", "30 to 40", "t", "300");
    all(".legend button").get(0).click();
    assertColour(chart.colourAt(17, 70), Color.WHITE);
    all(".legend button").get(0).click();
    assertColour(chart.colourAt(17, 70), BAND);
    chart.drag(25, 250, 38, 380);
    assertThat(chart.pixel(30, 300).y()).isLessThan(chart.frame().getSize().getHeight() / 2);
    assertColour(chart.colourAt(37, 333), BAND);
  }

  @Test
  void aLogarithmicAxisSpacesDecadesEvenlyAndLeavesOutZero() throws IOException {
    Series points =
        Series.points("Points", new double[] {0, 1, 10, 100}, new double[] {9, 1, 2, 3});
    DrawnChart chart = draw(Plot.of("", "x", "y", List.of(points)).logX());
    assertThat(chart.pixel(10, 2).x())
        .isCloseTo((chart.pixel(1, 2).x() + chart.pixel(100, 2).x()) / 2, within(1));
    assertColour(chart.colourAt(10, 2), Color.decode("#3e7abc"));
    assertThat(chart.readOutAt(12, 2)).containsExactly("Points", "", "x", "10", "y", "2");
    int left = chart.pixel(1, 2).x();
    chart.drag(5, 1.5, 50, 2.5);
    assertThat(chart.pixel(5, 2).x()).isCloseTo(left, within(10));
    assertColour(chart.colourAt(10, 2), Color.decode("#3e7abc"));
  }

  @Test
  void chartsAreRedrawnToFitPaperAndThenTheScreenAgain() throws IOException {
    DrawnChart chart = draw(quadrants().wide());
    DrawnChart.Pixel onScreen = chart.pixel(1.5, 1.5);
    browser.driver().executeScript("dispatchEvent(new Event('beforeprint'))");
    assertThat(chart.pixel(1.5, 1.5).x())
        .isLessThan(onScreen.x())
        .isLessThan(chart.frame().getSize().getWidth());
    assertColour(chart.colourAt(1, 0), HIGH);
    browser.driver().executeScript("dispatchEvent(new Event('afterprint'))");
    assertThat(chart.pixel(1.5, 1.5)).isEqualTo(onScreen);
  }

  @Test
  void namesThatLookLikeMarkupStayText() throws IOException {
    String name = "</script><!--<script><u>&lt;{a|b}{c}\"";
    var scale = new Scale(name, new Axis(0, 1, 1));
    double[] ends = {0, 1};
    List<Figure> figures =
        List.of(
            Image.of(name, scale, scale, new float[1][1], name, Palette.SPREAD)
                .markers(List.of(new Marker(name, 0)))
                .caption(name),
            Plot.of(name, name, name, List.of(Series.line(name, ends, ends))).caption(name),
            new Listing(name, List.of(name), List.of(List.of(name))));
    open(
        new Report(
            name,
            new Verdict(Verdict.Grade.POOR, name),
            List.of(name),
            List.of(new Fact(name, name, name)),
            List.of(new Chapter(name, name, figures)),
            name));

    assertThat(browser.driver().getTitle()).isEqualTo(name);
    assertThat(
            all(
                "h1, .verdict p, li, dt, dd, .chapter > h2, .chapter > p, h3, figcaption, .legend span, th, td, pre"))
        .map(WebElement::getText)
        .hasSize(17)
        .containsOnly(name);
    DrawnChart image = DrawnChart.of(browser, 0);
    assertThat(image.texts()).filteredOn(name::equals).hasSize(4);
    assertThat(image.readOutAt(0.2, 0)).filteredOn(name::equals).hasSize(3);
    DrawnChart plot = DrawnChart.of(browser, 1);
    assertThat(plot.texts()).filteredOn(name::equals).hasSize(2);
    assertThat(plot.readOutAt(0.7, 0.7)).filteredOn(name::equals).hasSize(3);
    assertThat(all("u")).isEmpty();
  }

  private static Image quadrants() {
    return Samples.image(Palette.PROPERTY, new float[][] {{2000, 3000}, {4000, Float.NaN}});
  }

  private void open(Report report) throws IOException {
    browser.open(Files.writeString(folder.resolve("report.html"), report.html()));
  }

  private DrawnChart draw(Figure figure) throws IOException {
    open(Samples.reportOf(figure));
    return DrawnChart.of(browser, 0);
  }

  private static List<WebElement> all(String selector) {
    return browser.driver().findElements(By.cssSelector(selector));
  }

  private static void assertColour(Color actual, Color expected) {
    assertThat(actual.getRGBColorComponents(null))
        .as("%s against %s", actual, expected)
        .containsExactly(expected.getRGBColorComponents(null), within(0.04f));
  }
}
