package org.seisemble.io.segy;

import java.io.Serializable;
import java.util.List;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.array.ArrayAxis;
import org.seisemble.io.array.NumberArray;

/**
 * An array seen as traces, whose headers are made from its axes. Traces count in the order in which
 * they are stored.
 *
 * @param axes one for each of the array's, with the time or the depth first or last
 * @param gap the value that marks a missing sample; NaN for none
 */
public record TraceArray(NumberArray numbers, List<ArrayAxis> axes, double gap)
    implements Serializable {
  /** Returns it as a file of traces, or throws the input error where it is too large. */
  public SegyFile asFile() {
    long traces = numbers.count() / samples();
    if (samples() > Layout.MOST_SAMPLES || traces > Integer.MAX_VALUE) {
      throw new InputException(
          numbers.location().name(),
          "it has "
              + Wording.count(traces, "trace")
              + " of "
              + samples()
              + " samples, which is too many",
          "Split it, or correct array.axes");
    }

    return new SegyFile(
        numbers.location(),
        (int) traces,
        samples(),
        Math.rint(1e12 * seconds(vertical().step())) / 1e6,
        false,
        numbers.description() + ", by " + ArrayAxis.inWords(axes),
        "",
        List.of(),
        SampleFormat.IEEE_FLOAT,
        numbers.littleEndian(),
        numbers.offset(),
        0,
        samples(),
        Recording.UNSTATED,
        List.of(),
        this,
        List.of());
  }

  /** Tells whether an axis counts something. */
  public boolean has(ArrayAxis.Meaning meaning) {
    return axes.stream().anyMatch(axis -> axis.meaning() == meaning);
  }

  int samples() {
    return numbers.shape().get(axes.indexOf(vertical()));
  }

  /** Tells whether a trace's samples lie together, and not a whole slice of the array apart. */
  boolean contiguous() {
    return numbers.stride(axes.indexOf(vertical())) == 1;
  }

  TraceHeader header(int trace) {
    long element = contiguous() ? (long) trace * samples() : trace;
    TraceHeader header =
        TraceHeader.blank().with(HeaderField.TRACL, trace + 1).with(HeaderField.TRID, 1);
    for (int k = 0; k < axes.size(); k++) {
      ArrayAxis axis = axes.get(k);
      int value = (int) Math.rint(axis.at(element / numbers.stride(k) % numbers.shape().get(k)));
      header =
          switch (axis.meaning()) {
            case TIME -> header.withTime(HeaderField.DELRT, axis.first());
            case DEPTH ->
                Domain.DEPTH.header(header.withTime(HeaderField.DELRT, seconds(axis.first())));
            case CDP -> header.with(HeaderField.CDP, value);
            case INLINE -> header.with(HeaderField.INLINE, value);
            case CROSSLINE ->
                header.with(HeaderField.CROSSLINE, value).with(HeaderField.CDP, value);
            case OFFSET -> header.with(HeaderField.OFFSET, value);
            case X, Y -> header;
          };
    }
    return header;
  }

  private ArrayAxis vertical() {
    return axes.get(axes.get(0).meaning().vertical() ? 0 : axes.size() - 1);
  }

  /** In depth, a millisecond stands for a metre. */
  private double seconds(double value) {
    return vertical().meaning() == ArrayAxis.Meaning.DEPTH ? value / 1000 : value;
  }
}
