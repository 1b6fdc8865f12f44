package org.seisemble.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FSDataInputStream;

/** Tells whether an input is the one that an earlier run read. */
public final class Checksum {
  /** The size up to which one process may read all of an input. */
  public static final long MOST_BYTES = 1L << 30;

  private static final long SPAN = 256 << 20;
  private static final int BUFFER = 1 << 20;
  private static final int SAMPLES = 64;
  private static final int SAMPLE_BYTES = 1 << 16;

  /** Earlier releases sampled a large file, and knew it by its size and the time of its change. */
  private static final Pattern LARGE = Pattern.compile("(spans|sampled):(\\d+:-?\\d+):(\\w{64})");

  /** A stretch of a file, which one task reads. */
  public record Span(Location file, long start, long length) {
    /** Returns its SHA-256. */
    public String digest() {
      MessageDigest digest = sha256();
      try (FSDataInputStream in = file.open()) {
        in.seek(start);
        for (long left = length; left > 0; left -= BUFFER) {
          digest.update(in.readNBytes((int) Math.min(BUFFER, left)));
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
      }
      return HexFormat.of().formatHex(digest.digest());
    }
  }

  private Checksum() {}

  /** Returns a file's SHA-256. */
  public static String of(Location file) {
    return "sha256:" + new Span(file, 0, file.size()).digest();
  }

  /** Returns one checksum for some files in order, whatever their names. */
  public static String of(List<Location> files) {
    return files.size() == 1
        ? of(files.get(0))
        : "files:" + joined(Requests.each(files, Checksum::of));
  }

  /** Cuts some files into spans. */
  public static List<Span> spans(List<Location> files) {
    List<Span> spans = new ArrayList<>();
    List<Long> sizes = Requests.each(files, Location::size);
    for (int n = 0; n < sizes.size(); n++) {
      Location file = files.get(n);
      long size = sizes.get(n);
      for (long at = 0; at < size; at += SPAN) {
        spans.add(new Span(file, at, Math.min(SPAN, size - at)));
      }
    }
    return spans;
  }

  /** Returns the checksum of some files, given the digests of their {@link #spans}. */
  public static String ofSpans(List<Location> files, List<String> digests) {
    return "spans:"
        + FileSet.size(files)
        + ":"
        + Requests.each(files, Location::modified).stream().reduce(Long::max).orElse(0L)
        + ":"
        + joined(digests);
  }

  /** Tells whether some text is a whole result of {@link #ofSpans}. */
  public static boolean isOfSpans(String text) {
    return LARGE.matcher(text).matches();
  }

  /** Tells whether two checksums are of the same content. Any other two texts must be equal. */
  public static boolean same(String one, String other) {
    Matcher a = LARGE.matcher(one);
    Matcher b = LARGE.matcher(other);
    if (!a.matches() || !b.matches()) {
      return one.equals(other);
    }
    int telling = a.group(1).equals(b.group(1)) ? 3 : 2;
    return a.group(telling).equals(b.group(telling));
  }

  /**
   * Returns a digest that is quick to take and changes when files do: of their names, sizes and
   * times, and of a few blocks from all over them.
   */
  public static String stamp(List<Location> files) {
    List<String> marks =
        new ArrayList<>(
            Requests.each(
                files, file -> file.fileName() + "/" + file.size() + "/" + file.modified()));
    for (long n = 0; n < SAMPLES; n++) {
      Location file = files.get((int) (n * files.size() / SAMPLES));
      long start = file.size() / SAMPLES * n;
      marks.add(new Span(file, start, SAMPLE_BYTES).digest());
    }
    return joined(marks);
  }

  private static String joined(List<String> texts) {
    MessageDigest digest = sha256();
    texts.forEach(text -> digest.update((text + "\n").getBytes(StandardCharsets.UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Returns a new SHA-256. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no SHA-256", e);
    }
  }
}
