package org.seisemble.method.statics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.statics.solve.Search;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.survey.Notes;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Places;

/**
 * What the statics tasks share.
 *
 * @param search in working samples
 * @param draws how many posterior draws to make
 */
record Plan(
    Processing processing,
    Search search,
    Solver solver,
    List<Patch> patches,
    int draws,
    long seed) {
  /**
   * The plan, as far as a run has come.
   *
   * @param correction what is taken out of the traces before they are used
   * @param chains the members whose chains are to be combined; empty in a later pass
   */
  record Stage(Plan plan, Store store, Correction correction, List<Integer> chains) {
    Spread.Part part(PieceId id) {
      return plan.spread().part(patch(id).window());
    }

    Patch patch(PieceId id) {
      return plan.patches.get(id.panel());
    }

    float[][] traces(PieceId id) {
      try (Processor processor = new Processor(plan.processing, correction)) {
        return Arrays.stream(patch(id).window())
            .mapToObj(processor::working)
            .flatMap(Arrays::stream)
            .toArray(float[][]::new);
      }
    }
  }

  static Plan read(Job job, Gathers gathers, Spread spread, Notes notes) {
    double shift = job.get(StaticsKeys.MAX_SHIFT);
    Axis window = gathers.window();
    if (2 * shift >= window.last() - window.first()) {
      throw job.fault(
          StaticsKeys.MAX_SHIFT,
          "a shot and a receiver could shift a trace by "
              + Wording.time(2 * shift)
              + ", which is not less than the window from "
              + Wording.span(window),
          "Lower it, or lengthen the window");
    }
    Processing processing = Processing.read(job, gathers, spread, notes);
    int mostShift = (int) Math.max(1, Math.ceil(shift / processing.step() - 1e-6));
    int freeDip =
        (int)
            Math.min(
                mostShift,
                Math.round(job.find(StaticsKeys.FREE_DIP).orElse(0.0) / processing.step()));
    Search search = new Search(mostShift, job.get(StaticsKeys.DIP_WEIGHT), freeDip);
    long mostPairs = Math.max(1, job.get(StaticsKeys.PANEL) * 1_000_000L / pairBytes(search));
    Places places =
        gathers.midpoints().vary(c -> true)
            ? gathers.midpoints()
            : new Places(
                Arrays.stream(gathers.inlines()).asDoubleStream().toArray(),
                Arrays.stream(gathers.cdps()).asDoubleStream().toArray());
    List<Patch> patches = Patch.cut(spread, places, mostPairs);
    if (patches.size() > 1) {
      notes.say("The survey is solved in " + patches.size() + " overlapping panels.");
    }
    return new Plan(
        processing,
        search,
        Solver.read(job, notes),
        patches,
        job.get(StaticsKeys.DRAWS),
        job.get(JobKeys.SEED));
  }

  /** The dip penalty adds two pairs across CMPs for each one within. */
  private static long pairBytes(Search search) {
    return 4L * search.row() * (search.dipWeight() > 0 ? 3 : 1);
  }

  Spread spread() {
    return processing.spread();
  }

  long tableBytes(Patch patch) {
    return Patch.pairs(spread(), patch.window()) * pairBytes(search);
  }

  /** Returns one piece for each panel. */
  List<PieceId> pieces(String kind, int member) {
    return IntStream.range(0, patches.size()).mapToObj(p -> new PieceId(kind, member, p)).toList();
  }
}
