package org.seisemble.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.seisemble.core.InputException;
import org.seisemble.io.Heap;
import org.seisemble.io.Location;

/** One worksheet as a spreadsheet would save it with tabs, but with every digit of its numbers. */
final class SheetText {
  private static final int LAST_ROW = 1 << 20;
  private static final int LAST_COLUMN = 1 << 14;

  /** Rows are filled up to the widest, but not as far as a stray cell at the sheet's edge. */
  private static final int WIDEST_FILL = 100;

  private static final Pattern BREAK = Pattern.compile("\\p{Cntrl}|_x00[01]\\p{XDigit}_");
  private static final Pattern THREE_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  /** What a workbook's sheets share: its strings, and the styles that are dates. */
  record Cells(List<String> strings, BitSet dates) {}

  private record Line(int row, String text, int width) {}

  private final Location file;
  private final Cells cells;
  private final long mostCharacters;
  private final List<Line> lines = new ArrayList<>();
  private long characters;
  private int rowsWithNumbers;

  /** Gaps and shared strings can multiply the bytes that were unpacked, so they too are bounded. */
  SheetText(Location file, XmlPart xml, Cells cells, long unpacked) throws XMLStreamException {
    this.file = file;
    this.cells = cells;
    mostCharacters = Math.min(Packing.MAX_BYTES, 4 * unpacked + 2 * LAST_ROW);
    for (int row = 0; xml.nextInside(0); ) {
      if (xml.is("row")) {
        String stated = xml.attribute("r");
        row = after(row, stated.isEmpty() ? row + 1 : Integer.parseInt(stated), LAST_ROW);
        readRow(xml, row);
      }
    }
  }

  int rowsWithNumbers() {
    return rowsWithNumbers;
  }

  String text() {
    int width = Math.min(WIDEST_FILL, lines.stream().mapToInt(Line::width).max().orElse(0));
    count(lines.stream().mapToLong(line -> Math.max(0, width - line.width)).sum());
    TextFile.requireHeap(file, characters);
    StringBuilder text = new StringBuilder();
    int row = 0;
    for (Line line : lines) {
      text.append("\n".repeat(line.row - row - 1)).append(line.text);
      text.append("\t".repeat(Math.max(0, width - line.width))).append('\n');
      row = line.row;
    }
    return text.toString();
  }

  private void readRow(XmlPart xml, int row) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int width = 1;
    boolean numbers = false;
    for (int column = 0, outer = xml.depth(); xml.nextInside(outer); ) {
      if (xml.is("c")) {
        column = after(column, column(xml.attribute("r"), column + 1), LAST_COLUMN);
        String cell = cell(xml);
        if (!cell.isEmpty()) {
          count((long) column - width + cell.length());
          numbers = numbers || Numbers.isNumber(cell);
          text.append("\t".repeat(column - width)).append(cell);
          width = column;
        }
      }
    }
    if (!text.isEmpty()) {
      lines.add(new Line(row, text.toString(), width));
      rowsWithNumbers += numbers ? 1 : 0;
    }
  }

  private String cell(XmlPart xml) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    boolean formula = false;
    for (int outer = xml.depth(); xml.nextInside(outer); ) {
      formula |= xml.is("f");
      value = xml.is("v") ? xml.text().strip() : xml.is("is") ? xml.runs() : value;
    }
    if (value.isEmpty()) {
      // A program that writes formulas need not calculate them, and that must not pass for a null.
      return formula && !type.equals("str") ? "#UNCALCULATED!" : "";
    }
    return switch (type) {
      case "", "n" -> number(value, style.isEmpty() ? 0 : Integer.parseUnsignedInt(style));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      case "s" -> {
        int index = after(-1, Integer.parseInt(value), cells.strings.size() - 1);
        yield words(cells.strings.get(index));
      }
      default -> words(value);
    };
  }

  /** A fourth decimal keeps the point from being taken for a separator of thousands. */
  private String number(String value, int style) {
    if (style >= 0 && cells.dates.get(style)) {
      return "(a date)";
    }
    return THREE_DECIMALS.matcher(value).matches() ? value + "0" : words(value);
  }

  private static String words(String value) {
    String text = BREAK.matcher(value).replaceAll(" ").stripTrailing();
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Returns the column of a reference such as AB12, counting from 1. */
  private static int column(String reference, int otherwise) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    return column == 0 ? otherwise : column;
  }

  private static int after(int previous, int next, int last) throws XMLStreamException {
    if (next <= previous || next > last) {
      throw new XMLStreamException("a row, cell or string is out of order or out of range");
    }
    return next;
  }

  private void count(long more) {
    characters += more;
    if (characters > mostCharacters) {
      throw new InputException(
          file.name(),
          "as text, its cells pass the limit of "
              + Heap.size(mostCharacters)
              + " for this workbook",
          "Remove stray cells far to the right, or save the table alone as CSV");
    }
  }
}
