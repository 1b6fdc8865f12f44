package org.seisemble.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** A chart on an open page, as its reader sees and handles it. Places are in the axes' units. */
record DrawnChart(ChromeDriver driver, WebElement frame) {
  private static final String CHART = "const chart = echarts.getInstanceByDom(arguments[0]);";

  static DrawnChart of(Browser browser, int index) {
    WebElement frame = browser.driver().findElements(By.className("chart")).get(index);
    browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", frame);
    return new DrawnChart(browser.driver(), frame);
  }

  record Pixel(int x, int y) {}

  Pixel pixel(double x, double y) {
    return pixel(0, x, y);
  }

  private Pixel pixel(int grid, double x, double y) {
    String script =
        "return chart.convertToPixel({gridIndex: arguments[1]}, [arguments[2], arguments[3]])";
    List<?> place = (List<?>) driver.executeScript(CHART + script, frame, grid, x, y);
    return new Pixel(((Number) place.get(0)).intValue(), ((Number) place.get(1)).intValue());
  }

  Color colourAt(double x, double y) {
    Pixel pixel = pixel(x, y);
    return new Color(screenshot().getRGB(pixel.x(), pixel.y()));
  }

  Color colourBarAt(double value) {
    BufferedImage picture = screenshot();
    String script = "return chart.getOption().grid[1].right";
    int right = ((Number) driver.executeScript(CHART + script, frame)).intValue();
    return new Color(picture.getRGB(picture.getWidth() - right - 6, pixel(1, 0, value).y()));
  }

  /** Returns the share of the chart's pixels that are not white, grey or black. */
  double colouredShare() {
    BufferedImage picture = screenshot();
    int[] pixels =
        picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    long coloured =
        Arrays.stream(pixels)
            .mapToObj(Color::new)
            .filter(c -> Math.abs(c.getRed() - c.getBlue()) > 35)
            .count();
    return (double) coloured / pixels.length;
  }

  /** Returns each piece of text on the canvas. */
  List<String> texts() {
    String script =
        "return chart.getZr().storage.getDisplayList(true).map(e => e.style.text).filter(Boolean)";
    return ((List<?>) driver.executeScript(CHART + script, frame))
        .stream().map(String::valueOf).toList();
  }

  List<String> readOutAt(double x, double y) {
    pointAt(new Actions(driver), x, y).perform();
    return frame.findElements(By.xpath("../div[@class='readout']/*")).stream()
        .map(WebElement::getText)
        .toList();
  }

  void drag(double fromX, double fromY, double toX, double toY) {
    pointAt(pointAt(new Actions(driver), fromX, fromY).clickAndHold(), toX, toY)
        .release()
        .perform();
  }

  void doubleClick() {
    new Actions(driver).doubleClick(frame).perform();
  }

  private Actions pointAt(Actions actions, double x, double y) {
    Pixel pixel = pixel(x, y);
    var size = frame.getSize();
    return actions.moveToElement(
        frame, pixel.x() - size.getWidth() / 2, pixel.y() - size.getHeight() / 2);
  }

  BufferedImage screenshot() {
    try {
      return ImageIO.read(new ByteArrayInputStream(frame.getScreenshotAs(OutputType.BYTES)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
