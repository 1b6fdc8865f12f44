package org.seisemble.engine.frame;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.engine.frame.PatchGrid.Patch;
import org.seisemble.engine.frame.PatchGrid.Span;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * Puts patches that were flattened apart on one scale of ages.
 *
 * <p>Patches join one at a time, and the one that shares most live traces with those before goes
 * next. Its scale is the mean, over a few of the shared traces, of the ages that they already have.
 */
public final class PatchTies {
  /** How many shared traces tie two patches. */
  private static final int PROBES = 12;

  private static final double SMOOTHING = 2;

  /** Reads the ages of one trace of one patch. */
  public interface Source {
    float[] ages(int patch, int index);
  }

  /**
   * What is known of a flattened patch without its ages.
   *
   * @param first its least age
   * @param last its greatest
   * @param live for each trace, 1 if it has data and 0 if not
   */
  public record Outline(float first, float last, float[] live) {
    /** Returns the outline of some traces and their ages. */
    public static Outline of(float[][] traces, float[][] ages) {
      float[] live = new float[traces.length];
      float first = Float.POSITIVE_INFINITY;
      float last = Float.NEGATIVE_INFINITY;
      for (int k = 0; k < live.length; k++) {
        live[k] = Traces.energy(traces[k]) > 0 ? 1 : 0;
        first = Math.min(first, ages[k][0]);
        last = Math.max(last, ages[k][ages[k].length - 1]);
      }
      return new Outline(first, last, live);
    }

    /** Returns the least and the greatest age. */
    public float[] ends() {
      return new float[] {first, last};
    }
  }

  private record Cell(int row, int column) {}

  private final List<Patch> patches;
  private final List<Outline> outlines;
  private final Source source;
  private final AgeScale[] scales;
  private final boolean[] joined;

  private PatchTies(List<Patch> patches, List<Outline> outlines, Source source) {
    this.patches = patches;
    this.outlines = outlines;
    this.source = source;
    scales = new AgeScale[patches.size()];
    joined = new boolean[patches.size()];
  }

  /** Returns for each patch the map from its own ages to the survey's. */
  public static List<AgeScale> scales(List<Patch> patches, List<Outline> outlines, Source source) {
    PatchTies ties = new PatchTies(patches, outlines, source);
    double[] claims = new double[patches.size()];
    for (int p = 0; p < claims.length; p++) {
      claims[p] = Traces.energy(outlines.get(p).live) / (patches.get(p).size() + 1);
    }
    float[][] values = new float[claims.length][];
    for (int n = 0; n < claims.length; n++) {
      int next = -1;
      for (int p = 0; p < claims.length; p++) {
        next = !ties.joined[p] && (next < 0 || claims[p] > claims[next]) ? p : next;
      }
      values[next] = ties.join(next).values();
      for (int p = 0; p < claims.length; p++) {
        claims[p] += ties.joined[p] ? 0 : ties.shared(p, next).size();
      }
    }
    // A patch's own ages are its mean thicknesses, so the patches stand in for traces.
    AgeScale even = AgeScale.ofThickness(values);
    List<AgeScale> scales = new ArrayList<>();
    for (AgeScale scale : ties.scales) {
      scales.add(new AgeScale(scale.first(), even.apply(scale.values())));
    }
    return List.copyOf(scales);
  }

  private AgeScale join(int patch) {
    AgeRange range = AgeRange.of(new float[][] {outlines.get(patch).ends()});
    float[] sums = new float[range.count()];
    float[] counts = new float[range.count()];
    for (int other = 0; other < joined.length; other++) {
      List<Cell> cells = joined[other] ? shared(patch, other) : List.of();
      int probes = Math.min(PROBES, cells.size());
      for (int n = 0; n < probes; n++) {
        Cell cell = cells.get((2 * n + 1) * cells.size() / (2 * probes));
        float[] theirs = scales[other].apply(read(other, cell));
        float[] times = Ages.times(read(patch, cell), range.first(), range.count());
        for (int a = 0; a < times.length; a++) {
          if (!Float.isNaN(times[a])) {
            sums[a] += Ages.at(theirs, times[a]) - (range.first() + a);
            counts[a]++;
          }
        }
      }
    }
    float[] values = AgeScale.same(range).values();
    for (int a = 0; a < sums.length; a++) {
      sums[a] /= counts[a];
    }
    if (Traces.known(sums) > 0) {
      Ages.add(values, 1, new Smoother(SMOOTHING).mean(Traces.bridged(sums)));
    }
    joined[patch] = true;
    scales[patch] = new AgeScale(range.first(), Ages.rising(values));
    return scales[patch];
  }

  private float[] read(int patch, Cell cell) {
    return source.ages(patch, patches.get(patch).index(cell.row, cell.column));
  }

  /** Returns the live cells that two patches share; with none, the last dead one that they do. */
  private List<Cell> shared(int patch, int other) {
    Patch own = patches.get(patch);
    Span rows = patches.get(other).rows();
    Span columns = patches.get(other).columns();
    int top = Math.max(own.rows().from(), rows.from());
    int left = Math.max(own.columns().from(), columns.from());
    int bottom = Math.min(own.rows().to(), rows.to());
    int right = Math.min(own.columns().to(), columns.to());
    List<Cell> cells = new ArrayList<>();
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        if (outlines.get(patch).live[own.index(row, column)] > 0) {
          cells.add(new Cell(row, column));
        }
      }
    }
    boolean dead = cells.isEmpty() && top < bottom && left < right;
    return dead ? List.of(new Cell(bottom - 1, right - 1)) : cells;
  }
}
