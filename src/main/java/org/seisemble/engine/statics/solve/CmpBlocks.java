package org.seisemble.engine.statics.solve;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Values for each trace of a survey, in blocks of whole CMPs. Those of a large survey fall into
 * groups, which other processes pass over at the same time.
 *
 * @param <B> a block
 */
public interface CmpBlocks<B> {
  /** A function that may be sent to another process, with the arrays that it captures. */
  @FunctionalInterface
  interface Step<T, R> extends Serializable {
    R of(T value);
  }

  /** Adds a block's share to some sums. It may be sent likewise. */
  @FunctionalInterface
  interface Adder<B> extends Serializable {
    void add(B block, double[] sums);
  }

  /** A group's sums that are not zero. */
  record Tally(int[] places, double[] sums) {
    static Tally of(double[] all) {
      int[] places = IntStream.range(0, all.length).filter(k -> all[k] != 0).toArray();
      return new Tally(places, IntStream.of(places).mapToDouble(k -> all[k]).toArray());
    }

    void addTo(double[] all) {
      for (int n = 0; n < places.length; n++) {
        all[places[n]] += sums[n];
      }
    }
  }

  /** One group, in this process. */
  record Here<B>(List<B> list) implements CmpBlocks<B> {
    @Override
    public long scatteredTraces() {
      return 0;
    }

    @Override
    public <C> CmpBlocks<C> map(Step<B, C> step) {
      return new Here<>(onDemand(list.size(), n -> step.of(list.get(n))));
    }

    @Override
    public <R extends Record> List<R> each(Step<List<B>, R> pass) {
      return List.of(pass.of(list));
    }
  }

  /** Returns all blocks, of which this process may read each anew whenever it is asked for. */
  List<B> list();

  /** Returns how many traces there are, or 0 where they make one group. */
  long scatteredTraces();

  /** Returns what a step makes of each block, whenever one is asked for. */
  <C> CmpBlocks<C> map(Step<B, C> step);

  /** Returns what a pass makes of each group, in order. */
  <R extends Record> List<R> each(Step<List<B>, R> pass);

  /** Returns some sums over all blocks, which are added in a fixed order. */
  default double[] sum(int count, Adder<B> adder) {
    double[] total = new double[count];
    each(group -> {
          double[] sums = new double[count];
          group.forEach(block -> adder.add(block, sums));
          return Tally.of(sums);
        })
        .forEach(tally -> tally.addTo(total));
    return total;
  }

  /** Returns a list whose entries are worked out whenever they are asked for, and are not kept. */
  static <B> List<B> onDemand(int count, IntFunction<B> entry) {
    return new AbstractList<>() {
      @Override
      public B get(int index) {
        return entry.apply(index);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }
}
