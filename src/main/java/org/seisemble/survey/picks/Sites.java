package org.seisemble.survey.picks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.Tile;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.numeric.Scatter;
import org.seisemble.report.Image;
import org.seisemble.report.Palette;
import org.seisemble.report.Scale;

/** Some CMPs. The inline is 0 on a line, and in a volume the CDP is the crossline. */
public record Sites(int[] inlines, int[] cdps) {
  /** A table's row: one of the CMPs, a two-way time, and other values. */
  public record Row(int site, double time, double... values) {}

  public static Sites of(Horizon horizon) {
    return new Sites(horizon.inlines(), horizon.cdps());
  }

  /** Returns the CMPs that a tile gives. */
  public static Sites ofCore(Tile tile) {
    int[] inlines = Arrays.stream(tile.core()).map(tile::inline).toArray();
    return new Sites(inlines, Arrays.stream(tile.core()).map(tile::cdp).toArray());
  }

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

  /** Returns the first CMP of each inline, and last of all their number. They must be in order. */
  public int[] lineStarts() {
    return IntStream.rangeClosed(0, count())
        .filter(k -> k == 0 || k == count() || inlines[k] != inlines[k - 1])
        .toArray();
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

  /** Returns every nth CMP of every nth inline, centred. The CMPs must be in order. */
  public int[] every(int n) {
    IntPredicate line = everyNth(inlines, n);
    IntPredicate place = everyNth(cdps, n);
    IntStream all = IntStream.range(0, count());
    int[] chosen = all.filter(k -> line.test(inlines[k]) && place.test(cdps[k])).toArray();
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

  /** Returns up to some indices that are evenly spread below a count. */
  public static int[] spread(int most, int count) {
    int taken = Math.min(most, count);
    return IntStream.range(0, taken).map(n -> (int) ((n + 0.5) * count / taken)).toArray();
  }

  /** Returns how many CMPs the rectangle around these has. */
  public double area() {
    return (double) span(inlines) * span(cdps);
  }

  /** Returns all the CMPs of that rectangle. */
  public Sites filled() {
    int inline = least(inlines);
    int cdp = least(cdps);
    int length = (int) span(cdps);
    return new Sites(
        IntStream.range(0, (int) area()).map(k -> inline + k / length).toArray(),
        IntStream.range(0, (int) area()).map(k -> cdp + k % length).toArray());
  }

  private static int least(int[] numbers) {
    return Arrays.stream(numbers).min().orElseThrow();
  }

  private static long span(int[] numbers) {
    return 1L + Arrays.stream(numbers).max().orElseThrow() - least(numbers);
  }

  /** Returns how messages name one. */
  public String name(int site) {
    return inlines[site] == 0
        ? "CMP " + cdps[site]
        : "inline " + inlines[site] + ", crossline " + cdps[site];
  }

  /** Writes a table, given the names of its rows' values. */
  public void write(Location file, List<Row> rows, String... names) {
    boolean volume = volume();
    CsvWriter.write(
        file, header(volume, names), () -> rows.stream().map(row -> cells(row, volume)).iterator());
  }

  /** Returns a table's header: the columns that place a row, its time, and then others. */
  public static List<String> header(boolean volume, String... others) {
    var header = new ArrayList<>(volume ? List.of("inline", "crossline") : List.of("cdp"));
    header.add("time_ms");
    header.addAll(List.of(others));
    return header;
  }

  /** Returns the cells under such a header. */
  public List<Cell> cells(Row row, boolean volume) {
    List<Cell> cells = new ArrayList<>(volume ? List.of(Cell.of(inlines[row.site])) : List.of());
    cells.add(Cell.of(cdps[row.site]));
    DoubleStream.concat(DoubleStream.of(1000 * row.time), Arrays.stream(row.values))
        .forEach(value -> cells.add(Cell.of(Math.rint(1000 * value) / 1000)));
    return cells;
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
