package org.seisemble.sql;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.read.InputPartition;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;

/** The traces of a file that one task reads: those from one index up to another. */
record TraceSplit(SegyFile file, int from, int to) implements InputPartition {
  /** Cuts a file into equal splits of about some bytes at most, and of one trace at least. */
  static Stream<TraceSplit> of(SegyFile file, long bytes) {
    long traces = file.traces();
    long most = Math.max(1, bytes / traceBytes(file) + 1);
    long count = (traces + most - 1) / most;
    return LongStream.range(0, count)
        .mapToObj(
            n ->
                new TraceSplit(file, (int) (n * traces / count), (int) ((n + 1) * traces / count)));
  }

  /** Returns the size of a trace once it is decoded. */
  static long traceBytes(SegyFile file) {
    return TraceHeader.BYTES + (long) Float.BYTES * file.samples();
  }
}
