package org.seisemble.method.fill;

import java.util.List;
import org.seisemble.io.Location;
import org.seisemble.report.Image;
import org.seisemble.report.Palette;

/** Where the cells lie, and how fields on them are written and drawn. */
sealed interface Canvas permits MapCanvas, SectionCanvas {
  /** Returns the file name extensions that each field is written under. */
  List<String> extensions();

  /** Writes a field, given as [column][row], in the format that the file's name says. */
  void write(Location file, String meaning, float[][] field);

  Image draw(String title, float[][] field, Palette palette);

  /** Returns the name of the values. */
  String quantity();
}
