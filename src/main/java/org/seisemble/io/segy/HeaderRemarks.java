package org.seisemble.io.segy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import org.seisemble.core.text.Wording;

/**
 * What the headers say of the traces that Seisemble does not act on. Values that the standard does
 * not define are taken for junk, and pass in silence.
 *
 * @param facts sentences that help to read the results
 * @param doubts sentences on what may make them wrong
 */
public record HeaderRemarks(List<String> facts, List<String> doubts) {
  /** A longer static or lag, in seconds, is junk. */
  private static final double LONGEST_SHIFT = 2;

  private static final int SHORTEST_SWEEP_MILLISECONDS = 1000;
  private static final List<Integer> SHEAR_SOURCES = List.of(2, 3, 5, 6, 8, 9);

  /**
   * Reads a sample of some traces' headers.
   *
   * @param prestack whether to include what processing would have dealt with before a stack
   */
  public static HeaderRemarks of(SegyFile file, IntPredicate traces, boolean prestack) {
    HeaderSample sample = HeaderSample.of(file, traces).live();
    HeaderRemarks remarks = new HeaderRemarks(new ArrayList<>(), new ArrayList<>());
    remarks.polarity(file.recording());
    remarks.sampling(sample);
    if (file.recording().revision() > 0) {
      remarks.units(sample);
    }
    if (prestack) {
      remarks.statics(sample);
      remarks.recording(file.recording(), sample);
      remarks.waves(file.recording(), sample);
    }
    return new HeaderRemarks(List.copyOf(remarks.facts), List.copyOf(remarks.doubts));
  }

  private void polarity(Recording recording) {
    if (recording.polarity() == 1 || recording.polarity() == 2) {
      facts.add(
          "Byte 3257 says that a rise in pressure or an upward motion gives a "
              + (recording.polarity() == 1 ? "negative" : "positive")
              + " number, and signs are kept as stored");
    }
    if (recording.vibratoryPolarity() >= 2 && recording.vibratoryPolarity() <= 8) {
      facts.add(
          "Byte 3259 says that the signal lags the vibrator's pilot by about "
              + 45 * (recording.vibratoryPolarity() - 1)
              + " degrees, and no phase is removed");
    }
    if (recording.spreadingCorrected()) {
      facts.add("Byte 3253 says that spherical divergence has been corrected");
    }
    if (recording.automaticGain()) {
      facts.add("Byte 3253 says that an automatic gain has been applied");
    }
  }

  private void sampling(HeaderSample sample) {
    List<Integer> intervals = sample.values(HeaderField.DT, 1, 0xFFFF);
    if (intervals.size() > 1 && intervals.size() <= 3) {
      doubts.add(
          "The traces state different sample intervals at byte 117, "
              + intervals
              + " microseconds, and all are read at one. Resample them to one interval");
    }
    boolean undelayed = !sample.values(HeaderField.DELRT, 0, 0).isEmpty();
    sample
        .times(
            header -> header.time(HeaderField.LAGA) + header.time(HeaderField.LAGB), LONGEST_SHIFT)
        .filter(range -> undelayed && range.getMin() == range.getMax())
        .ifPresent(
            range ->
                doubts.add(
                    "Bytes 105 and 107 put the shot "
                        + span(range)
                        + " after the trace's header, but the delay at byte 109 is 0, so the first sample is taken to lie at time zero. If it does not, write its time there"));
  }

  private void units(HeaderSample sample) {
    if (sample.values(HeaderField.TRUNIT, 0, 9).stream().filter(unit -> unit > 0).count() > 1) {
      doubts.add(
          "Byte 203 gives the traces different units, such as volts and pascals, and they are used together. Export one kind of sensor");
    }
    if (sample.headers().stream()
            .mapToDouble(Weighting::transduction)
            .filter(constant -> constant != 0)
            .distinct()
            .count()
        > 1) {
      doubts.add(
          "The transduction constants at byte 205 differ among the traces, and are not applied. Set segy.weighting = true to apply them");
    }
  }

  private void statics(HeaderSample sample) {
    var applied = sample.times(header -> header.time(HeaderField.TSTAT), LONGEST_SHIFT);
    applied.ifPresent(
        range ->
            facts.add(
                "Byte 103 says that statics of "
                    + span(range)
                    + " have been applied, so any that are found come on top of them"));
    sample
        .times(
            header -> header.time(HeaderField.SSTAT) + header.time(HeaderField.GSTAT),
            LONGEST_SHIFT)
        .filter(range -> applied.isEmpty())
        .ifPresent(
            range ->
                doubts.add(
                    "Bytes 99 and 101 hold statics of "
                        + span(range)
                        + ", and byte 103 says that none has been applied. They are not used: apply them first if the traces need them"));
  }

  private void recording(Recording recording, HeaderSample sample) {
    // Many writers say "not correlated" of data that never had a sweep.
    List<Integer> correlated = sample.values(HeaderField.CORR, 0, 2);
    boolean swept =
        recording.sweepLength() >= SHORTEST_SWEEP_MILLISECONDS
            || !sample
                .values(HeaderField.SLEN, SHORTEST_SWEEP_MILLISECONDS, Short.MAX_VALUE)
                .isEmpty();
    if (swept
        && recording.correlated() != 2
        && !correlated.contains(2)
        && (recording.correlated() == 1 || correlated.contains(1))) {
      doubts.add(
          "The headers give a vibrator's sweep and say that the traces are not correlated (byte 125 or 3249). If that is so, correlate them first");
    }
    if (recording.gainRecovered() == 2 && sample.values(HeaderField.GAIN, 0, 3).contains(2)) {
      doubts.add(
          "Bytes 119 and 3251 say that the instrument's binary gain has not been removed, so amplitudes may jump along a trace");
    }
    List<Integer> gains = sample.values(HeaderField.IGC, 0, 120);
    if (gains.size() > 1) {
      facts.add(
          "The instrument's gain at byte 121 runs from "
              + gains.get(0)
              + " to "
              + gains.get(gains.size() - 1)
              + " dB, and is not removed");
    }
    if (sample.values(HeaderField.DUSE, 0, 2).containsAll(List.of(1, 2))) {
      doubts.add(
          "Byte 35 marks some traces as tests, and they are used with the rest. Remove them if they are no production shots");
    }
  }

  private void waves(Recording recording, HeaderSample sample) {
    if (recording.revision() > 0
        && sample.values(HeaderField.STYPE, -1, 9).stream().anyMatch(SHEAR_SOURCES::contains)) {
      doubts.add(
          "Byte 217 says that the source pushes sideways, so the events may be shear waves, and every method takes them for P waves");
    }
    if (recording.sorting() == 9) {
      doubts.add(
          "Byte 3229 says that the traces are gathered by conversion point, and every method takes them for P waves at midpoints");
    }
  }

  private static String span(DoubleSummaryStatistics range) {
    return Wording.time(range.getMin())
        + (range.getMax() > range.getMin() ? " to " + Wording.time(range.getMax()) : "");
  }
}
