package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.depth.DepthColumn;
import org.seisemble.engine.depth.RockVolume;
import org.seisemble.io.picks.Horizon;
import org.seisemble.method.depth.HorizonInputs.Proposal;
import org.seisemble.method.depth.HorizonInputs.Trap;
import org.seisemble.method.depth.HorizonResult.Crossing;
import org.seisemble.method.depth.HorizonResult.Filling;
import org.seisemble.method.depth.HorizonResult.Surface;
import org.seisemble.spark.RunResources;
import org.seisemble.stats.MemberSpread;
import org.seisemble.survey.depth.CmpLattice;
import org.seisemble.survey.depth.DepthColumns;
import org.seisemble.survey.horizon.HorizonTimes;
import org.seisemble.survey.picks.Sites;

/**
 * Takes the horizons to depth on the executors. A task has a run of CMPs, and holds the members of
 * one at a time. The runs depend on the survey alone, so sums are the same on any cluster.
 */
final class HorizonStages {
  /** The caller also registers its own {@link DepthColumns}. */
  static final List<Class<?>> RECORDS = List.of(Plan.class, Run.class, HorizonResult.class);

  private static final int SHORTEST_RUN = 128;
  private static final int MOST_RUNS = 500;

  record Plan(HorizonInputs inputs, DepthColumns columns) {}

  record Run(int from, int to) {}

  private HorizonStages() {}

  static HorizonResult run(HorizonInputs inputs, DepthColumns columns, RunResources resources) {
    int count = inputs.cmps().count();
    int length = Math.max(SHORTEST_RUN, (count - 1) / MOST_RUNS + 1);
    List<Run> runs = new ArrayList<>();
    for (int from = 0; from < count && !inputs.horizons().isEmpty(); from += length) {
      runs.add(new Run(from, Math.min(count, from + length)));
    }
    List<HorizonResult> parts =
        resources
            .cluster()
            .run("Horizons", new Plan(inputs, columns), runs, HorizonStages::convert);
    List<Surface> surfaces = new ArrayList<>();
    for (int h = 0; h < inputs.horizons().size(); h++) {
      Surface whole = Surface.sized(count);
      for (int r = 0; r < runs.size(); r++) {
        Surface part = parts.get(r).surfaces().get(h);
        System.arraycopy(part.times(), 0, whole.times(), runs.get(r).from, part.times().length);
        for (int s = 0; s < whole.depths().length; s++) {
          System.arraycopy(
              part.depths()[s], 0, whole.depths()[s], runs.get(r).from, part.times().length);
        }
      }
      surfaces.add(whole);
    }
    List<List<Crossing>> prognoses =
        IntStream.range(0, inputs.proposals().size())
            .mapToObj(p -> parts.get(inputs.proposals().get(p).cmp() / length).prognoses().get(p))
            .toList();
    List<Filling> fillings =
        IntStream.range(0, inputs.traps().size())
            .mapToObj(
                t ->
                    sum(
                        parts.stream().map(part -> part.fillings().get(t)).toList(),
                        columns.members()))
            .toList();
    return new HorizonResult(surfaces, prognoses, fillings);
  }

  private static Filling sum(List<Filling> parts, int members) {
    RockVolume rock = RockVolume.empty(members);
    parts.forEach(part -> rock.add(part.rock()));
    return new Filling(rock, parts.stream().mapToInt(Filling::unknown).sum());
  }

