package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;
import org.seisemble.stats.Statistic;

/** The report's chapters on the sections and on convergence. */
final class ResultFigures {
  private static final int MOST_CURVES = 200;

  /** Amplitudes are drawn up to this many times the data's rms. */
  private static final double CLIP = 3;

  private ResultFigures() {}

  static Chapter sections(GibbsInputs inputs, Display display, List<Statistic> statistics) {
    Property property = inputs.property();
    float[][] data = display.data();
    float[][] mean = display.field(Statistic.MEAN);
    float[][] residual = new float[data.length][];
    for (int j = 0; j < data.length; j++) {
      residual[j] = ZeroOffset.trace(mean[j], inputs.inversion().wavelet());
      boolean dead = Traces.energy(data[j]) == 0;
      for (int i = 0; i < data[j].length; i++) {
        residual[j][i] = dead ? Float.NaN : data[j][i] - residual[j][i];
      }
    }
    double energy = Arrays.stream(data).mapToDouble(Traces::energy).sum();
    double clip = CLIP * Math.sqrt(energy / data.length / data[0].length);
    List<Figure> figures = new ArrayList<>();
    figures.add(
        display.image("Mean", mean, property.shown, property.label(), Palette.PROPERTY).wide());
    figures.add(
        display
            .image(
                "Deviation",
                display.field(Statistic.DEVIATION),
                property.shown,
                property.label(),
                Palette.SPREAD)
            .wide());
    figures.add(display.image("Data", data, 1, "Amplitude", Palette.AMPLITUDE).range(-clip, clip));
    figures.add(
        display
            .image("Residual", residual, 1, "Amplitude", Palette.AMPLITUDE)
            .range(-clip, clip)
            .caption(
                "The data less the mean's synthetic, on the data's scale. Events that run across it were not explained."));
    for (Statistic statistic : statistics) {
      if (statistic.kind() == Statistic.Kind.MODE) {
        figures.add(
            display
                .image(
                    "Most likely level",
                    display.field(statistic),
                    property.shown,
                    property.label(),
                    Palette.PROPERTY)
                .wide());
      } else if (statistic.kind() == Statistic.Kind.SHARE_WITHIN) {
        String title =
            "Probability of "
                + property.show(statistic.low())
                + " to "
                + property.showWithUnit(statistic.high());
        figures.add(
            display
                .image(title, display.field(statistic), 1, "Probability", Palette.PROBABILITY)
                .wide());
      }
    }
    return new Chapter("Sections", display.scope(), figures);
  }

  static Chapter convergence(GibbsInputs inputs, List<MemberFit> fits) {
    List<Series> curves = new ArrayList<>();
    for (MemberFit fit : fits.subList(0, Math.min(MOST_CURVES, fits.size()))) {
      curves.add(Series.faint("Members", fit.curveSweeps(), fit.curveMisfits()));
    }
    double expected = Math.sqrt(inputs.inversion().noiseShare());
    double last = fits.stream().mapToLong(MemberFit::sweeps).max().orElseThrow();
    curves.add(
        Series.dashed(
            "Expected from the noise", new double[] {1, last}, new double[] {expected, expected}));
    return new Chapter(
        "Convergence",
        "Misfit is the residual's size over the data's, trace by trace. The true model would leave the noise.",
        List.of(Plot.of("Misfit of each seed", "Sweep", "Misfit", curves).logX().wide()));
  }
}
