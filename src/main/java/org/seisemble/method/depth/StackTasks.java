package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.depth.CmpPicks;
import org.seisemble.engine.depth.PickedCmp;
import org.seisemble.engine.prestack.GatherCleaner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.survey.depth.SurveyFrame;

/** The tasks that pick and stack every CMP under the last model. A piece's rows are its stacks. */
record StackTasks(PickTasks picking) {
  static final int RUN = 40;

  record Run(List<DepthResult.Cmp> cmps) {}

  List<PieceId> pieces() {
    return IntStream.rangeClosed(0, (picking.gathers().gathers().cmps() - 1) / RUN)
        .mapToObj(run -> new PieceId("stack", 0, run))
        .toList();
  }

  Piece<Run> run(PieceId id) {
    List<float[]> stacks = new ArrayList<>();
    List<DepthResult.Cmp> cmps = new ArrayList<>();
    SurveyFrame.Bases bases = picking.frame().new Bases();
    try (var reader = picking.gathers().new Reader()) {
      for (int cmp = id.panel() * RUN;
          cmp < Math.min(picking.gathers().gathers().cmps(), (id.panel() + 1) * RUN);
          cmp++) {
        GatherCleaner.Cleaned cleaned = reader.read(cmp);
        PickedCmp picked = picking.pick(cmp, reader.fine(cmp, cleaned), bases);
        stacks.add(picked.flat().stack());
        cmps.add(
            new DepthResult.Cmp(
                !picked.windows().isEmpty(),
                picked.clear(),
                picked.gather().offsets().length,
                cleaned.dead(),
                cleaned.noisy(),
                picked.reversed(),
                cleaned.removed(),
                picked.multiples(),
                picked.coherence(),
                CmpPicks.of(
                    picked.clear() ? picked.windows() : List.of(), picking.earth(cmp, bases))));
      }
    }
    return new Piece<>(stacks.toArray(float[][]::new), new Run(cmps));
  }
}
