package org.seisemble.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.ScaledFields;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.table.ParquetTable;
import org.seisemble.io.table.ParquetTable.Field;
import org.seisemble.io.table.ParquetTable.Kind;
import org.seisemble.io.table.WrittenTable;
import org.seisemble.spark.Cluster;

/**
 * Gives any method's results a twin in Parquet, on the executors: NAME.parquet for each NAME.csv,
 * and for the files in members/ one table, with a part for each member.
 */
final class ParquetResults {
  /** The folder of the members' parts. */
  static final String MEMBERS = "members.parquet";

  private static final Pattern TABLE = Pattern.compile("([^/]+)\\.csv");
  private static final Pattern MEMBER = Pattern.compile("members/(\\d+)\\.(sgy|csv)");
  private static final Field NUMBER = new Field("member", Kind.WHOLE);

  /** These are named as the DataFrames of SEG-Y name them. */
  private static final List<Field> TRACE =
      List.of(
          NUMBER,
          new Field("trace", Kind.WHOLE),
          new Field("cdp", Kind.WHOLE),
          new Field("iline", Kind.WHOLE),
          new Field("xline", Kind.WHOLE),
          new Field("cdpx", Kind.NUMBER),
          new Field("cdpy", Kind.NUMBER),
          new Field("delrt", Kind.NUMBER),
          new Field("dt", Kind.NUMBER),
          new Field("samples", Kind.SAMPLES));

  private ParquetResults() {}

  /** Returns some results' names, and those of their twins. */
  static List<String> withTwins(List<String> results) {
    return Stream.concat(results.stream(), results.stream().flatMap(name -> twin(name).stream()))
        .toList();
  }

  private static Optional<String> twin(String result) {
    Matcher member = MEMBER.matcher(result);
    Matcher table = TABLE.matcher(result);
    return member.matches()
        ? Optional.of(MEMBERS + "/" + member.group(1) + ".parquet")
        : table.matches() ? Optional.of(table.group(1) + ".parquet") : Optional.empty();
  }

  static void write(Cluster cluster, Location folder, List<String> results) {
    List<String> sources = results.stream().filter(name -> twin(name).isPresent()).toList();
    cluster.run("Writing Parquet", folder, sources, ParquetResults::convert);
  }

  private static Boolean convert(Location folder, String name) {
    Location source = folder.resolve(name);
    // A member that failed has no file.
    if (!source.exists()) {
      return false;
    }
    Location twin = folder.resolve(twin(name).orElseThrow());
    Matcher member = MEMBER.matcher(name);
    Optional<Integer> number =
        member.matches() ? Optional.of(Integer.parseInt(member.group(1))) : Optional.empty();
    if (name.endsWith(".sgy")) {
      traces(source, twin, number.orElseThrow());
    } else {
      table(source, twin, number);
    }
    return true;
  }

  private static void table(Location source, Location twin, Optional<Integer> member) {
    try (WrittenTable table = new WrittenTable(source)) {
      ParquetTable.write(
          twin,
          Stream.concat(member.stream().map(unused -> NUMBER), table.fields().stream()).toList(),
          table
              .rows()
              .map(row -> Stream.concat(member.stream(), Arrays.stream(row)).toArray())
              .iterator());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + source + ": " + e.getMessage(), e);
    }
  }

  private static void traces(Location source, Location twin, int member) {
    SegyFile file = SegyFile.open(FileSet.of(List.of(source)), ReadOptions.DEFAULT);
    try (TraceReader reader = file.reader()) {
      IntFunction<@Nullable Object[]> row =
          trace -> {
            TraceHeader header = reader.header(trace);
            return new Object[] {
              member,
              trace + 1,
              header.get(HeaderField.CDP),
              header.get(HeaderField.INLINE),
              header.get(HeaderField.CROSSLINE),
              header.coordinate(HeaderField.CDPX.key()),
              header.coordinate(HeaderField.CDPY.key()),
              ScaledFields.holding(HeaderField.DELRT)
                  .orElseThrow()
                  .value(header, header.get(HeaderField.DELRT)),
              file.intervalMicroseconds(),
              reader.samples(trace)
            };
          };
      ParquetTable.write(twin, TRACE, IntStream.range(0, file.traces()).mapToObj(row).iterator());
    }
  }
}
