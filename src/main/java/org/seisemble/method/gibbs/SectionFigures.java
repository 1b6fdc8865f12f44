package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Image;
import org.seisemble.report.Marker;
import org.seisemble.report.Palette;
import org.seisemble.report.Scale;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.PlacedWell;
import org.seisemble.survey.stack.Property;

/** The report's sections: one line, the one with most wells, thinned if it is long. */
final class SectionFigures {
  private static final int MOST_TRACES = 1500;

  /** Amplitudes are drawn up to this many times the data's rms. */
  private static final double CLIP = 3;

  private final GibbsInputs inputs;
  private final GibbsResult result;
  private final int lineIndex;
  private final Line line;
  private final int every;

  SectionFigures(GibbsInputs inputs, GibbsResult result) {
    this.inputs = inputs;
    this.result = result;
    int best = inputs.stack().lines().size() / 2;
    for (PlacedWell well : inputs.section().wells()) {
      best = wellsOn(well.line()).size() > wellsOn(best).size() ? well.line() : best;
    }
    lineIndex = best;
    line = inputs.stack().lines().get(best);
    every = (line.size() - 1) / MOST_TRACES + 1;
  }

  int firstPanel() {
    return onLine().findFirst().orElseThrow();
  }

  Chapter chapter() {
    Property property = inputs.property();
    float[][] data = inputs.section().cropped(inputs.section().traces().read(thin(line.traces())));
    float[][] mean = field(Statistic.MEAN);
    float[][] residual = new float[data.length][];
    for (int j = 0; j < data.length; j++) {
      residual[j] = ZeroOffset.trace(mean[j], inputs.section().wavelet());
      boolean dead = Traces.energy(data[j]) == 0;
      for (int i = 0; i < data[j].length; i++) {
        residual[j][i] = dead ? Float.NaN : data[j][i] - residual[j][i];
      }
    }
    double clip =
        CLIP
            * Math.sqrt(
                Arrays.stream(data).mapToDouble(Traces::energy).sum()
                    / data.length
                    / data[0].length);
    List<Figure> figures = new ArrayList<>();
    figures.add(values("Mean", mean, Palette.PROPERTY));
    figures.add(values("Deviation", field(Statistic.DEVIATION), Palette.SPREAD));
    figures.add(image("Data", data, "Amplitude", Palette.AMPLITUDE).range(-clip, clip));
    figures.add(
        image("Residual", residual, "Amplitude", Palette.AMPLITUDE)
            .range(-clip, clip)
            .caption(
                "The data less the mean's synthetic, on the data's scale. Events that run across it were not explained."));
    boolean onLevels =
        !(inputs.sampler() instanceof GibbsInputs.Smooth smooth) || smooth.onLevels();
    for (Statistic statistic : inputs.statistics()) {
      if (statistic.kind() == Statistic.Kind.MODE && onLevels) {
        figures.add(values("Most likely level", field(statistic), Palette.PROPERTY));
      } else if (statistic.kind() == Statistic.Kind.SHARE_WITHIN) {
        String title =
            "Probability of "
                + property.show(statistic.low())
                + " to "
                + property.showWithUnit(statistic.high());
        figures.add(image(title, field(statistic), "Probability", Palette.PROBABILITY).wide());
      }
    }
    String scope =
        (inputs.stack().volume() ? "Inline " + line.inline() + " is drawn. " : "")
            + (every > 1 ? "One trace in " + every + " is drawn. " : "");
    return new Chapter("Sections", scope, figures);
  }

  private float[][] field(Statistic statistic) {
    List<float[]> shown = new ArrayList<>();
    for (int p : onLine().toArray()) {
      float[][] rows = result.fields().read(statistic, p);
      for (int j = 0; j < rows.length; j++) {
        if ((result.panels().get(p).from() + j) % every == 0) {
          shown.add(rows[j]);
        }
      }
    }
    return shown.toArray(float[][]::new);
  }

  private Image values(String title, float[][] traces, Palette palette) {
    Property property = inputs.property();
    return image(
            title,
            Arrays.stream(traces)
                .map(trace -> Traces.times(trace, property.shown))
                .toArray(float[][]::new),
            property.label(),
            palette)
        .wide();
  }

  private Image image(String title, float[][] traces, String label, Palette palette) {
    Axis time = inputs.stack().window();
    Scale along =
        new Scale("Position: " + inputs.stack().position(), new Axis(0, 1, traces.length));
    Scale down =
        new Scale("Time (ms)", new Axis(1000 * time.first(), 1000 * time.step(), time.count()));
    return Image.of(title, along, down, traces, label, palette)
        .xLabels(Arrays.stream(thin(line.positions())).asDoubleStream().toArray())
        .markers(
            wellsOn(lineIndex).stream()
                .map(w -> new Marker(w.name(), line.positions()[w.trace()]))
                .toList());
  }

  private IntStream onLine() {
    return IntStream.range(0, result.panels().size())
        .filter(p -> result.panels().get(p).line() == lineIndex);
  }

  private List<PlacedWell> wellsOn(int index) {
    return inputs.section().wells().stream().filter(well -> well.line() == index).toList();
  }

  private int[] thin(int[] values) {
    return IntStream.iterate(0, j -> j < values.length, j -> j + every)
        .map(j -> values[j])
        .toArray();
  }
}
