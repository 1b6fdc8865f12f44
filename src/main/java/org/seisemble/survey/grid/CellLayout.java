package org.seisemble.survey.grid;

import java.util.List;
import org.seisemble.io.Location;

/** Where the cells lie, and how fields on them are written. */
public sealed interface CellLayout permits MapLayout, SectionLayout {
  /** Returns the file name extensions that each field is written under. */
  List<String> extensions();

  /** Writes a field, given as [column][row], in the format that the file's name says. */
  void write(Location file, String meaning, float[][] field);

  /** Returns the name of the values. */
  String quantity();
}
