package org.seisemble.io.segy;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.InputException;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.Requests;
import org.seisemble.io.format.Formats;

/**
 * What a SEG-Y or SU file, or an array of traces, holds and where. It keeps nothing open and can be
 * sent to executors.
 *
 * @param location the file
 * @param traces the number of traces, which may be 0
 * @param samples the number of samples in every trace
 * @param intervalMicroseconds the sample interval; 0 where the file states none
 * @param feet whether the binary header says that lengths are in feet
 * @param description such as "SEG-Y revision 1, big-endian, IBM float, EBCDIC text"
 * @param text the first textual header, one line a card; empty for SU
 * @param warnings sentences about what was doubtful, each naming the file
 * @param format how the samples are stored
 * @param littleEndian whether the least significant byte comes first
 * @param firstTraceOffset the bytes before the first trace
 * @param headerBytes the bytes before each trace's samples
 * @param statedSamples the sample count in the first trace header, right or wrong
 * @param recording what the binary header says of the traces' history
 * @param amendments what readers change in each trace, in order
 * @param array where the traces lie in a file that has no headers; else null
 * @param parts the files of a survey that has several, and else empty. The location then only names
 *     the survey, and the format and the layout are the first file's.
 */
public record SegyFile(
    Location location,
    int traces,
    int samples,
    double intervalMicroseconds,
    boolean feet,
    String description,
    String text,
    List<String> warnings,
    SampleFormat format,
    boolean littleEndian,
    long firstTraceOffset,
    int headerBytes,
    int statedSamples,
    Recording recording,
    List<Amendment> amendments,
    @Nullable TraceArray array,
    List<SegyFile> parts)
    implements Serializable {

  /** Copies the lists. */
  public SegyFile {
    warnings = List.copyOf(warnings);
    amendments = List.copyOf(amendments);
    parts = List.copyOf(parts);
  }

  /** Opens some files as one survey, or throws the input error, which names any that disagree. */
  public static SegyFile open(FileSet survey, ReadOptions options) {
    List<SegyFile> files = Requests.each(survey.files(), file -> open(file, options));
    return files.size() == 1 ? files.get(0) : FileJoin.of(survey.name(), files);
  }

  /** Returns the files that hold the traces. */
  public List<Location> files() {
    return parts.isEmpty() ? List.of(location) : parts.stream().map(SegyFile::location).toList();
  }

  /** Reads a few headers, and throws the input error where the file cannot be used. */
  public static SegyFile open(Location location, ReadOptions options) {
    try (OpenFile file = new OpenFile(location)) {
      return new Detection(file, options).describe();
    } catch (InputException notTraces) {
      Formats.refuseSigned(location, "SEG-Y or SU");
      throw notTraces;
    }
  }

  /**
   * Tells whether a file is meant as SEG-Y or SU: by its name where that is plain, and else by its
   * content.
   */
  public static boolean looksLike(Location file) {
    String name = file.fileName().toLowerCase(Locale.ROOT);
    return name.matches(".*\\.(sgy|segy|seg|su)")
        || (!name.matches(".*\\.(las|csv|tsv|txt)") && isBinary(file));
  }

  /** Trace headers are full of zero bytes in runs, which no text has, not even UTF-16. */
  private static boolean isBinary(Location file) {
    try (InputStream in = file.open()) {
      int run = 0;
      for (byte next : in.readNBytes(4096)) {
        run = next == 0 ? run + 1 : 0;
        if (run > 4) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** Tells whether this is a Seismic Unix file, which has no file header. */
  public boolean su() {
    return firstTraceOffset == 0 && array == null;
  }

  /** Returns this file with one more change to its traces. */
  public SegyFile with(Amendment amendment) {
    return changed(
        feet, text, warnings, Stream.concat(amendments.stream(), Stream.of(amendment)).toList());
  }

  /** Returns this file with its lengths taken to be in feet, or in metres. */
  public SegyFile inFeet(boolean inFeet) {
    return changed(inFeet, text, warnings, amendments);
  }

  /** Returns only what a reader needs, since a survey's parts travel to every executor. */
  SegyFile withoutWords() {
    return changed(feet, "", List.of(), amendments);
  }

  private SegyFile changed(boolean inFeet, String cards, List<String> doubts, List<Amendment> all) {
    return new SegyFile(
        location,
        traces,
        samples,
        intervalMicroseconds,
        inFeet,
        description,
        cards,
        doubts,
        format,
        littleEndian,
        firstTraceOffset,
        headerBytes,
        statedSamples,
        recording,
        all,
        array,
        parts);
  }

  /** Opens the traces. The caller closes the reader. */
  public TraceReader reader() {
    return new TraceReader(this, false);
  }

  /** The same for a pass in the traces' order, which is faster where it skips most samples. */
  public TraceReader scanner() {
    return new TraceReader(this, true);
  }

  Layout layout() {
    ByteOrder order = littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    long end = firstTraceOffset + traces * (headerBytes + (long) samples * format.width());
    return new Layout(order, format, firstTraceOffset, end, headerBytes, samples);
  }
}
