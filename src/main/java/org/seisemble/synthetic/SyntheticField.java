package org.seisemble.synthetic;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;

/**
 * A post-stack line or volume as an interpreter receives it: no wavelet, four wells in depth, of
 * which W3 is deviated, and picked horizons H1 to H5. {@code truth.sgy} is the impedance, each
 * sample the Backus average over the half interval on each side of its time.
 *
 * <p>The structure stretches with the survey's length and window, while the beds keep their sizes
 * in metres and seconds. The grid is rotated on the map. CDPs, inlines and crosslines count from 1.
 *
 * @param inlines 1 for a line
 * @param crosslines the traces of each inline
 * @param inlineSpacing the metres from one inline to the next
 * @param crosslineSpacing the metres between the traces of an inline
 * @param samples how many, 4 ms apart from 1.2 s
 */
public record SyntheticField(
    String name,
    int inlines,
    int crosslines,
    double inlineSpacing,
    double crosslineSpacing,
    int samples)
    implements Synthetic {
  public static final SyntheticField LINE = line(240, 226);
  public static final SyntheticField VOLUME = volume(24, 64, 151);

  /** The direction of the inlines, in degrees east of north. Their numbers rise to its left. */
  private static final double AZIMUTH = 62;

  /** Each wellhead's place, as shares of the survey's length and width. */
  private static final double[][] WELLHEADS = {{0.1, 0.3}, {0.33, 0.8}, {0.6, 0.2}, {0.92, 0.65}};

  private static final int DEVIATED = 2;

  /** Checks that the survey has room for its wells and horizons. */
  public SyntheticField {
    if (inlines < 1
        || crosslines < 16
        || samples < 50
        || samples > 1000
        || !(inlineSpacing > 0 && crosslineSpacing > 0)) {
      throw new IllegalArgumentException(
          "a field needs an inline, 16 crosslines, 50 to 1000 samples and positive spacings");
    }
  }

  /** Returns a line with traces 25 m apart. */
  public static SyntheticField line(int traces, int samples) {
    return new SyntheticField("gibbs-field", 1, traces, 25, 25, samples);
  }

  /** Returns a volume with inlines 50 m apart, and crosslines 25 m apart. */
  public static SyntheticField volume(int inlines, int crosslines, int samples) {
    return new SyntheticField("gibbs-volume", inlines, crosslines, 50, 25, samples);
  }

  /** Returns the times of the samples. */
  public Axis time() {
    return new Axis(1.2, 0.004, samples);
  }

  @Override
  public List<File> files(long seed) {
    FaciesEarth earth = earth(seed);
    FieldRecording recording = new FieldRecording(seed, time());
    List<File> files = new ArrayList<>();
    files.add(segy("section.sgy", j -> recording.trace(j, column(earth, j), along(j), across(j))));
    files.add(segy("truth.sgy", j -> truth(column(earth, j))));
    files.add(File.ofText("horizons.csv", horizons(earth, seed)));
    for (FieldWell well : wells()) {
      double azimuth = (AZIMUTH - Math.toDegrees(well.heading()) + 360) % 360;
      files.addAll(well.files(earth, time(), azimuth, seed));
    }
    files.add(File.ofText("job.conf", job()));
    return files;
  }

  FaciesEarth earth(long seed) {
    return new FaciesEarth(seed, time(), along(crosslines - 1));
  }

  private double along(int trace) {
    return crosslineSpacing * (trace % crosslines);
  }

  private double across(int trace) {
    int inline = trace / crosslines;
    return inlineSpacing * (inline - (inlines - 1) / 2.0);
  }

  private FaciesEarth.Column column(FaciesEarth earth, int trace) {
    return earth.column(along(trace), across(trace));
  }

  private float[] truth(FaciesEarth.Column column) {
    Axis time = time();
    float[] trace = new float[samples];
    for (int i = 0; i < samples; i++) {
      trace[i] = (float) column.impedance(time.at(i), time.step());
    }
    return trace;
  }

  private int wellhead(int well) {
    long inline = Math.round(WELLHEADS[well][1] * (inlines - 1));
    return (int) (inline * crosslines + Math.round(WELLHEADS[well][0] * (crosslines - 1)));
  }

  /** The deviated well steps out along a line, and mostly across the inlines of a volume. */
  List<FieldWell> wells() {
    double ahead = 0.08 * along(crosslines - 1);
    double aside = 0.4 * inlineSpacing * (inlines - 1);
    double drop = 1280 * time().last() - FieldWell.KICK_OFF;
    double inclination = Math.min(0.6, StrictMath.atan2(StrictMath.hypot(ahead, aside), drop));
    List<FieldWell> wells = new ArrayList<>();
    for (int w = 0; w < WELLHEADS.length; w++) {
      wells.add(
          new FieldWell(
              "W" + (w + 1),
              along(wellhead(w)),
              across(wellhead(w)),
              w == DEVIATED ? inclination : 0,
              StrictMath.atan2(aside, ahead)));
    }
    return wells;
  }

  /** Picks err by a millisecond over some hundreds of metres, and a little from trace to trace. */
  private String horizons(FaciesEarth earth, long seed) {
    RandomStream random = new RandomStream(seed, 0, "picks");
    List<LateralNoise> errors = new ArrayList<>();
    List<StringBuilder> rows = new ArrayList<>();
    for (int h = 0; h < FaciesEarth.HORIZONS; h++) {
      errors.add(new LateralNoise(random, 400));
      rows.add(new StringBuilder());
    }
    for (int j = 0; j < inlines * crosslines; j++) {
      FaciesEarth.Column column = column(earth, j);
      double[] waves = LateralNoise.waves(along(j), across(j));
      String place = (inlines > 1 ? (j / crosslines + 1) + "," : "") + (j % crosslines + 1);
      for (int h = 0; h < FaciesEarth.HORIZONS; h++) {
        double error = errors.get(h).at(waves) + 0.3 * random.nextGaussian();
        if (!Double.isNaN(column.horizon(h))) {
          rows.get(h)
              .append(
                  Wording.format("H%d,%s,%.1f\n", h + 1, place, 1000 * column.horizon(h) + error));
        }
      }
    }
    return (inlines > 1 ? "horizon,inline,crossline,time_ms\n" : "horizon,cdp,time_ms\n")
        + String.join("", rows);
  }

  private String job() {
    List<FieldWell> wells = wells();
    return "method = gibbs\ninput.section = section.sgy\ninput.horizons = horizons.csv\ninput.wells = [\n"
        + wells.stream()
            .map(well -> entry(well, wellhead(wells.indexOf(well))))
            .collect(Collectors.joining())
        + "]\ngibbs.intervals = [{ name = reservoir, top = H2, base = H3, cut-off = 6e6, velocity = 2500 }]\n";
  }

  private String entry(FieldWell well, int trace) {
    return Wording.format(
        "  { file = %s.las, %sposition = %d, checkshot = %s-checkshot.csv%s }\n",
        well.name(),
        inlines > 1 ? "inline = " + (trace / crosslines + 1) + ", " : "",
        trace % crosslines + 1,
        well.name(),
        well.deviated() ? ", survey = " + well.name() + "-survey.csv" : "");
  }

  private File segy(String file, IntFunction<float[]> traces) {
    return new File(
        file,
        out -> {
          out.write(SegyWriter.fileHeader(List.of("Seisemble: synthetic " + name), time(), false));
          for (int j = 0; j < inlines * crosslines; j++) {
            SegyWriter.writeTrace(out, header(j), time(), traces.apply(j));
          }
        });
  }

  private TraceHeader header(int trace) {
    double sine = StrictMath.sin(Math.toRadians(AZIMUTH));
    double cosine = StrictMath.cos(Math.toRadians(AZIMUTH));
    double x = 452_000 + along(trace) * sine - across(trace) * cosine;
    double y = 6_710_000 + along(trace) * cosine + across(trace) * sine;
    TraceHeader header =
        TraceHeader.blank()
            .with(HeaderField.TRACL, trace + 1)
            .with(HeaderField.CDP, trace + 1)
            .with(HeaderField.TRID, 1)
            .with(HeaderField.SCALCO, -10)
            .with(HeaderField.COUNIT, 1)
            .with(HeaderField.CDPX, (int) Math.round(10 * x))
            .with(HeaderField.CDPY, (int) Math.round(10 * y));
    return inlines == 1
        ? header
        : header
            .with(HeaderField.INLINE, trace / crosslines + 1)
            .with(HeaderField.CROSSLINE, trace % crosslines + 1);
  }
}
