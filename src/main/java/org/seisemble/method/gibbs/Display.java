package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.report.Image;
import org.seisemble.report.Marker;
import org.seisemble.report.Palette;
import org.seisemble.report.Scale;
import org.seisemble.spark.FieldStages;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.stack.Line;

/** The traces that a report draws: one line, the one with most wells, thinned if it is long. */
final class Display {
  private static final int MOST_TRACES = 1500;

  private final GibbsInputs inputs;
  private final List<Panel> panels;
  private final FieldStages fields;
  private final int lineIndex;
  private final Line line;
  private final int every;

  Display(GibbsInputs inputs, List<Panel> panels, FieldStages fields) {
    this.inputs = inputs;
    this.panels = panels;
    this.fields = fields;
    int best = inputs.stack().lines().size() / 2;
    for (PlacedWell well : inputs.inversion().wells()) {
      best = wellsOn(well.line()).size() > wellsOn(best).size() ? well.line() : best;
    }
    lineIndex = best;
    line = inputs.stack().lines().get(best);
    every = (line.size() - 1) / MOST_TRACES + 1;
  }

  /** Returns a sentence on which traces are drawn; empty where all are. */
  String scope() {
    return (inputs.stack().volume() ? "Inline " + line.inline() + " is drawn. " : "")
        + (every > 1 ? "One trace in " + every + " is drawn. " : "");
  }

  int firstPanel() {
    return onLine().findFirst().orElseThrow();
  }

  float[][] data() {
    return inputs.inversion().cropped(inputs.inversion().traces().read(thin(line.traces())));
  }

  float[][] field(Statistic statistic) {
    List<float[]> shown = new ArrayList<>();
    for (int p : onLine().toArray()) {
      float[][] rows = fields.read(statistic, p);
      for (int j = 0; j < rows.length; j++) {
        if ((panels.get(p).from() + j) % every == 0) {
          shown.add(rows[j]);
        }
      }
    }
    return shown.toArray(float[][]::new);
  }

  Image image(String title, float[][] traces, double factor, String label, Palette palette) {
    float[][] scaled = new float[traces.length][traces[0].length];
    for (int j = 0; j < traces.length; j++) {
      for (int i = 0; i < traces[j].length; i++) {
        scaled[j][i] = (float) (traces[j][i] * factor);
      }
    }
    Axis time = inputs.stack().window();
    Scale along =
        new Scale("Position: " + inputs.stack().position(), new Axis(0, 1, traces.length));
    Scale down =
        new Scale("Time (ms)", new Axis(1000 * time.first(), 1000 * time.step(), time.count()));
    List<Marker> wells =
        wellsOn(lineIndex).stream()
            .map(w -> new Marker(w.name(), line.positions()[w.trace()]))
            .toList();
    return Image.of(title, along, down, scaled, label, palette)
        .xLabels(Arrays.stream(thin(line.positions())).asDoubleStream().toArray())
        .markers(wells);
  }

  private IntStream onLine() {
    return IntStream.range(0, panels.size()).filter(p -> panels.get(p).line() == lineIndex);
  }

  private List<PlacedWell> wellsOn(int index) {
    return inputs.inversion().wells().stream().filter(well -> well.line() == index).toList();
  }

  private int[] thin(int[] values) {
    return IntStream.iterate(0, j -> j < values.length, j -> j + every)
        .map(j -> values[j])
        .toArray();
  }
}
