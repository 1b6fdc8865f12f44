package org.seisemble.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.seisemble.io.text.Numbers;

/**
 * The cells of one line of a table.
 *
 * @param line where the row starts in its file, counting from 1
 * @param text the row as it was written, less any comment sign
 * @param comment whether the line is a comment
 */
record Row(int line, String text, List<String> cells, boolean comment) {
  private static final Pattern NEAR_NUMBER = Pattern.compile("[-+(.]*\\d\\P{L}*[a-z/]{0,4}");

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

  /** Tells whether this could be a header or a footer, as nulls and misspelt numbers cannot. */
  boolean isWords() {
    List<String> filled = filled();
    long values =
        filled.stream()
            .filter(cell -> Numbers.isNullWord(cell) || NEAR_NUMBER.matcher(cell).matches())
            .count();
    return !hasNumber() && 2 * values < filled.size();
  }

  Row with(List<String> otherCells) {
    return new Row(line, text, otherCells, comment);
  }
}
