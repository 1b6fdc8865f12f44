package org.seisemble.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.Location;
import org.seisemble.io.text.Packing;
import org.seisemble.io.text.TextFile;

/** A file whose format is being sought. Its start and its text are each read once, on demand. */
public final class InputFile {
  private static final int HEAD = 4096;
  private static final int OPENING = 20_000;

  private final Location location;
  private @Nullable String head;
  private @Nullable String text;

  public InputFile(Location location) {
    this.location = location;
  }

  public Location location() {
    return location;
  }

  /** Tells whether the name, less any ".gz", ends in one of some extensions, given as a pattern. */
  public boolean isNamed(String extensions) {
    return Packing.plainName(location).matches("(?is).*\\.(?:" + extensions + ")");
  }

  /** Returns the first 4096 bytes as they are stored, one in each character. */
  public String head() {
    if (head == null) {
      try (InputStream in = location.open()) {
        head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + location + ": " + e.getMessage(), e);
      }
    }
    return head;
  }

  /** Returns the decoded text, or throws the input error where the file has none. */
  public String text() {
    if (text == null) {
      text = TextFile.read(location);
    }
    return text;
  }

  /** Returns as much of the text as any header needs. */
  public String opening() {
    return text().substring(0, Math.min(text().length(), OPENING));
  }
}
