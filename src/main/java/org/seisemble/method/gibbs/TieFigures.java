package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.core.text.Wording;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;

/** The report's chapter on the wavelet and the well ties. */
final class TieFigures {
  static final int MOST_TRACKS = 24;

  private TieFigures() {}

  static Chapter chapter(GibbsInputs inputs) {
    List<TiedWell> wells = inputs.calibration().wells();
    Axis time = inputs.inversion().traces().time();
    Wavelet wavelet = inputs.inversion().wavelet();
    Axis lags = new Axis(-wavelet.zero() * time.step(), time.step(), wavelet.samples().length);
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Plot.of(
                "Wavelet",
                "Time (ms)",
                "Amplitude",
                List.of(Series.line("", milliseconds(lags), wavelet.samples())))
            .caption("As used, for a reflection coefficient of 1."));
    float[] gain = inputs.inversion().traces().gain();
    if (inputs.inversion().traces().balanced()) {
      figures.add(
          Plot.of(
                  "Amplitude taken out",
                  "Time (ms)",
                  "Factor",
                  List.of(Series.line("", milliseconds(time), Traces.widen(gain))))
              .caption(
                  "Every trace was divided by this curve, so that it does not pass as geology."));
    }
    if (wells.isEmpty()) {
      return new Chapter("Wavelet", "", figures);
    }
    figures.add(
        new Listing(
            "Ties",
            List.of("Well", "Correlation", "Shift (ms)", "Own phase (°)", "Own scale"),
            wells.stream().map(TieFigures::row).toList()));
    for (TiedWell well : wells.subList(0, Math.min(MOST_TRACKS, wells.size()))) {
      List<Series> curves =
          List.of(
              Series.line("Data", Traces.widen(well.trace()), milliseconds(time)),
              Series.line("Synthetic", Traces.widen(well.synthetic()), milliseconds(time)));
      figures.add(Plot.of(well.well().name(), "Amplitude", "Time (ms)", curves).yDown());
    }
    return new Chapter(
        "Wavelet and well ties",
        "Each log is delayed by its own shift. All wells share one wavelet; a well's own phase and"
            + " scale are what it alone would choose, and should agree with the others'.",
        figures);
  }

  private static List<String> row(TiedWell well) {
    return List.of(
        well.well().name(),
        Wording.format("%.2f", well.match().correlation()),
        Wording.digits(1000 * well.shift(), 6),
        Long.toString(Math.round(Math.toDegrees(well.phase()))),
        Wording.format("%.2f", well.match().scale()));
  }

  static double[] milliseconds(Axis time) {
    return IntStream.range(0, time.count()).mapToDouble(i -> 1000 * time.at(i)).toArray();
  }
}
