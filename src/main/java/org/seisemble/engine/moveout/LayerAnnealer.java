package org.seisemble.engine.moveout;

import java.util.Arrays;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Exponential;

/**
 * Finds the layers' velocities that give the most stack power, by simulated annealing, as Rothman
 * proposes for velocities in "Nonlinear inversion by stochastic relaxation with applications to
 * residual statics estimation".
 *
 * <p>A move scales a run of layers. Half of the moves change the next run oppositely, which leaves
 * the deeper rms velocities alone. Steps between layers have a heavy-tailed cost, so a wholly
 * coherent window can pay for a real contrast, and noise cannot. A layer that is slower than the
 * rms velocity above it costs too, since that is how a model follows multiples.
 */
public final class LayerAnnealer {
  /** An earth, and its power less the cost of its steps. */
  public record Annealed(LayeredEarth earth, double score) {}

  /** What a second of wholly coherent data is worth, as a log-likelihood. */
  private static final double WORTH = 1500;

  private static final double USUAL_STEP = 0.06;
  private static final double USUAL_SLOWING = 0.1;
  private static final double USUAL_RISE = 0.3;
  private static final double HOTTEST = 3;
  private static final double COLDEST = 0.1;
  private static final int MOVES_A_LAYER = 80;
  private static final int LONGEST_RUN = 6;
  private static final double SLOWEST = 300;
  private static final double FASTEST = 7500;

  private final PowerTable table;
  private final LayeredEarth earth;
  private final int fixed;
  private final double[] own;

  private LayerAnnealer(PowerTable table, int fixed) {
    this.table = table;
    this.fixed = fixed;
    earth = table.earth();
    own =
        Arrays.stream(table.times())
            .map(time -> time * earth.rms(time) * earth.rms(time))
            .toArray();
  }

  /** Anneals from the table's earth. Some layers at the top, such as water, stay as they are. */
  public static Annealed anneal(PowerTable table, int fixed, RandomStream random) {
    return new LayerAnnealer(table, fixed).run(random);
  }

  private Annealed run(RandomStream random) {
    double[] now = earth.velocities();
    double score = score(now);
    Annealed best = new Annealed(earth, score);
    int moves = MOVES_A_LAYER * (now.length - fixed);
    double cooling = StrictMath.log(COLDEST / HOTTEST) / Math.max(1, moves);
    for (int move = 0; move < moves; move++) {
      double[] tried = moved(now, random);
      double gain = score(tried) - score;
      if (gain > 0
          || random.nextDouble()
              < Exponential.of(Math.max(-100, gain / (HOTTEST * Exponential.of(cooling * move))))) {
        now = tried;
        score += gain;
        best = score > best.score ? new Annealed(earth.with(now), score) : best;
      }
    }
    return best;
  }

  private double[] moved(double[] velocities, RandomStream random) {
    double[] tried = velocities.clone();
    int from = fixed + random.nextInt(tried.length - fixed);
    int to = Math.min(tried.length, from + 1 + random.nextInt(LONGEST_RUN));
    double factor = Exponential.of(0.1 * random.nextDouble() * random.nextGaussian());
    double added = (factor * factor - 1) * squares(tried, from, to);
    scale(tried, from, to, factor);
    int end = Math.min(tried.length, to + random.nextInt(2) * (1 + random.nextInt(LONGEST_RUN)));
    if (end > to) {
      scale(tried, to, end, Math.sqrt(Math.max(0.25, 1 - added / squares(tried, to, end))));
    }
    return tried;
  }

  private double squares(double[] velocities, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += velocities[j] * velocities[j] * (earth.bases()[j] - earth.top(j));
    }
    return sum;
  }

  private static void scale(double[] velocities, int from, int to, double factor) {
    for (int j = from; j < to; j++) {
      velocities[j] = Math.max(SLOWEST, Math.min(FASTEST, factor * velocities[j]));
    }
  }

  private double score(double[] velocities) {
    double[] times = table.times();
    double power = 0;
    double above = 0;
    for (int k = 0, j = 0; k < times.length; k++) {
      while (j + 1 < velocities.length && earth.bases()[j] < times[k]) {
        above += squares(velocities, j, j + 1);
        j++;
      }
      power +=
          table.at(k, (above + velocities[j] * velocities[j] * (times[k] - earth.top(j))) / own[k]);
    }
    double cost = 0;
    double sum = squares(velocities, 0, fixed + 1);
    for (int j = fixed + 1; j < velocities.length; j++) {
      double slow =
          Math.max(0, 1 - velocities[j] * velocities[j] * earth.top(j) / sum) / USUAL_SLOWING;
      sum += squares(velocities, j, j + 1);
      cost += slow * slow;
      double change = 2 * (velocities[j] - velocities[j - 1]) / (velocities[j] + velocities[j - 1]);
      double step = (change - USUAL_RISE * (earth.bases()[j] - earth.top(j))) / USUAL_STEP;
      cost += 2 * Math.sqrt(1 + step * step);
    }
    return WORTH * power * (times[times.length - 1] - times[0]) / times.length - cost;
  }
}
