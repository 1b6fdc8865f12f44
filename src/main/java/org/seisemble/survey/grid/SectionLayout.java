package org.seisemble.survey.grid;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.spark.SegyExport;

/**
 * A section with a column for every position, whether the file has a trace there or not.
 *
 * @param key the header that holds the positions
 * @param step from one column's position to the next; it may be negative
 * @param traces each column's trace in the file; -1 where it is absent
 */
public record SectionLayout(
    SegyFile file, Axis time, HeaderKey key, int first, int step, int[] traces)
    implements CellLayout {
  private static final List<HeaderField> NUMBERS =
      List.of(HeaderField.CDP, HeaderField.INLINE, HeaderField.CROSSLINE);
  private static final List<HeaderField> COORDINATES =
      List.of(
          HeaderField.SX,
          HeaderField.SY,
          HeaderField.GX,
          HeaderField.GY,
          HeaderField.CDPX,
          HeaderField.CDPY);

  @Override
  public List<String> extensions() {
    return List.of(".sgy");
  }

  /** Describes a field's file. */
  public SegyExport.Output output(Location target, String meaning) {
    List<String> cards =
        Stream.concat(
                Stream.of("Seisemble: filled section, " + meaning), Domain.card(file).stream())
            .toList();
    return new SegyExport.Output(target, cards, time, file.feet(), traces.length);
  }

  /** Writes a range of a field's columns as traces. */
  public void write(float[][] field, int from, int to, OutputStream out) throws IOException {
    try (TraceReader reader = file.reader()) {
      for (int column = from; column < to; column++) {
        TraceHeader header =
            traces[column] < 0 ? between(reader, column) : reader.header(traces[column]);
        SegyWriter.writeTrace(
            out, header.dead() ? header.with(HeaderField.TRID, 1) : header, time, field[column]);
      }
    }
  }

  /** An absent trace takes the header before it, with numbers and coordinates interpolated. */
  private TraceHeader between(TraceReader reader, int column) {
    int left =
        IntStream.iterate(column, i -> i - 1).filter(i -> traces[i] >= 0).findFirst().orElseThrow();
    int right =
        IntStream.iterate(column, i -> i + 1).filter(i -> traces[i] >= 0).findFirst().orElseThrow();
    TraceHeader before = reader.header(traces[left]);
    TraceHeader after = reader.header(traces[right]);
    double share = (double) (column - left) / (right - left);
    TraceHeader header = before;
    for (HeaderField field : NUMBERS) {
      header =
          header.with(
              field, (int) Math.round((1 - share) * before.get(field) + share * after.get(field)));
    }
    for (HeaderField field : COORDINATES) {
      if (before.coordinate(field.key()) != after.coordinate(field.key())
          && !field.key().equals(key)) {
        header =
            before.get(HeaderField.SCALCO) == after.get(HeaderField.SCALCO)
                ? header.with(
                    field,
                    (int) Math.round((1 - share) * before.get(field) + share * after.get(field)))
                : header.withCoordinate(
                    field,
                    (1 - share) * before.coordinate(field.key())
                        + share * after.coordinate(field.key()));
      }
    }
    return header.with(key, first + column * step);
  }

  /** Returns each column's position. */
  public double[] positions() {
    return IntStream.range(0, traces.length).mapToDouble(column -> first + column * step).toArray();
  }

  @Override
  public String quantity() {
    return "Amplitude";
  }
}
