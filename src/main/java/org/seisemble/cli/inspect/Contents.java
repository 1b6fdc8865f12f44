package org.seisemble.cli.inspect;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.picks.Listings;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/** What a file holds. Each kind is a record, whose components are the keys of its JSON. */
public sealed interface Contents
    permits TraceContents, LasContents, PickContents, GridContents, TableContents {
  /** Returns a description for people. */
  List<String> lines();

  /** Returns what was doubtful. */
  List<String> warnings();

  /** Reads a file, telling its kind from its name where that is plain and else from its content. */
  static Contents of(Location file, ReadOptions options) {
    String name = file.fileName().toLowerCase(Locale.ROOT);
    if (SegyFile.looksLike(file)) {
      return TraceContents.of(SegyFile.open(file, options));
    }
    String text = TextFile.read(file);
    if (name.endsWith(".las") || LasFile.looksLikeLas(text)) {
      return LasContents.of(LasFile.read(file));
    }
    Optional<GridFormat> grid = GridFormat.of(text);
    if (grid.isPresent()) {
      return GridContents.of(grid.get(), grid.get().read(file, text));
    }
    Optional<Listings> listing = Listings.of(text);
    if (listing.isPresent()) {
      return PickContents.of(listing.get().description(), listing.get().read(file, text));
    }
    try {
      return TableContents.of(Table.of(file, text));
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
}
