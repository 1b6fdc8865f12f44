package org.seisemble.benchmark;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.method.statics.LandLine;
import org.seisemble.synthetic.SurveySettings;
import org.seisemble.synthetic.SyntheticSurvey;

/** A job for each method, at a usual size or a multiple of it. */
enum Workload {
  GIBBS(240, "traces of 130 samples, 20 members") {
    @Override
    String write(Location folder, int size) {
      repeat("gibbs-folded/section.sgy", folder, 240, size, true);
      return "input { section = traces.sgy, wavelet = %s, wells = %s }, gibbs.levels { min = 2000, max = 5000, count = 16 }"
          .formatted(sample("gibbs-folded/wavelet.csv"), sample("gibbs-folded/wells.csv"));
    }
  },
  STATICS(300, "CMPs of fold 24, 4 chains") {
    @Override
    String write(Location folder, int size) {
      folder.resolve("traces.sgy").write(LandLine.of(size).files(1).get(0).content());
      return "members = 4, input.traces = traces.sgy, statics.max-shift = 40 ms";
    }
  },
  REFLECTIVITY(240, "offsets of 1,500 samples") {
    @Override
    String write(Location folder, int size) {
      return "input.model = %s, wavelet.peak = 30, survey { source-depth = 6, receiver-depth = 8, offsets { first = 50, step = %s, count = %d }, interval = 4 ms, length = 6 s }"
          .formatted(sample("enkf-marine/truth.csv"), 6000.0 / size, size);
    }
  },
  ENKF(1, "CMPs, 50 members") {
    @Override
    String write(Location folder, int size) {
      repeat("enkf-marine/gather.sgy", folder, 1, size, false);
      return "members = 50, input { gathers = traces.sgy, model = %s }, survey { source-depth = 6, receiver-depth = 8 }, wavelet { peak = 12, delay = 150 ms }, enkf.prior.std { top = 120, bottom = 300 }"
          .formatted(sample("enkf-marine/prior.csv"));
    }
  },
  VELAN(2000, "CMPs of fold 24") {
    @Override
    String write(Location folder, int size) {
      repeat("velan-line/gathers.sgy", folder, 20, size, false);
      return "input.gathers = traces.sgy, velan.velocity { min = 1400, max = 4000 }";
    }
  },
  DEPTH(80, "marine CMPs of fold 48 and 700 samples") {
    @Override
    String write(Location folder, int size) {
      SyntheticSurvey.of(SurveySettings.marine(size, 48, 700).withSpacing(250, 250))
          .files(1)
          .forEach(
              file ->
                  folder
                      .resolve(file.name().replace("job.conf", "own.conf"))
                      .write(file.content()));
      return "input { gathers = gathers.sgy, horizons = horizons.csv, tops = tops.csv }";
    }
  },
  DIX(10_000, "CMPs of 20 picks and 750 samples") {
    @Override
    String write(Location folder, int size) {
      Random random = new Random(1);
      CsvWriter.write(
          folder.resolve("picks.csv"),
          List.of("cdp", "time_ms", "velocity"),
          () ->
              IntStream.range(0, 20 * size)
                  .mapToObj(
                      k ->
                          List.of(
                              Cell.of(k / 20 + 1),
                              Cell.of(150L * (k % 20 + 1)),
                              Cell.of(
                                  Math.round(1800 + 40 * (k % 20) + 10 * random.nextGaussian()))))
                  .iterator());
      return "input.picks = picks.csv, dix.interval = 4 ms";
    }
  },
  FILL(90_000, "cells, a twentieth known, 20 members") {
    @Override
    String write(Location folder, int size) {
      Random random = new Random(1);
      int side = (int) Math.sqrt(size);
      CsvWriter.write(
          folder.resolve("points.csv"),
          List.of("x", "y", "value"),
          () ->
              random
                  .ints(size / 20, 0, side * side)
                  .mapToObj(
                      n ->
                          List.of(
                              Cell.of(n / side),
                              Cell.of(n % side),
                              Cell.of(
                                  Math.sin(
                                          Math.floorDiv(n, side) / 17.0 + Math.cos(n % side / 23.0))
                                      + 0.05 * random.nextGaussian())))
                  .iterator());
      return "input.points = points.csv, fill.grid { x0 = 0, dx = 1, nx = %d, y0 = 0, dy = 1, ny = %d }"
          .formatted(side, side);
    }
  };

  final int usual;
  final String unit;

  Workload(int usual, String unit) {
    this.usual = usual;
    this.unit = unit;
  }

  /** Writes the inputs, and returns the job's settings. */
  abstract String write(Location folder, int size);

  private static String sample(String name) {
    return '"' + Location.of("data-samples").resolve(name).name() + '"';
  }

  /** Lays copies of a sample side by side. A mirrored section has no break between them. */
  private static void repeat(String name, Location folder, int cdps, int wanted, boolean mirror) {
    SegyFile file = SegyFile.open(Location.of("data-samples").resolve(name), ReadOptions.DEFAULT);
    Axis time = new Axis(0, file.intervalMicroseconds() / 1e6, file.samples());
    folder
        .resolve("traces.sgy")
        .write(
            out -> {
              out.write(SegyWriter.fileHeader(List.of(), time, false));
              try (TraceReader reader = file.reader()) {
                for (int copy = 0; copy < wanted / cdps; copy++) {
                  for (int t = 0; t < file.traces(); t++) {
                    TraceHeader header = reader.header(t);
                    SegyWriter.writeTrace(
                        out,
                        header.with(HeaderField.CDP, header.get(HeaderField.CDP) + copy * cdps),
                        time,
                        reader.samples(mirror && copy % 2 == 1 ? file.traces() - 1 - t : t));
                  }
                }
              }
            });
  }
}
