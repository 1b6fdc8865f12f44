package org.seisemble.survey.picks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.table.Cell;
import org.seisemble.numeric.Scatter;
import org.seisemble.report.Image;
import org.seisemble.report.Palette;
import org.seisemble.report.Scale;

/** Some CMPs. The inline is 0 on a line, and in a volume the CDP is the crossline. */
public record Sites(int[] inlines, int[] cdps) {
  public static Sites of(List<VelocityFunction> functions) {
    return new Sites(
        functions.stream().mapToInt(VelocityFunction::inline).toArray(),
        functions.stream().mapToInt(VelocityFunction::cdp).toArray());
  }

  public int count() {
    return cdps.length;
  }

  public boolean volume() {
    return Arrays.stream(inlines).anyMatch(inline -> inline != 0);
  }

  /** Returns the weights between them, which must be in order. */
  public Scatter scatter() {
    return new Scatter(inlines, cdps);
  }

  /** Returns their indices in order of inline and CDP. */
  public int[] order() {
    return IntStream.range(0, count())
        .boxed()
        .sorted(Comparator.<Integer>comparingInt(k -> inlines[k]).thenComparingInt(k -> cdps[k]))
        .mapToInt(k -> k)
        .toArray();
  }

  public Sites only(int[] some) {
    return new Sites(
        Arrays.stream(some).map(k -> inlines[k]).toArray(),
        Arrays.stream(some).map(k -> cdps[k]).toArray());
  }

  /**
   * Returns every nth CMP of every nth inline, with the picked ones centred. The CMPs must be in
   * order.
   */
  public int[] every(int n) {
    IntPredicate line = everyNth(inlines, n);
    IntPredicate place = everyNth(cdps, n);
    int[] chosen =
        IntStream.range(0, count())
            .filter(k -> line.test(inlines[k]) && place.test(cdps[k]))
            .toArray();
    return chosen.length > 0 ? chosen : new int[] {count() / 2};
  }

  private static IntPredicate everyNth(int[] numbers, int n) {
    int[] distinct = Arrays.stream(numbers).distinct().sorted().toArray();
    return number -> Arrays.binarySearch(distinct, number) % n == (distinct.length - 1) % n / 2;
  }

  /** Returns up to some evenly spread CMPs of the line, or of the middle inline, for a figure. */
  public int[] shown(int most) {
    int[] line =
        IntStream.range(0, count()).filter(k -> inlines[k] == inlines[count() / 2]).toArray();
    int step = (line.length - 1) / most + 1;
    return IntStream.range(0, (line.length - 1) / step + 1).map(n -> line[n * step]).toArray();
  }

  /** Returns how messages name one. */
  public String name(int site) {
    return inlines[site] == 0
        ? "CMP " + cdps[site]
        : "inline " + inlines[site] + ", crossline " + cdps[site];
  }

  /** Returns a table's header: the columns that place a row, and then others. */
  public static List<String> header(boolean volume, String... others) {
    return Stream.concat(
            volume ? Stream.of("inline", "crossline") : Stream.of("cdp"), Stream.of(others))
        .toList();
  }

  /** Returns a row of such a table. */
  public static List<Cell> row(boolean volume, int inline, int cdp, double... others) {
    return Stream.concat(
            (volume ? IntStream.of(inline, cdp) : IntStream.of(cdp)).mapToObj(Cell::of),
            Arrays.stream(others).mapToObj(value -> Cell.of(Math.rint(1000 * value) / 1000)))
        .toList();
  }

  /** Returns a figure of these CMPs' traces. */
  public Image section(String title, Axis time, float[][] traces, String label, Palette palette) {
    Scale along =
        new Scale(volume() ? "Crossline, on inline " + inlines[0] : "CMP", new Axis(0, 1, count()));
    return Image.of(title, along, times(time), traces, label, palette)
        .xLabels(Arrays.stream(cdps).asDoubleStream().toArray());
  }

  /** Returns a figure's scale of time. */
  public static Scale times(Axis time) {
    return new Scale("Time (ms)", new Axis(1000 * time.first(), 1000 * time.step(), time.count()));
  }
}
