package org.seisemble.io.las;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.las.Sections.Line;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Separator;
import org.seisemble.io.text.TextFile;

/** Cuts the data section of a LAS file into rows of one cell for each curve. */
final class DataRows {
  private static final Pattern RUN_ON =
      Pattern.compile("(?<=\\d)(?=-\\d*\\.\\d|\\*)|(?<=\\*)(?=[-\\d])");
  private static final Pattern FUSED = Pattern.compile("-?\\d*\\.\\d{4,}\\.\\d+");
  private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d[\\d:.]*");

  private final Location file;
  private final Sections sections;
  private final List<String> warnings;
  private final Separator separator;
  private final List<Line> lines;
  private final int width;

  DataRows(Location file, Sections sections, List<String> warnings) {
    this.file = file;
    this.sections = sections;
    this.warnings = warnings;
    this.separator = Separator.detect(sections.data().stream().map(Line::text).toList());
    this.width = sections.curves().size();
    // Some programs put the names and units of the columns on lines of their own.
    this.lines =
        sections.data().stream()
            .dropWhile(line -> cells(line).stream().noneMatch(Numbers::isNumber))
            .toList();
  }

  /** Passes on each row, with the line that it starts on. */
  void forEach(ObjIntConsumer<List<String>> action) {
    if (lines.isEmpty()) {
      return;
    }
    int first = filled(lines.get(0)).size();
    boolean declared = sections.text("WRAP").toUpperCase(Locale.ROOT).startsWith("Y");
    boolean evident =
        first == 1
            && cells(lines.get(0)).size() == 1
            && lines.size() > 1
            && cells(lines.get(1)).size() > 1;
    if ((declared || evident) && cells(lines.get(0)).size() < width) {
      wrapped(first == 1, action);
    } else {
      unwrapped(action);
    }
  }

  private void unwrapped(ObjIntConsumer<List<String>> action) {
    int[] places = places();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      List<String> cells = fitted(line, places.length);
      if (cells.size() == places.length) {
        String[] row = new String[width];
        Arrays.fill(row, "");
        for (int c = 0; c < places.length; c++) {
          row[places[c]] = cells.get(c);
        }
        action.accept(Arrays.asList(row), line.number());
      } else if (i > 0 && i == lines.size() - 1 && cells.size() < places.length) {
        warnCutShort(line);
      } else if (!filled(line).isEmpty()) {
        throw misfit(line, cells.size());
      }
    }
  }

  private void wrapped(boolean indexAlone, ObjIntConsumer<List<String>> action) {
    List<String> row = new ArrayList<>();
    Line start = lines.get(0);
    int previous = 0;
    for (Line line : lines) {
      List<String> cells = parted(filled(line), false);
      if (row.isEmpty() && indexAlone && cells.size() > 1) {
        // The step before was short, and took this step's depth for its last value.
        throw misfit(start, width - previous);
      }
      start = row.isEmpty() ? line : start;
      row.addAll(cells);
      previous = cells.size();
      if (row.size() > width) {
        throw misfit(start, row.size());
      }
      if (row.size() == width) {
        action.accept(row, start.number());
        row = new ArrayList<>();
      }
    }
    if (!row.isEmpty()) {
      warnCutShort(start);
    }
  }

  /** Returns the curve of each column. Only names on the ~A line can say that some are absent. */
  private int[] places() {
    List<String> mnemonics =
        sections.curves().stream().map(curve -> curve.mnemonic().toUpperCase(Locale.ROOT)).toList();
    int[] named =
        Separator.SPACES.split(sections.dataTitle().toUpperCase(Locale.ROOT)).stream()
            .skip(1)
            .mapToInt(mnemonics::indexOf)
            .toArray();
    boolean known =
        Arrays.stream(named).filter(place -> place >= 0).distinct().count() == named.length;
    if (known
        && named.length < width
        && named.length == cells(lines.get(0)).size()
        && named[0] == 0) {
      warnings.add("Curves that are declared but have no column: " + (width - named.length));
      return named;
    }
    int[] all = new int[width];
    Arrays.setAll(all, place -> place);
    return all;
  }

  /**
   * Returns the first reading of a line that has the wanted number of cells, else the plain one.
   */
  private List<String> fitted(Line line, int count) {
    List<String> cells = cells(line);
    if (cells.size() == count) {
      return cells;
    }
    List<String> words = Separator.SPACES.split(line.text());
    List<String> lessTrailing =
        cells.size() == count + 1 && cells.get(count).isEmpty() ? cells.subList(0, count) : cells;
    for (List<String> reading :
        List.of(filled(line), lessTrailing, words, parted(words, true), withoutClocks(words))) {
      if (reading.size() == count) {
        return reading;
      }
    }
    return cells;
  }

  /**
   * Parts values that overflowed their fixed width. A minus sign shows where; two positive values
   * that touch cannot be told apart, and both stay as text.
   */
  private static List<String> parted(List<String> cells, boolean fusedToo) {
    List<String> parts = new ArrayList<>();
    for (String cell : cells) {
      for (String part : RUN_ON.split(cell, -1)) {
        parts.add(part);
        if (fusedToo && FUSED.matcher(part).matches()) {
          parts.add(part);
        }
      }
    }
    return parts;
  }

  /** A date and its time of day are one curve, though a space parts them. */
  private static List<String> withoutClocks(List<String> words) {
    return words.stream().filter(word -> !CLOCK.matcher(word).matches()).toList();
  }

  private List<String> cells(Line line) {
    return separator.split(line.text());
  }

  private List<String> filled(Line line) {
    return cells(line).stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private void warnCutShort(Line line) {
    warnings.add("The last step, on line " + line.number() + ", is cut short and was dropped");
  }

  private InputException misfit(Line line, int count) {
    return new InputException(
        TextFile.place(file, line.number()),
        "this step has " + count + " values, but the ~Curve section lists " + width + " curves",
        "Give every curve a value at every step, with the null value where there is none");
  }
}
