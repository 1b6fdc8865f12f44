package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.well.TiedDepth;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.spark.FieldStages;
import org.seisemble.stats.BlindPrediction;

/** The Gibbs method's result files. */
final class GibbsTables {
  private static final String WAVELET = "wavelet.csv";
  private static final String BLIND_WELLS = "blind-wells.csv";
  private static final String TIME_DEPTH = "time-depth.csv";

  /** The measured depth from one row of the time-depth table to the next, in metres. */
  private static final double DEPTH_STEP = 5;

  private GibbsTables() {}

  static List<String> names(GibbsInputs inputs) {
    List<String> names = new ArrayList<>(List.of(WAVELET, BLIND_WELLS, TIME_DEPTH));
    inputs.statistics().forEach(statistic -> names.add(statistic.name() + ".sgy"));
    IntStream.range(0, inputs.keepMembers() ? inputs.members() : 0)
        .forEach(m -> names.add(FieldStages.memberFile(m)));
    names.addAll(WellLogTables.names(inputs));
    return names;
  }

  static void write(GibbsInputs inputs, GibbsResult result, Location folder) {
    result.fields().export(folder, inputs.keepMembers());
    new WellLogTables(inputs, result).write(folder);
    writeWavelet(folder, inputs.calibration().tie().physical(), inputs.stack().window().step());
    if (!result.members().blind().isEmpty()) {
      writeBlindWells(folder, result.members().blind(), inputs.stack().window());
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (int w = 0; w < inputs.section().wells().size(); w++) {
      for (TiedDepth level :
          inputs.ties().depths(w, well -> TiedDepth.every(DEPTH_STEP, well.log()))) {
        rows.add(
            Stream.concat(
                    Stream.of(Cell.of(inputs.ties().name(w))),
                    DoubleStream.of(
                            level.measured(),
                            level.vertical(),
                            1000 * level.tied(),
                            1000 * level.deviation(),
                            1000 * level.untied())
                        .mapToObj(value -> Cell.of(Math.rint(100 * value) / 100)))
                .toList());
      }
    }
    if (!rows.isEmpty()) {
      CsvWriter.write(
          folder.resolve(TIME_DEPTH),
          List.of("well", "md_m", "below_datum_m", "twt_ms", "std_ms", "untied_ms"),
          rows);
    }
  }

  private static void writeWavelet(Location folder, Wavelet wavelet, double interval) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < wavelet.samples().length; i++) {
      rows.add(
          List.of(Cell.of(1000 * interval * (i - wavelet.zero())), Cell.of(wavelet.samples()[i])));
    }
    CsvWriter.write(folder.resolve(WAVELET), List.of("time_ms", "amplitude"), rows);
  }

  private static void writeBlindWells(Location folder, List<BlindPrediction> wells, Axis time) {
    List<List<Cell>> rows = new ArrayList<>();
    for (BlindPrediction well : wells) {
      for (int i = 0; i < time.count(); i++) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(well.name()), Cell.of(1000 * time.at(i))));
        for (float[] values :
            List.of(well.log(), well.mean(), well.deviation(), well.p10(), well.p90())) {
          row.add(Cell.of((double) values[i]));
        }
        rows.add(row);
      }
    }
    CsvWriter.write(
        folder.resolve(BLIND_WELLS),
        List.of("well", "time_ms", "log", "mean", "std", "p10", "p90"),
        rows);
  }
}
