package org.seisemble.engine.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;

/** One chain of the single-site sampler: a random start, and sweeps that redraw every cell. */
final class SingleSiteChain {
  final Lattice lattice;
  final SiteDraw draw;
  private final SiteKernel kernel;
  private final RandomStream random;

  /** For each colour, the wells on its columns. */
  private final List<List<Bounds>> wells;

  private final Attractions attractions;

  /** The levels that a well allows at each row of its lane. */
  private record Bounds(int lane, int[] lowest, int[] highest) {}

  SingleSiteChain(
      GibbsProblem problem, SingleSiteSettings settings, SiteKernel kernel, RandomStream random) {
    this.kernel = kernel;
    this.random = random;
    lattice = new Lattice(problem, settings);
    draw = new SiteDraw(lattice);
    int colours = settings.order() + 1;
    wells = IntStream.range(0, colours).mapToObj(c -> bounds(problem, c, colours)).toList();
    attractions = new Attractions(lattice, settings, kernel);
    for (int j = 0; j < lattice.traces; j++) {
      for (int i = 0; i < lattice.samples; i++) {
        lattice.start(i, lattice.slot(j), random.nextInt(lattice.levels));
      }
    }
    for (Well well : problem.wells()) {
      for (int i = 0; i < lattice.samples; i++) {
        int lowest = well.lowest(problem.levels(), i);
        int choices = well.highest(problem.levels(), i) - lowest + 1;
        lattice.start(i, lattice.slot(well.trace()), lowest + random.nextInt(choices));
      }
    }
    lattice.refreshErrors();
  }

  private static List<Bounds> bounds(GibbsProblem problem, int colour, int colours) {
    Levels levels = problem.levels();
    int samples = problem.samples();
    return problem.wells().stream()
        .filter(well -> well.trace() % colours == colour)
        .map(
            well ->
                new Bounds(
                    well.trace() / colours,
                    IntStream.range(0, samples).map(i -> well.lowest(levels, i)).toArray(),
                    IntStream.range(0, samples).map(i -> well.highest(levels, i)).toArray()))
        .toList();
  }

  /** Sets the temperature and each trace's weight of continuity for the sweeps that follow. */
  void schedule(double temperature, double[] beta) {
    double coldness = 1 / (temperature * StrictMath.log(2));
    for (int j = 0; j < beta.length; j++) {
      int slot = lattice.slot(j);
      double fit = (1 - beta[j]) * coldness;
      draw.continuity[slot] = (float) (beta[j] * coldness);
      draw.fit[slot] = (float) (fit * fit * lattice.inverseEnergy[slot]);
    }
  }

  void sweep() {
    for (int row = 0; row < lattice.samples; row++) {
      for (int colour = 0; colour <= lattice.order; colour++) {
        redraw(row, colour);
      }
    }
  }

  /** Redraws the cells of one colour in a row. A colour's rows must come in order from the top. */
  void redraw(int row, int colour) {
    draw.visit(lattice, row, colour);
    System.arraycopy(draw.atBase, draw.firstSlot, draw.atTop, draw.firstSlot, lattice.lanes);
    random.fill(draw.uniform);
    kernel.correlate(lattice, draw);
    attractions.sum(row, colour, draw.cost);
    kernel.addMisfits(lattice, draw);
    kernel.accumulate(lattice, draw);
    kernel.pick(lattice, draw);
    for (Bounds well : wells.get(colour)) {
      draw.drawn[well.lane] = drawWithin(well.lane, well.lowest[row], well.highest[row]);
    }
    Arrays.fill(draw.drawn, lattice.columns(colour), lattice.lanes, Lattice.OUTSIDE);
    kernel.commit(lattice, draw);
    attractions.tabulate(row, colour);
  }

  private int drawWithin(int lane, int lowest, int highest) {
    if (lowest == highest) {
      return lowest;
    }
    draw.least[lane] = Float.MAX_VALUE;
    for (int l = lowest; l <= highest; l++) {
      draw.least[lane] = Math.min(draw.least[lane], draw.cost[l * lattice.stride + lane]);
    }
    ScalarSiteKernel.accumulate(lattice, draw, lane, lowest, highest);
    return ScalarSiteKernel.pick(lattice, draw, lane, lowest, highest);
  }
}