  /** Returns one run's share, in which a proposed well of another run has no crossings. */
  private static HorizonResult convert(Plan plan, Run run) {
    HorizonInputs inputs = plan.inputs;
    Sites sites = inputs.cmps().only(IntStream.range(run.from, run.to).toArray());
    IntFunction<DepthColumn> columns = plan.columns.at(sites);
    HorizonTimes times = new HorizonTimes(inputs.horizons());
    List<Surface> surfaces =
        Stream.generate(() -> Surface.sized(sites.count()))
            .limit(inputs.horizons().size())
            .toList();
    List<TrapSum> sums =
        inputs.traps().stream()
            .map(trap -> new TrapSum(trap, inputs.lattice(), times, plan.columns.members()))
            .toList();
    List<List<Crossing>> prognoses =
        new ArrayList<>(Collections.nCopies(inputs.proposals().size(), List.of()));
    for (int k = 0; k < sites.count(); k++) {
      DepthColumn column = columns.apply(k);
      float[][] depths = new float[surfaces.size()][];
      for (int h = 0; h < depths.length; h++) {
        double time = times.of(h, sites.inlines()[k], sites.cdps()[k]);
        depths[h] = column.depths(time);
        surfaces.get(h).times()[k] = (float) time;
        double[] statistics = MemberSpread.of(depths[h]).values();
        for (int s = 0; s < statistics.length; s++) {
          surfaces.get(h).depths()[s][k] = (float) statistics[s];
        }
      }
      for (TrapSum sum : sums) {
        sum.add(run.from + k, column, depths);
      }
      for (int p = 0; p < prognoses.size(); p++) {
        if (inputs.proposals().get(p).cmp() == run.from + k) {
          prognoses.set(p, crossings(inputs.proposals().get(p), inputs.horizons(), times, column));
        }
      }
    }
    return new HorizonResult(
        surfaces, prognoses, sums.stream().map(sum -> new Filling(sum.rock, sum.unknown)).toList());
  }

  /** Thicknesses are taken member by member, since two horizons share the errors above them. */
  private static List<Crossing> crossings(
      Proposal well, List<Horizon> horizons, HorizonTimes surfaces, DepthColumn column) {
    double[] times = new double[horizons.size()];
    Arrays.setAll(times, h -> surfaces.of(h, well.inline(), well.cdp()));
    List<Integer> downward =
        IntStream.range(0, times.length)
            .filter(h -> !Double.isNaN(times[h]))
            .boxed()
            .sorted(Comparator.comparingDouble(h -> times[h]))
            .toList();
    List<Crossing> crossings = new ArrayList<>();
    float[] upper = new float[column.velocities().length];
    String above = "";
    for (int h : downward) {
      float[] depths = column.depths(times[h]);
      float[] thicknesses = new float[depths.length];
      for (int m = 0; m < depths.length; m++) {
        thicknesses[m] = depths[m] - upper[m];
      }
      crossings.add(
          new Crossing(
              horizons.get(h).name(),
              times[h],
              MemberSpread.of(depths),
              above,
              MemberSpread.of(thicknesses)));
      upper = depths;
      above = horizons.get(h).name();
    }
    return crossings;
  }

  /** One trap's rock in one run. */
  private static final class TrapSum {
    private final Trap trap;
    private final CmpLattice lattice;
    private final HorizonTimes times;
    private final RockVolume rock;
    private final float[] noBase;
    private int unknown;

    TrapSum(Trap trap, CmpLattice lattice, HorizonTimes times, int members) {
      this.trap = trap;
      this.lattice = lattice;
      this.times = times;
      rock = RockVolume.empty(members);
      noBase = new float[members];
      Arrays.fill(noBase, Float.POSITIVE_INFINITY);
    }

    void add(int cmp, DepthColumn column, float[][] depths) {
      if (!mapped(trap.top(), cmp)) {
        return;
      }
      float[] tops = depths[trap.top()];
      float[] bases = trap.base() < 0 ? noBase : depths[trap.base()];
      boolean holds = aboveContact(tops);
      if (Float.isNaN(tops[0]) || (holds && Float.isNaN(bases[0]))) {
        // A horizon below velocities that end under the contact is under the contact too.
        float[] floor = column.depths(column.bases()[column.bases().length - 1]);
        boolean deep =
            !Float.isNaN(floor[0]) && !aboveContact(floor) && (!holds || mapped(trap.base(), cmp));
        unknown += deep ? 0 : 1;
      }
      boolean edge =
          holds
              && IntStream.of(lattice.neighbours(cmp))
                  .anyMatch(next -> next < 0 || !mapped(trap.top(), next));
      rock.add(tops, bases, trap.contact(), trap.scale() * lattice.bin(cmp), edge);
    }

    private boolean aboveContact(float[] depths) {
      return IntStream.range(0, depths.length).anyMatch(m -> depths[m] < trap.contact());
    }

    private boolean mapped(int horizon, int cmp) {
      return !Double.isNaN(
          times.of(horizon, lattice.cmps().inlines()[cmp], lattice.cmps().cdps()[cmp]));
    }
  }
}
