package org.seisemble.method.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.frame.Flattening;
import org.seisemble.engine.frame.PatchGrid.Patch;
import org.seisemble.engine.frame.PatchTies;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.survey.horizon.TraceMap;
import org.seisemble.survey.stack.BalancedTraces;
import org.seisemble.survey.stack.Line;

/** What an executor does for a frame that comes from the traces. */
record FrameTasks(BalancedTraces traces, List<Line> lines, TraceMap map, List<Patch> patches) {
  /** Returns the ages of one patch, on a scale of its own. */
  Piece<PatchTies.Outline> flatten(PieceId id) {
    Patch patch = patches.get(id.panel());
    float[][] cells = new float[patch.size()][];
    Arrays.fill(cells, new float[traces.time().count()]);
    for (int row = patch.rows().from(); row < patch.rows().to(); row++) {
      Line line = lines.get(row);
      int[] inside =
          IntStream.range(0, line.size())
              .filter(j -> patch.columns().share(map.column(line.positions()[j])) > 0)
              .toArray();
      float[][] read = traces.read(Arrays.stream(inside).map(j -> line.traces()[j]).toArray());
      for (int n = 0; n < inside.length; n++) {
        cells[patch.index(row, map.column(line.positions()[inside[n]]))] = read[n];
      }
    }
    float[][] ages = Flattening.ages(cells, patch.columns().size());
    return new Piece<>(ages, PatchTies.Outline.of(cells, ages));
  }
}
