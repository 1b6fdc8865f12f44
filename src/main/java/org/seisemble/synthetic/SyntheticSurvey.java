package org.seisemble.synthetic;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;

/**
 * Field-like pre-stack data with five horizons, four wells and the true depths. A line runs east; a
 * volume's grid is rotated on the map. CDPs, inlines and crosslines count from 1. {@link
 * #recording} gives the same data and truth without files.
 */
public record SyntheticSurvey(String name, SurveySettings settings) implements Synthetic {
  public static final SyntheticSurvey MARINE = of(SurveySettings.marine(120, 48, 701));
  public static final SyntheticSurvey SMALL =
      new SyntheticSurvey("depth-line", SurveySettings.marine(30, 24, 450).withSpacing(200, 200));
  public static final SyntheticSurvey LAND = of(SurveySettings.land(240, 24, 501));
  public static final SyntheticSurvey VOLUME = of(SurveySettings.volume(14, 20, 24, 501));

  /**
   * The direction of a volume's inlines, in degrees east of north. Their numbers rise to its left.
   */
  private static final double AZIMUTH = 57;

  private static final String JOB =
      "method = depth\ninput { gathers = gathers.sgy, horizons = horizons.csv, tops = tops.csv }\n";

  /** Returns a survey named for its kind. */
  public static SyntheticSurvey of(SurveySettings settings) {
    return new SyntheticSurvey(
        settings.land() ? "depth-land" : settings.inlines() > 1 ? "depth-volume" : "depth-marine",
        settings);
  }

  /** Returns the data and the truth that a seed gives. */
  public SurveyRecording recording(long seed) {
    return new SurveyRecording(settings, seed);
  }

  /** Returns the easting of a place on the grid, in metres. */
  public double x(double along, double across) {
    double azimuth = Math.toRadians(AZIMUTH);
    return volume()
        ? 431_000 + along * StrictMath.sin(azimuth) - across * StrictMath.cos(azimuth)
        : 10_000 + along + (settings.land() ? settings.crosslineSpacing() / 2 : 0);
  }

  /** Returns the northing of a place on the grid, in metres. */
  public double y(double along, double across) {
    double azimuth = Math.toRadians(AZIMUTH);
    return volume()
        ? 6_520_000 + along * StrictMath.cos(azimuth) + across * StrictMath.sin(azimuth)
        : 0;
  }

  @Override
  public List<File> files(long seed) {
    SurveyRecording recording = recording(seed);
    List<File> files = new ArrayList<>();
    files.add(new File("gathers.sgy", out -> writeGathers(out, recording)));
    files.add(new File("truth.sgy", out -> writeTruth(out, recording)));
    files.add(horizons("horizons.csv", "time_ms", 1000, recording::horizonTimes));
    files.add(horizons("true-depths.csv", "depth_m", 1, recording::horizonDepths));
    files.add(tops(recording));
    if (settings.land()) {
      files.add(
          File.ofText(
              "true-statics.csv",
              "kind,x,static_ms\n"
                  + statics("shot", recording.shots())
                  + statics("receiver", recording.receivers())));
    }
    files.add(File.ofText("job.conf", JOB + (settings.land() ? "depth.datum = 0\n" : "")));
    return files;
  }

  private boolean volume() {
    return settings.inlines() > 1;
  }

  private String placeColumns() {
    return volume() ? "inline,crossline" : "cdp";
  }

  private String place(int cmp) {
    return (volume() ? (cmp / settings.crosslines() + 1) + "," : "")
        + (cmp % settings.crosslines() + 1);
  }

  private File horizons(String file, String column, double scale, IntFunction<double[]> atCmp) {
    List<double[]> values = IntStream.range(0, settings.cmps()).mapToObj(atCmp).toList();
    StringBuilder text = new StringBuilder("horizon," + placeColumns() + "," + column + "\n");
    for (int h = 0; h < SurveyRecording.HORIZONS; h++) {
      for (int cmp = 0; cmp < values.size(); cmp++) {
        text.append(Wording.format("H%d,%s,%.2f\n", h + 1, place(cmp), scale * values.get(cmp)[h]));
      }
    }
    return File.ofText(file, text.toString());
  }

