package org.seisemble.method.gibbs;

import static org.seisemble.method.gibbs.GibbsFigures.milliseconds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.well.DepthLog;
import org.seisemble.engine.well.Drift;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TiedDepth;
import org.seisemble.engine.well.TiedLog;
import org.seisemble.engine.well.TimedLog;
import org.seisemble.numeric.FrequencyResponse;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;

/** The report's chapters on the wavelet and the well ties. */
final class TieFigures {
  /** A phase is drawn where the amplitude is over this share of its peak. */
  private static final double PHASE_FLOOR = 0.1;

  /** A normal value lies within this many deviations of its mean 80% of the time. */
  private static final double P90 = 1.2816;

  private TieFigures() {}

  static List<Chapter> chapters(GibbsInputs inputs) {
    List<Chapter> chapters = new ArrayList<>(List.of(wavelet(inputs)));
    int wells = Math.min(GibbsFigures.MOST_WELLS, inputs.section().wells().size());
    IntStream.range(0, wells).forEach(well -> chapters.add(well(inputs, well)));
    return chapters;
  }

  private static Chapter wavelet(GibbsInputs inputs) {
    SectionTie tie = inputs.calibration().tie();
    Axis time = inputs.section().traces().time();
    Wavelet wavelet = tie.physical();
    double[] lags =
        milliseconds(
            new Axis(-wavelet.zero() * time.step(), time.step(), wavelet.samples().length));
    List<Series> shapes = new ArrayList<>();
    if (!tie.errors().wavelet().isEmpty()) {
      shapes.add(band(lags, wavelet.samples(), tie.errors().waveletDeviation(lags.length)));
    }
    shapes.add(Series.line("Wavelet", lags, wavelet.samples()));
    int size = Spectrum.sizeFor(lags.length + Math.abs(wavelet.zero()));
    double[] hertz =
        Spectrum.of(size, frequency -> frequency / (2 * Math.PI * time.step())).values();
    FrequencyResponse response = FrequencyResponse.of(wavelet, size);
    Spectrum amplitude = response.power().map(Math::sqrt);
    List<Series> spectra =
        new ArrayList<>(List.of(Series.line("Wavelet", hertz, amplitude.values())));
    for (boolean last :
        tie.balance().tilt().isEmpty() ? new boolean[0] : new boolean[] {false, true}) {
      Spectrum recorded =
          FrequencyResponse.of(tie.balance().recorded(wavelet, last), size).power().map(Math::sqrt);
      spectra.add(
          Series.dashed(
              "At " + Wording.time(last ? time.last() : time.first()), hertz, recorded.values()));
    }
    double floor = PHASE_FLOOR * amplitude.max();
    Spectrum phase =
        response
            .phase()
            .with(amplitude, (angle, level) -> level > floor ? Math.toDegrees(angle) : Double.NaN);
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Plot.of("Wavelet", "Time (ms)", "Amplitude", shapes)
            .caption("For a reflection coefficient of 1."));
    figures.add(Plot.of("Amplitude spectrum", "Frequency (Hz)", "Amplitude", spectra));
    figures.add(
        Plot.of(
            "Phase spectrum",
            "Frequency (Hz)",
            "Phase (°)",
            List.of(Series.line("", hertz, phase.values()))));
    if (tie.balance().gains()) {
      figures.add(
          Plot.of(
                  "Amplitude taken out",
                  "Time (ms)",
                  "Factor",
                  List.of(Series.line("", milliseconds(time), Traces.widen(tie.balance().gain()))))
              .caption(
                  "Every trace was divided by this curve, so that it does not pass as geology."));
    }
    if (inputs.ties().heldBack().isEmpty()) {
      return new Chapter("Wavelet", "", figures);
    }
    figures.add(
        new Listing(
            "Ties",
            List.of(
                "Well",
                "Correlation",
                "Held back",
                "Shift (ms)",
                "Stretch (%)",
                "Own phase (°)",
                "Own scale"),
            IntStream.range(0, tie.wells().size()).mapToObj(well -> row(inputs, well)).toList()));
    return new Chapter(
        "Wavelet and well ties",
        "All wells share one wavelet; a well's own phase and scale are what it alone would choose, and should agree with the others'. Held back is the correlation on samples that the tie was not fitted to.",
        figures);
  }

  private static List<String> row(GibbsInputs inputs, int index) {
    TiedLog well = inputs.calibration().tie().wells().get(index);
    return List.of(
        inputs.ties().name(index),
        Wording.format("%.2f", well.match().correlation()),
        Wording.format(
            "%.2f", inputs.ties().heldBack().orElseThrow().wells().get(index).correlation()),
        Wording.format("%.1f", 1000 * inputs.stack().window().step() * well.shift()),
        Wording.format("%.1f", 100 * well.stretch()),
        Long.toString(Math.round(Math.toDegrees(well.phase()))),
        Wording.format("%.2f", well.match().scale()));
  }

  private static Chapter well(GibbsInputs inputs, int index) {
    TiedLog tied = inputs.calibration().tie().wells().get(index);
    Axis axis = inputs.section().traces().time();
    double[] time = milliseconds(axis);
    List<Figure> figures = new ArrayList<>();
    figures.add(
        track(
            "Tied log",
            inputs.property().label(),
            Series.line("", GibbsFigures.shown(tied.log(), inputs.property()), time)));
    figures.add(
        track(
            "Synthetic and trace",
            "Amplitude",
            Series.line("Trace", Traces.widen(tied.trace()), time),
            Series.line("Synthetic", Traces.widen(tied.synthetic()), time)));
    inputs
        .ties()
        .wells()
        .entries()
        .get(index)
        .source()
        .ifPresent(
            well -> {
              double[] delay = inMilliseconds(tied.delay(), axis.step());
              double[] error =
                  inputs.calibration().tie().errors().delayDeviation(index, time.length);
              figures.add(
                  track(
                      "Shift and stretch",
                      "Delay of the log (ms)",
                      band(time, delay, inMilliseconds(error, axis.step())),
                      Series.line("Delay", delay, time)));
              figures.addAll(inDepth(well.log()));
              List<TiedDepth> tops =
                  inputs
                      .ties()
                      .depths(
                          index,
                          each -> each.tops().stream().mapToDouble(top -> top.depth()).toArray());
              if (!tops.isEmpty()) {
                figures.add(
                    new Listing(
                        "Tops",
                        List.of("Top", "Measured depth (m)", "Tied time (ms)"),
                        IntStream.range(0, tops.size())
                            .mapToObj(
                                k ->
                                    List.of(
                                        well.tops().get(k).name(),
                                        Wording.digits(tops.get(k).measured(), 5),
                                        Wording.digits(1000 * tops.get(k).tied(), 5)))
                            .toList()));
              }
            });
    return new Chapter("Tie at " + inputs.ties().name(index), "", figures);
  }

  private static List<Plot> inDepth(TimedLog timed) {
    DepthLog log = timed.log();
    Drift drift = timed.drift();
    String depth = "Measured depth (m)";
    return List.of(
        Plot.of(
                "Sonic and density",
                "m/s and kg/m³",
                depth,
                List.of(
                    Series.line(
                        "Velocity",
                        Arrays.stream(log.slowness()).map(slowness -> 1 / slowness).toArray(),
                        log.depth()),
                    Series.line("Density", log.density(), log.depth())))
            .yDown(),
        Plot.of(
                "Drift",
                "Checkshot less sonic (ms)",
                depth,
                List.of(
                    Series.points("Levels", inMilliseconds(drift.measured(), 1), drift.depths()),
                    Series.line("Applied", inMilliseconds(drift.applied(), 1), drift.depths())))
            .yDown());
  }

  private static Plot track(String title, String label, Series... curves) {
    return Plot.of(title, label, "Time (ms)", List.of(curves)).yDown();
  }

  private static Series band(double[] along, double[] mean, double[] deviation) {
    return Series.band(
        "P10-P90", along, Traces.plus(mean, -P90, deviation), Traces.plus(mean, P90, deviation));
  }

  private static double[] inMilliseconds(double[] values, double unit) {
    return Arrays.stream(values).map(value -> 1000 * unit * value).toArray();
  }
}
