package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.kalman.AlongLine;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.spark.Cost;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.gather.Gathers;

/**
 * Inverts every CMP: on the job's own layers, and then on fine cells where those do not fit. A
 * piece's panel is its CMP.
 */
public final class EnkfStages {
  public static final List<Class<?>> RECORDS =
      List.of(CycleStages.Batch.class, FineStages.Round.class);

  /** CMPs go in batches, which bounds the forecasts on disk and the states on the driver. */
  private static final int BATCH = 64;

  /**
   * A CMP's result.
   *
   * @param stands whether nothing finer is needed
   * @param gathers the piece whose rows, for the middle CMP, are each offset's observed trace and
   *     then its modelled one
   */
  record Inverted(EnkfResult.Cmp cmp, boolean stands, PieceId gathers) {}

  private EnkfStages() {}

  /** Counts fine cells wherever the job allows them, since most field data need them. */
  public static Cost cost(EnkfInputs inputs) {
    Cost none = new Cost(0, 0, 0, 0);
    Cost own = inputs.ownLayers() ? CycleStages.cost(inputs) : none;
    Cost fine = inputs.refinement().isPresent() ? FineStages.cost(inputs) : none;
    return new Cost(
        own.tasks() + fine.tasks(),
        own.engineSeconds() + fine.engineSeconds(),
        Math.max(own.taskBytes(), fine.taskBytes()),
        own.diskBytes() + fine.diskBytes());
  }

  public static EnkfResult run(EnkfInputs inputs, RunResources resources) {
    List<Inverted> all = new ArrayList<>();
    for (int first = 0, count = inputs.gathers().cmps(); first < count; first += BATCH) {
      all.addAll(
          invert(
              inputs,
              resources,
              IntStream.range(first, Math.min(count, first + BATCH)).boxed().toList()));
    }
    int count = inputs.problem().data().length;
    float[][] pairs = resources.store().file(all.get(inputs.middle()).gathers).rows(0, 2 * count);
    List<EnkfResult.Cmp> cmps = all.stream().map(Inverted::cmp).toList();
    return new EnkfResult(
        inputs.blocks().isPresent() ? cmps : informed(inputs.gathers(), cmps),
        IntStream.range(0, count).mapToObj(x -> pairs[2 * x]).toArray(float[][]::new),
        IntStream.range(0, count).mapToObj(x -> pairs[2 * x + 1]).toArray(float[][]::new));
  }

  private static List<Inverted> invert(
      EnkfInputs inputs, RunResources resources, List<Integer> cmps) {
    if (!inputs.ownLayers()) {
      return FineStages.run(inputs, resources, cmps);
    }
    List<Inverted> all = new ArrayList<>(CycleStages.run(inputs, resources, cmps));
    int first = cmps.get(0);
    List<Integer> unfit = cmps.stream().filter(cmp -> !all.get(cmp - first).stands).toList();
    for (Inverted fine :
        unfit.isEmpty() ? List.<Inverted>of() : FineStages.run(inputs, resources, unfit)) {
      int k = fine.gathers.panel() - first;
      var cmp =
          new EnkfResult.Cmp(
              fine.cmp.profile(),
              all.get(k).cmp.cycles(),
              fine.cmp.ensembles(),
              fine.cmp.heldBack());
      all.set(k, new Inverted(cmp, true, fine.gathers));
    }
    return all;
  }

  /** Lets the CMPs of each inline inform each other. */
  private static List<EnkfResult.Cmp> informed(Gathers gathers, List<EnkfResult.Cmp> cmps) {
    List<EnkfResult.Cmp> informed = new ArrayList<>();
    for (int first = 0, end = 1; first < cmps.size(); end++) {
      if (end == cmps.size() || gathers.inlines()[end] != gathers.inlines()[first]) {
        List<VelocityProfile> line =
            cmps.subList(first, end).stream().map(EnkfResult.Cmp::profile).toList();
        for (VelocityProfile profile :
            AlongLine.smooth(line, Arrays.copyOfRange(gathers.cdps(), first, end))) {
          informed.add(cmps.get(informed.size()).with(profile));
        }
        first = end;
      }
    }
    return List.copyOf(informed);
  }

  /** Returns the rows of a piece that holds a CMP's gathers: none but for the middle one. */
  static float[][] rows(EnkfInputs inputs, int cmp, float[][] observed, float[][] modelled) {
    float[][] rows = new float[cmp == inputs.middle() ? 2 * observed.length : 0][];
    Arrays.setAll(rows, n -> (n % 2 == 0 ? observed : modelled)[n / 2]);
    return rows;
  }
}
