package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;

/**
 * Which CMP a trace belongs to, and whether the job wants it. A CMP's key has its inline in the
 * high half and its number in the low, and sorts by both.
 *
 * @param grid whether inlines and crosslines tell CMPs apart, where there are no bins
 * @param stated whether offsets are as stated, and not worked out from the coordinates
 * @param inlines the least and the most that are wanted
 * @param positions the same of the CMP numbers
 * @param nearest the least offset that is wanted, in metres
 */
record CmpRule(
    HeaderRows rows,
    boolean grid,
    Optional<Binning> bins,
    boolean stated,
    int[] inlines,
    int[] positions,
    double nearest,
    double farthest) {
  static long key(int inline, int position) {
    return ((long) inline << 32) + ((long) position - Integer.MIN_VALUE);
  }

  static int inline(long key) {
    return (int) (key >> 32);
  }

  static int position(long key) {
    return (int) key + Integer.MIN_VALUE;
  }

  /** Reads a job's rule, or throws the input error. */
  static CmpRule of(Job job, Headers headers, boolean gridPreferred, Notes notes) {
    boolean asked = job.has(PrestackKeys.BIN_SIZE);
    if (!asked && (job.has(PrestackKeys.BIN_WIDTH) || job.has(PrestackKeys.BIN_AZIMUTH))) {
      throw job.fault(
          PrestackKeys.BIN_SIZE, "this key is missing", "Give the bins' length along the azimuth");
    }
    HeaderFacts facts = headers.facts();
    boolean onGrid =
        (facts.inlines() || facts.crosslines())
            && (!facts.cdps()
                || (facts.inlines()
                    && (facts.crosslinesAreCdps() || (gridPreferred && headers.griddedByCdp()))));
    boolean grid = !asked && (onGrid || job.has(SegyKeys.INLINE));
    Optional<Binning> bins = Optional.empty();
    if (grid) {
      notes.say("CMPs are told apart by their inline and crossline.");
    } else if (headers.located() && (asked || facts.blankCdps())) {
      bins = Optional.of(Binning.of(job, headers, notes));
    } else if (asked) {
      throw headers.lacking(
          "the shots or the receivers have no coordinates to bin",
          "Set segy.shot-x and segy.receiver-x, or give SPS files under sps");
    }
    return new CmpRule(
        headers.rows(),
        grid,
        bins,
        // With SPS files the header's offset is rounded, and the coordinates give it exactly.
        !headers.located() || (facts.offsets() && !headers.rows().surveyed()),
        SegyKeys.bounds(job, SegyKeys.FIRST_INLINE, SegyKeys.LAST_INLINE),
        SegyKeys.bounds(job, SegyKeys.FIRST_POSITION, SegyKeys.LAST_POSITION),
        job.find(PrestackKeys.MIN_OFFSET).orElse(0.0) - 1e-3,
        job.find(PrestackKeys.MAX_OFFSET).orElse(Double.MAX_VALUE) + 1e-3);
  }

  /** Returns each trace's CMP. */
  long[] keys(HeaderRows.Block block) {
    if (bins.isPresent()) {
      return bins.get().keys(block.midpoints());
    }
    long[] keys = new long[block.size()];
    Arrays.setAll(
        keys, t -> grid ? key(block.inlines()[t], block.crosslines()[t]) : key(0, block.cdps()[t]));
    return keys;
  }

  /** Returns a trace's distance in metres. */
  float distance(HeaderRows.Block block, int t) {
    return (float)
        (rows.metres()
            * (stated
                ? Math.abs((double) block.offsets()[t])
                : StrictMath.hypot(
                    block.shots().x()[t] - block.receivers().x()[t],
                    block.shots().y()[t] - block.receivers().y()[t])));
  }

  boolean wants(long key, float distance) {
    return inline(key) >= inlines[0]
        && inline(key) <= inlines[1]
        && position(key) >= positions[0]
        && position(key) <= positions[1]
        && distance >= nearest
        && distance <= farthest;
  }

  /** Returns the inlines, the numbers and the counts of traces of a block's CMPs, in order. */
  int[][] tally(Integer number) {
    HeaderRows.Block block = rows.block(number);
    long[] all = keys(block);
    long[] keys =
        block.seismic().stream()
            .filter(t -> wants(all[t], distance(block, t)))
            .mapToLong(t -> all[t])
            .sorted()
            .toArray();
    int[] starts =
        IntStream.rangeClosed(0, keys.length)
            .filter(n -> n == 0 || n == keys.length || keys[n] != keys[n - 1])
            .toArray();
    int[][] columns = new int[3][starts.length - 1];
    Arrays.setAll(columns[0], c -> inline(keys[starts[c]]));
    Arrays.setAll(columns[1], c -> position(keys[starts[c]]));
    Arrays.setAll(columns[2], c -> starts[c + 1] - starts[c]);
    return columns;
  }

  /** Returns the error for a window that holds no trace. */
  InputException emptyWindow(SegyFile file) {
    var numbers = new IntSummaryStatistics();
    var offsets = new DoubleSummaryStatistics();
    rows.blocks()
        .forEach(
            block -> {
              Arrays.stream(keys(block)).mapToInt(CmpRule::position).forEach(numbers);
              IntStream.range(0, block.size()).forEach(t -> offsets.accept(distance(block, t)));
            });
    return new InputException(
        file.location().name(),
        Wording.format(
            "no trace lies in the job's window, since the CMPs run from %d to %d and the offsets from %.0f to %.0f m",
            numbers.getMin(), numbers.getMax(), offsets.getMin(), offsets.getMax()),
        "Correct the window");
  }
}
