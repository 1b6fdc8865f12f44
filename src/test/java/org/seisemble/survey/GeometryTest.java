package org.seisemble.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seisemble.TraceFile.cdp;
import static org.seisemble.io.segy.HeaderField.CDPX;
import static org.seisemble.io.segy.HeaderField.CDPY;
import static org.seisemble.io.segy.HeaderField.COUNIT;
import static org.seisemble.io.segy.HeaderField.CROSSLINE;
import static org.seisemble.io.segy.HeaderField.GX;
import static org.seisemble.io.segy.HeaderField.INLINE;
import static org.seisemble.io.segy.HeaderField.SCALCO;
import static org.seisemble.io.segy.HeaderField.SX;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.survey.Geometry.Place;
import org.seisemble.survey.Geometry.Point;
import org.seisemble.survey.stack.StackReader;

class GeometryTest {
  @TempDir Path folder;

  @Test
  void aCrookedLineIsFollowedRoundItsBendAndBeyondItsEnd() throws IOException {
    Geometry line =
        of(
            41,
            k ->
                at(
                    cdp(180 - 2 * k),
                    500_000 + 25 * Math.min(k, 20),
                    6e6 + 25 * Math.max(0, k - 20)));
    assertThat(line.metresAPosition()).isEqualTo(12.5);
    assertThat(line.place(500_110, 6e6 - 40).position()).isCloseTo(171.2, within(1e-9));
    assertThat(line.place(500_530, 6e6 + 250)).isEqualTo(new Place(0, 120, 30));
    assertThat(line.place(500_500, 6e6 + 625)).isEqualTo(new Place(0, 90, 0));
    assertThat(line.point(0, 119)).isEqualTo(new Point(500_500, 6e6 + 262.5));
  }

  @Test
  void anyRotatedGridIsFoundDespiteBlankAndStrayHeaders() throws IOException {
    Random random = new Random(4);
    for (int trial = 0; trial < 8; trial++) {
      double cos = Math.cos(trial);
      double sin = Math.sin(trial);
      double across = trial % 2 == 0 ? 18.75 : -18.75;
      Geometry grid =
          of(
              1600,
              k -> {
                double i = across * 2 * Math.floorDiv(k, 40);
                double p = 12.5 * (k % 40);
                TraceHeader header =
                    TraceHeader.blank()
                        .with(INLINE, 100 + 2 * (k / 40))
                        .with(CROSSLINE, 300 + k % 40);
                return random.nextInt(20) == 0
                    ? header
                    : at(header, (k == 0 ? 9e5 : 4e5) + cos * p - sin * i, 6e6 + sin * p + cos * i);
              });
      assertThat(grid.x()).hasSize(3);
      assertThat(grid.metresAPosition()).isCloseTo(12.5, within(1e-3));
      assertThat(grid.metresAnInline()).isCloseTo(18.75, within(1e-3));
      Point point =
          new Point(4e5 + cos * 130 - sin * 7 * across, 6e6 + sin * 130 + cos * 7 * across);
      assertThat(grid.place(point.x(), point.y()).inline()).isCloseTo(107, within(0.01));
      assertThat(grid.place(point.x(), point.y()).position()).isCloseTo(310.4, within(0.01));
      assertThat(grid.point(107, 310.4).x()).isCloseTo(point.x(), within(0.05));
      assertThat(grid.point(107, 310.4).y()).isCloseTo(point.y(), within(0.05));
    }
  }

  @Test
  void oneInlineOfAVolumeIsALineThatKeepsItsNumber() throws IOException {
    SegyFile file =
        write(
            100,
            k ->
                at(
                    TraceHeader.blank().with(INLINE, k / 10).with(CROSSLINE, k % 10),
                    1000 + 25 * (k % 10),
                    1000 + 25 * Math.floorDiv(k, 10)));
    assertThat(of(file, "window { first-inline = 4, last-inline = 4 }").place(1050, 1160))
        .isEqualTo(new Place(4, 2, 60));
  }

  @Test
  void aLongLineKeepsABoundedNumberOfKnotsAndNoStray() throws IOException {
    Geometry line = of(5000, k -> at(cdp(k + 1), k == 0 ? 7e6 : 1000 + 6.25 * k, 2000));
    assertThat(line.x().length).isLessThanOrEqualTo(1000);
    assertThat(line.metresAPosition()).isCloseTo(6.25, within(1e-3));
  }

  @Test
  void midpointsInFeetStandInForConstantCdpCoordinates() throws IOException {
    write(20, k -> cdp(k + 1).with(CDPX, 77).with(SX, 5000 + 100 * k).with(GX, 7000 + 100 * k));
    Path path = folder.resolve("stack.sgy");
    byte[] bytes = Files.readAllBytes(path);
    bytes[3255] = 2;
    Geometry line =
        of(SegyFile.open(Location.of(Files.write(path, bytes)), ReadOptions.DEFAULT), "");
    assertThat(line.point(0, 2).x()).isCloseTo(6100 * 0.3048, within(1e-9));
  }

  @Test
  void blanksConstantsJunkTraceNumbersAndAnglesAreNoCoordinates() throws IOException {
    Random random = new Random(5);
    List<IntFunction<TraceHeader>> kinds =
        List.of(
            k -> cdp(k + 1),
            k -> at(cdp(k + 1), 4e5, 6e6),
            k -> cdp(k + 1).with(CDPX, random.nextInt()).with(CDPY, random.nextInt()),
            k -> cdp(k + 1).with(CDPX, random.nextInt(300)).with(CDPY, random.nextInt(300)),
            k -> cdp(k + 1).with(CDPX, 362).with(CDPY, k + 1),
            k -> at(cdp(k + 1), 10_000 + k, 200_000).with(COUNIT, 2),
            k ->
                at(
                    TraceHeader.blank().with(INLINE, k / 10).with(CROSSLINE, k % 10),
                    random.nextInt(9000),
                    random.nextInt(9000)));
    for (IntFunction<TraceHeader> kind : kinds) {
      Geometry none = of(100, kind);
      assertThat(none.hasCoordinates()).as("kind %d", kinds.indexOf(kind)).isFalse();
      assertThat(List.of(none.metresAPosition(), none.metresAnInline())).containsOnly(1.0);
    }
  }

  private static TraceHeader at(TraceHeader header, double x, double y) {
    return header
        .with(SCALCO, -100)
        .with(CDPX, (int) Math.round(100 * x))
        .with(CDPY, (int) Math.round(100 * y));
  }

  private SegyFile write(int count, IntFunction<TraceHeader> header) {
    TraceFile file = new TraceFile();
    for (int k = 0; k < count; k++) {
      file.add(header.apply(k));
    }
    return file.write(folder.resolve("stack.sgy"));
  }

  private Geometry of(int count, IntFunction<TraceHeader> header) throws IOException {
    return of(write(count, header), "");
  }

  private Geometry of(SegyFile file, String keys) throws IOException {
    Job job =
        Job.read(
            Location.of(Files.writeString(folder.resolve("job.conf"), "{ " + keys + " }")),
            List.of());
    return Geometry.of(StackReader.read(job, file, new Notes()), new Notes());
  }
}
