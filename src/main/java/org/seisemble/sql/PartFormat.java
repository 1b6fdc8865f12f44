package org.seisemble.sql;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.Axis;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.sql.RowEncoder.Trace;

/**
 * Writes a partition's traces as one SEG-Y file, and no file for none. Hadoop's committer keeps the
 * parts out of sight until all are whole, and discards failed and duplicate attempts.
 */
public final class PartFormat extends FileOutputFormat<NullWritable, Trace> {
  static final String TEXT = "seisemble.segy.text";
  static final String SAVE = "seisemble.segy.save";

  /** A part's name. Its numbers are the save's among those to this folder, and the partition's. */
  static final Pattern NAME = Pattern.compile("part-(\\d{5})-\\d{7}\\.sgy");

  /** The save mode has already decided whether the folder may be used. */
  @Override
  public void checkOutputSpecs(JobContext job) {}

  @Override
  public RecordWriter<NullWritable, Trace> getRecordWriter(TaskAttemptContext task)
      throws IOException {
    Configuration settings = task.getConfiguration();
    String name =
        String.format(
            Locale.ROOT,
            "part-%05d-%07d.sgy",
            settings.getInt(SAVE, 0),
            task.getTaskAttemptID().getTaskID().getId());
    Path part = new Path(getDefaultWorkFile(task, "").getParent(), name);
    return new RecordWriter<>() {
      private @Nullable OutputStream out;

      @Override
      public void write(NullWritable none, Trace trace) throws IOException {
        Axis time = trace.shape().time(trace.header().delay());
        if (out == null) {
          // The raw value, since Hadoop would expand ${name} in the user's text.
          List<String> text = settings.getRaw(TEXT).lines().toList();
          out = new BufferedOutputStream(part.getFileSystem(settings).create(part), 1 << 16);
          out.write(SegyWriter.fileHeader(text, time, trace.shape().feet()));
        }
        SegyWriter.writeTrace(out, trace.header(), time, trace.samples());
      }

      @Override
      public void close(TaskAttemptContext unused) throws IOException {
        if (out != null) {
          out.close();
        }
      }
    };
  }
}
