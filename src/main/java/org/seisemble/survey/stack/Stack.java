package org.seisemble.survey.stack;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;

/**
 * The part of a post-stack line or volume that a job asks for. It holds no samples.
 *
 * @param file the file
 * @param recorded the time that the file's traces span
 * @param window the time that the job asks for, on the same samples
 * @param lines the one line, or the inlines in rising order
 * @param position the header that gives positions along a line
 * @param volume whether the file is 3-D
 */
public record Stack(
    SegyFile file,
    Axis recorded,
    Axis window,
    List<Line> lines,
    HeaderKey position,
    boolean volume) {

  /** Returns the number of traces. */
  public int traces() {
    return lines.stream().mapToInt(Line::size).sum();
  }

  /** Returns the index of the line whose inline number is nearest to one. */
  public int nearestLine(int inline) {
    return IntStream.range(0, lines.size())
        .boxed()
        .min(Comparator.comparingLong(i -> Math.abs((long) lines.get(i).inline() - inline)))
        .orElseThrow();
  }

  /** Tells whether an inline number lies between the first and the last. */
  public boolean spans(int inline) {
    return inline >= lines.get(0).inline() && inline <= lines.get(lines.size() - 1).inline();
  }

  /** Returns the window, widened by up to a time at each end as far as there are data. */
  public Axis padded(double seconds) {
    int pad = (int) Math.round(seconds / window.step());
    int from = (int) Math.round(recorded.indexOf(window.first()));
    return recorded.slice(
        Math.max(0, from - pad), Math.min(recorded.count(), from + window.count() + pad));
  }
}
