package org.seisemble.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.seisemble.io.Location;

/** Writes tables as UTF-8, with commas, decimal points and line feeds. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private CsvWriter() {}

  /** Writes a header and rows of the same width. The rows are visited once, so may be lazy. */
  public static void write(Location file, List<String> header, Iterable<List<Cell>> rows) {
    file.write(
        out -> {
          CSVPrinter printer = FORMAT.print(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
          printer.printRecord(header.stream().map(Cell::of).toList());
          for (List<Cell> row : rows) {
            if (row.size() != header.size()) {
              throw new IllegalArgumentException(row.size() + " cells under the header " + header);
            }
            printer.printRecord(row);
          }
          printer.flush();
        });
  }
}
