package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.engine.statics.solve.Gauge;
import org.seisemble.engine.statics.solve.LagSample;
import org.seisemble.spark.Closure;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.Task;

/**
 * Blocks that executors read from the store. Each pass is a stage with a task for each group. The
 * groups follow from the blocks' sizes alone, so that sums are the same on any cluster.
 *
 * @param shared all that a block is read with
 * @param groups each one's first block, and last of all the number of blocks
 */
public record StoredBlocks<S, B>(
    Cluster cluster,
    String stage,
    S shared,
    Task<S, Integer, B> reader,
    int[] groups,
    long scatteredTraces)
    implements CmpBlocks<B> {
  /** The records that the passes share and return. */
  public static final List<Class<?>> RECORDS =
      List.of(Pass.class, CmpBlocks.Tally.class, Gauge.Links.class, LagSample.class);

  private static final int GROUP_TRACES = 1 << 20;

  record Pass<S, R>(S shared, Closure<S, Integer, R> work) {}

  /**
   * Returns a survey's blocks. Those that make a single group are read now, and kept here.
   *
   * @param sizes how many traces each block has
   */
  public static <S, B> CmpBlocks<B> of(
      Cluster cluster, String stage, S shared, int[] sizes, Task<S, Integer, B> reader) {
    return of(cluster, stage, shared, sizes, reader, GROUP_TRACES);
  }

  /** The same, with groups of about some traces. */
  public static <S, B> CmpBlocks<B> of(
      Cluster cluster,
      String stage,
      S shared,
      int[] sizes,
      Task<S, Integer, B> reader,
      int groupTraces) {
    IntStream.Builder firsts = IntStream.builder().add(0);
    long held = 0;
    for (int block = 0; block < sizes.length; held += sizes[block++]) {
      if (held >= groupTraces) {
        firsts.add(block);
        held = 0;
      }
    }
    int[] groups = firsts.add(sizes.length).build().toArray();
    return groups.length == 2
        ? new Here<>(IntStream.range(0, sizes.length).mapToObj(n -> reader.run(shared, n)).toList())
        : new StoredBlocks<>(
            cluster, stage, shared, reader, groups, Arrays.stream(sizes).asLongStream().sum());
  }

  @Override
  public List<B> list() {
    return CmpBlocks.onDemand(groups[groups.length - 1], n -> reader.run(shared, n));
  }

  @Override
  public <C> CmpBlocks<C> map(Step<B, C> step) {
    Task<S, Integer, B> read = reader;
    return new StoredBlocks<>(
        cluster, stage, shared, (own, n) -> step.of(read.run(own, n)), groups, scatteredTraces);
  }

  @Override
  public <R extends Record> List<R> each(Step<List<B>, R> pass) {
    Task<S, Integer, B> read = reader;
    int[] firsts = groups;
    Task<S, Integer, R> work =
        (own, g) ->
            pass.of(
                CmpBlocks.onDemand(firsts[g + 1] - firsts[g], n -> read.run(own, firsts[g] + n)));
    return cluster.run(
        stage,
        new Pass<>(shared, Closure.of(work)),
        IntStream.range(0, groups.length - 1).boxed().toList(),
        (sent, g) -> sent.work.task().run(sent.shared, g));
  }
}
