package org.seisemble.io.format;

import java.util.function.Predicate;

/** A format that can be told from a file's content. Each is listed in {@link Formats}. */
public interface FileFormat {
  /** What files of a format hold. */
  enum Kind {
    TRACES,
    LOG,
    SURFACE,
    PICKS,
    TABLE,
    ARRAY,
    GEOMETRY,
    /** The format is known, and is not read. */
    UNREAD
  }

  /** Returns what completes "this is", such as "a ZMAP+ grid". */
  String description();

  Kind kind();

  /** Tells whether a file is in this format. A binary format must not ask for its text. */
  boolean matches(InputFile file);

  /** Returns a format whose reader needs no more from the registry than to be chosen. */
  static FileFormat of(String description, Kind kind, Predicate<InputFile> test) {
    record Tested(String description, Kind kind, Predicate<InputFile> test) implements FileFormat {
      @Override
      public boolean matches(InputFile file) {
        return test.test(file);
      }
    }
    return new Tested(description, kind, test);
  }
}
