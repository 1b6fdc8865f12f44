package org.seisemble.method.dix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.spark.PieceId;
import org.seisemble.survey.picks.Sites;

/**
 * The CMPs that have a stored posterior, in order. A piece has three rows for each: the centre of
 * ln v, its variance, and the variance of the depth.
 *
 * @param pieces the piece that holds each
 * @param places its place among that piece's CMPs
 * @param counts how many CMPs each piece has
 */
record Nodes(Sites sites, List<PieceId> ids, int[] pieces, int[] places, int[] counts) {
  static final int ROWS = 3;

  /** Takes each piece's CMPs. */
  static Nodes of(List<PieceId> ids, List<Sites> parts) {
    Sites all =
        new Sites(
            parts.stream().flatMapToInt(part -> Arrays.stream(part.inlines())).toArray(),
            parts.stream().flatMapToInt(part -> Arrays.stream(part.cdps())).toArray());
    int[] counts = parts.stream().mapToInt(Sites::count).toArray();
    int[] pieces =
        IntStream.range(0, counts.length)
            .flatMap(p -> IntStream.generate(() -> p).limit(counts[p]))
            .toArray();
    int[] places = Arrays.stream(counts).flatMap(count -> IntStream.range(0, count)).toArray();
    int[] order = all.order();
    return new Nodes(
        all.only(order),
        ids,
        Arrays.stream(order).map(k -> pieces[k]).toArray(),
        Arrays.stream(order).map(k -> places[k]).toArray(),
        counts);
  }
}
