package org.seisemble.study.inspect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/** What a file holds. Each kind is a record, whose components are the keys of its JSON. */
public sealed interface Contents permits TraceContents, LasContents, TableContents {
  /** Returns a description for people. */
  List<String> lines();

  /** Returns what was doubtful. */
  List<String> warnings();

  /** Reads a file, telling its kind from its name where that is plain and else from its content. */
  static Contents of(Location file, ReadOptions options) {
    String name = file.fileName().toLowerCase(Locale.ROOT);
    if (name.matches(".*\\.(sgy|segy|seg|su)")
        || (!name.matches(".*\\.(las|csv|tsv|txt)") && isBinary(file))) {
      return TraceContents.of(SegyFile.open(file, options));
    }
    if (name.endsWith(".las") || LasFile.looksLikeLas(TextFile.read(file))) {
      return LasContents.of(LasFile.read(file));
    }
    try {
      return TableContents.of(Table.read(file));
    } catch (InputException notATable) {
      if (name.matches(".*\\.(csv|tsv)")) {
        throw notATable;
      }
      throw new InputException(
          file.name(),
          "this is not SEG-Y, SU or LAS, and it does not read as a table",
          "If it is meant as one, see "
              + String.valueOf(notATable.getMessage())
                  .replace(file.name(), file.fileName())
                  .replaceFirst("\\.$", ""));
    }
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
}
