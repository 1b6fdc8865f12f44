package org.seisemble.cli.inspect;

import java.util.List;
import org.seisemble.core.InputException;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.array.NpyFile;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.Formats;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.grid.PointTable;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.io.grid.SurfaceFormat;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.picks.Listings;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.sps.SpsFile;

/** What a file holds. Each kind is a record, whose components are the keys of its JSON. */
public sealed interface Contents
    permits TraceContents,
        ArrayContents,
        SpsContents,
        LasContents,
        PickContents,
        GridContents,
        PointContents,
        TableContents {
  /** Returns a description for people. */
  List<String> lines();

  /** Returns what was doubtful. */
  List<String> warnings();

  /** Reads a file in whatever format it has. */
  static Contents of(Location named, ReadOptions options) {
    FileSet survey = FileSet.of(List.of(named));
    if (survey.files().size() > 1) {
      return TraceContents.of(SegyFile.open(survey, options));
    }
    Location file = survey.files().get(0);
    InputFile input = new InputFile(file);
    FileFormat format = Formats.of(input);
    return switch (format.kind()) {
      case TRACES -> TraceContents.of(SegyFile.open(file, options));
      case ARRAY -> ArrayContents.of(NpyFile.open(file));
      case GEOMETRY -> SpsContents.of(SpsFile.read(file));
      case LOG -> LasContents.of(LasFile.read(file));
      case SURFACE -> surface(input, (SurfaceFormat) format);
      case PICKS ->
          PickContents.of(format.description(), ((Listings) format).read(file, input.text()));
      case TABLE, UNREAD -> table(input);
    };
  }

  private static Contents surface(InputFile input, SurfaceFormat format) {
    SurfaceFile read = SurfaceFile.of(input, format);
    return read.grid()
        .<Contents>map(grid -> GridContents.of(format, grid))
        .orElseGet(() -> PointContents.of(format, read));
  }

  private static Contents table(InputFile input) {
    Location file = input.location();
    String text = input.text();
    try {
      return TableContents.of(PointTable.of(file, text).table());
    } catch (InputException notATable) {
      if (input.isNamed("csv|tsv")) {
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
