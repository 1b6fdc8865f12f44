package org.seisemble.io.table;

import java.util.List;
import org.seisemble.io.text.Numbers;

/**
 * The cells of one line of a table.
 *
 * @param line where the row starts in its file, counting from 1
 * @param text the row as it was written, less any comment sign
 * @param comment whether the line is a comment
 */
record Row(int line, String text, List<String> cells, boolean comment) {
  /** Returns a cell, which is blank beyond the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Numbers::isNumber);
  }

  Row with(List<String> otherCells) {
    return new Row(line, text, otherCells, comment);
  }
}
