package org.seisemble.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes a figure: a table in full, a chart as an empty frame beside the data that fills it. */
final class FigureMarkup {
  private static final int MOST_COLUMNS_AT_HALF_WIDTH = 4;

  /** A number with perhaps a short unit, or a stand-in for a missing one. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+−±]?\\d[\\d.,]*([eE][-+]?\\d+)?( ?%| \\S{1,4})?|[-–—]?|NaN|n/a");

  private FigureMarkup() {}

  static void write(Figure figure, Markup page) {
    if (figure instanceof Image image) {
      ImageData data = ImageData.of(image);
      begin(page, "image", image.fullWidth(), image);
      chart(page, data, data.caption(image));
    } else if (figure instanceof Plot plot) {
      begin(page, plot.track() ? "plot track" : "plot", plot.fullWidth(), plot);
      chart(page, PlotData.of(plot), plot.caption());
    } else if (figure instanceof Listing listing) {
      begin(page, "listing", listing.header().size() > MOST_COLUMNS_AT_HALF_WIDTH, listing);
      table(page, listing);
    }
    page.close("figure");
  }

  private static void begin(Markup page, String kind, boolean wide, Figure figure) {
    page.open("figure", wide ? kind + " wide" : kind).text("h3", "", figure.title());
  }

  private static void chart(Markup page, Record data, String caption) {
    page.open("div", "chart").close("div").data(data);
    if (!caption.isBlank()) {
      page.text("figcaption", "", caption);
    }
  }

  private static void table(Markup page, Listing listing) {
    List<String> classes =
        IntStream.range(0, listing.header().size())
            .mapToObj(
                i -> listing.rows().stream().allMatch(row -> NUMBER.matcher(row.get(i)).matches()))
            .map(numeric -> numeric ? "number" : "")
            .toList();
    page.open("div", "scroll").raw("<table><thead>");
    row(page, "th", listing.header(), classes, "");
    page.raw("</thead><tbody>");
    for (int n = 0; n < listing.rows().size(); n++) {
      row(
          page,
          "td",
          listing.rows().get(n),
          classes,
          n < listing.links().size() ? listing.links().get(n) : "");
    }
    page.raw("</tbody></table>").close("div");
  }

  private static void row(
      Markup page, String tag, List<String> cells, List<String> classes, String link) {
    page.open("tr", "");
    for (int i = 0; i < cells.size(); i++) {
      if (i == 0 && !link.isEmpty()) {
        page.open(tag, "")
            .raw("<a href=\"" + link + "\">")
            .text("span", "", cells.get(i))
            .close("a")
            .close(tag);
      } else {
        page.text(tag, classes.get(i), cells.get(i));
      }
    }
    page.close("tr");
  }
}