  private File tops(SurveyRecording recording) {
    StringBuilder text = new StringBuilder("well," + placeColumns() + ",horizon,depth_m\n");
    for (SurveyRecording.Well well : recording.wells()) {
      for (int h = 0; h < well.tops().size(); h++) {
        text.append(
            Wording.format(
                "%s,%s,H%d,%.2f\n", well.name(), place(well.cmp()), h + 1, well.tops().get(h)));
      }
    }
    return File.ofText("tops.csv", text.toString());
  }

  private String statics(String kind, List<SurveyStation> stations) {
    return stations.stream()
        .map(
            station ->
                Wording.format(
                    "%s,%.1f,%.2f\n", kind, x(station.along(), 0), 1000 * station.residual()))
        .collect(Collectors.joining());
  }

  private void writeTruth(OutputStream out, SurveyRecording recording) throws IOException {
    out.write(
        SegyWriter.fileHeader(
            List.of("Seisemble: vertical interval velocity of " + name), settings.time(), false));
    for (int cmp = 0; cmp < settings.cmps(); cmp++) {
      SegyWriter.writeTrace(
          out,
          header(cmp).with(HeaderField.TRACL, cmp + 1),
          settings.time(),
          recording.intervalVelocity(cmp));
    }
  }

  /** Marine gathers are written one at a time; a land line is held, to be put in shot order. */
  private void writeGathers(OutputStream out, SurveyRecording recording) throws IOException {
    record Trace(TraceHeader header, float[] samples) {}
    out.write(
        SegyWriter.fileHeader(List.of("Seisemble: synthetic " + name), settings.time(), false));
    List<Trace> held = new ArrayList<>();
    int written = 0;
    for (int cmp = 0; cmp < settings.cmps(); cmp++) {
      SurveyRecording.Gather gather = recording.gather(cmp);
      for (int k = 0; k < gather.traces().length; k++) {
        held.add(
            new Trace(
                header(cmp, gather.shots().get(k), gather.receivers().get(k)), gather.traces()[k]));
      }
      if (!settings.land() || cmp == settings.cmps() - 1) {
        held.sort(Comparator.comparingInt(trace -> trace.header().get(HeaderField.FLDR)));
        for (Trace trace : held) {
          SegyWriter.writeTrace(
              out,
              trace.header().with(HeaderField.TRACL, ++written),
              settings.time(),
              trace.samples());
        }
        held.clear();
      }
    }
  }

  private TraceHeader header(int cmp) {
    TraceHeader header =
        TraceHeader.blank()
            .with(HeaderField.CDP, cmp + 1)
            .with(HeaderField.TRID, 1)
            .with(HeaderField.SCALCO, -10)
            .with(HeaderField.COUNIT, 1)
            .with(HeaderField.CDPX, decimetres(x(settings.along(cmp), settings.across(cmp))))
            .with(HeaderField.CDPY, decimetres(y(settings.along(cmp), settings.across(cmp))));
    return volume()
        ? header
            .with(HeaderField.INLINE, cmp / settings.crosslines() + 1)
            .with(HeaderField.CROSSLINE, cmp % settings.crosslines() + 1)
        : header;
  }

  private TraceHeader header(int cmp, SurveyStation shot, SurveyStation receiver) {
    double across = settings.across(cmp);
    TraceHeader header =
        header(cmp)
            .with(HeaderField.OFFSET, (int) Math.rint(receiver.along() - shot.along()))
            .with(HeaderField.SX, decimetres(x(shot.along(), across)))
            .with(HeaderField.SY, decimetres(y(shot.along(), across)))
            .with(HeaderField.GX, decimetres(x(receiver.along(), across)))
            .with(HeaderField.GY, decimetres(y(receiver.along(), across)));
    return settings.land()
        ? header
            .with(HeaderField.FLDR, shot.number())
            .with(
                HeaderField.TRACF, receiver.number() - 2 * shot.number() + 1 + 2 * settings.fold())
            .with(HeaderField.SCALEL, -10)
            .with(HeaderField.SELEV, decimetres(shot.elevation()))
            .with(HeaderField.GELEV, decimetres(receiver.elevation()))
        : header;
  }

  private static int decimetres(double metres) {
    return (int) Math.round(10 * metres);
  }
}
