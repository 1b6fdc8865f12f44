package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.method.depth.HorizonSummary.Volume;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;

/** The report's rock above contacts: a table, and each one's distribution. */
record HorizonVolumeFigures(HorizonInputs inputs, HorizonResult result) {
  private static final int MOST_VOLUMES = 8;

  Chapter chapter(List<Volume> volumes) {
    String unit = " (" + volumes.get(0).unit() + ")";
    boolean areal = inputs.lattice().areal();
    String quantity = (areal ? "Gross rock volume" : "Gross rock area in the section") + unit;
    List<List<String>> rows = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (int t = 0; t < volumes.size(); t++) {
      Volume each = volumes.get(t);
      List<String> row =
          new ArrayList<>(List.of(each.name(), Wording.digits(each.contactMetres(), 6)));
      Arrays.stream(each.size().values())
          .forEach(value -> row.add(Wording.digits(each.shown() * value, 3)));
      row.addAll(List.of(Wording.percent(each.emptyShare()), Wording.percent(each.edgeShare())));
      rows.add(row);
      if (t < MOST_VOLUMES) {
        figures.add(distribution(each, result.fillings().get(t).rock().sizes(), quantity));
      }
    }
    figures.add(
        0,
        new Listing(
            quantity,
            List.of(
                "Name",
                "Contact (m)",
                "Mean",
                "Deviation",
                "P10 (low)",
                "P50",
                "P90 (high)",
                "Empty",
                "At the edge"),
            rows));
    return new Chapter(
        "Rock above a contact",
        (areal ? "" : "A line gives no volume, so these are areas in its section. ")
            + "Each member's rock is summed first, so the spread has the errors that CMPs share. All rock above the contact counts, in one closure or several. "
            + HorizonSummary.LOW_VALUE,
        figures);
  }

  private static Plot distribution(Volume volume, double[] sizes, String quantity) {
    double[] sorted = Arrays.stream(sizes).sorted().map(size -> volume.shown() * size).toArray();
    double[] shares =
        IntStream.rangeClosed(1, sorted.length)
            .mapToDouble(k -> 100.0 * k / (sorted.length + 1))
            .toArray();
    double[] marks =
        DoubleStream.of(volume.size().p10(), volume.size().p50(), volume.size().p90())
            .map(size -> volume.shown() * size)
            .toArray();
    return Plot.of(
        volume.name(),
        quantity,
        "Chance of less (%)",
        List.of(
            Series.line("Members", sorted, shares),
            Series.points("P10 (low), P50, P90 (high)", marks, new double[] {10, 50, 90})));
  }
}
