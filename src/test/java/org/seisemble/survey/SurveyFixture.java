package org.seisemble.survey;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Headers;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;

/** Reads files as a job would, without Spark. */
public abstract class SurveyFixture {
  protected static final Key<Location> INPUT = Key.of("input", Value::traces);

  @TempDir protected Path folder;
  protected Notes notes = new Notes();

  /** Returns a job whose input is a file of the folder. */
  protected Job job(String file, String keys) {
    notes = new Notes();
    Job job =
        Job.read(
            save(
                "job.conf", ("input = \"" + file + "\"\n" + keys).getBytes(StandardCharsets.UTF_8)),
            List.of());
    job.allow(
        Stream.of(List.<Key<?>>of(INPUT), PrestackKeys.ALL, PickInput.KEYS)
            .flatMap(List::stream)
            .toList());
    return job;
  }

  protected Location save(String name, byte[] bytes) {
    try {
      return Location.of(Files.write(folder.resolve(name), bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes in.sgy, with pairs of a byte position and a 16-bit value set in its file header. */
  protected String write(TraceFile traces, int... fields) {
    ByteBuffer bytes = ByteBuffer.wrap(traces.write(folder.resolve("in.sgy")).location().bytes());
    for (int k = 0; k < fields.length; k += 2) {
      bytes.putShort(fields[k] - 1, (short) fields[k + 1]);
    }
    return save("in.sgy", bytes.array()).fileName();
  }

  /** Writes in.sgy with a line of text. */
  protected String write(TraceFile traces, String text) {
    ByteBuffer bytes = ByteBuffer.wrap(traces.write(folder.resolve("in.sgy")).location().bytes());
    return save(
            "in.sgy",
            bytes
                .put(0, SegyWriter.fileHeader(List.of(text), new Axis(0, 1e-3, 1), false), 0, 3200)
                .array())
        .fileName();
  }

  protected Stack stack(String file, String keys) {
    Job job = job(file, keys);
    return StackReader.read(job, SegyKeys.open(job, INPUT), notes);
  }

  protected Gathers gathers(String file, String keys) {
    Job job = job(file, keys);
    return Gathers.of(job, Headers.read(job, SegyKeys.open(job, INPUT), List.of()), notes);
  }

  protected String facts() {
    return String.join("\n", notes.facts());
  }

  protected static AbstractThrowableAssert<?, ?> refusal(ThrowingCallable reading) {
    return assertThatThrownBy(reading).isInstanceOf(InputException.class);
  }
}
