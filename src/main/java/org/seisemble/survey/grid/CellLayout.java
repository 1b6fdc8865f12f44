package org.seisemble.survey.grid;

import java.util.List;

/** Where the cells lie, and how fields on them are written. */
public sealed interface CellLayout permits MapLayout, SectionLayout {
  /** Returns the file name extensions that each field is written under. */
  List<String> extensions();

  /** Returns the name of the values. */
  String quantity();
}
