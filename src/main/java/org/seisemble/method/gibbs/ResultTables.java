package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;

/** The Gibbs method's CSV results. */
final class ResultTables {
  static final String WAVELET = "wavelet.csv";
  static final String BLIND_WELLS = "blind-wells.csv";

  private ResultTables() {}

  static void writeWavelet(Location folder, Wavelet wavelet, double interval) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < wavelet.samples().length; i++) {
      rows.add(
          List.of(Cell.of(1000 * interval * (i - wavelet.zero())), Cell.of(wavelet.samples()[i])));
    }
    CsvWriter.write(folder.resolve(WAVELET), List.of("time_ms", "amplitude"), rows);
  }

  static void writeBlindWells(Location folder, List<BlindWell> wells, Axis time) {
    List<List<Cell>> rows = new ArrayList<>();
    for (BlindWell well : wells) {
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
