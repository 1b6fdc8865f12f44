package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.io.table.ParquetTable;
import org.seisemble.io.table.WrittenTable;

class ParquetResultsTest {
  private static final String QUICK =
      "gibbs={sampler=single-site,single-site={ramp-sweeps=2,max-sweeps=4}}";

  @TempDir Path folder;

  private static List<Group> rows(Path file) throws IOException {
    List<Group> rows = new ArrayList<>();
    var path = new org.apache.hadoop.fs.Path(file.toUri());
    try (var reader = ParquetReader.builder(new GroupReadSupport(), path).build()) {
      for (Group row = reader.read(); row != null; row = reader.read()) {
        rows.add(row);
      }
    }
    return rows;
  }

  private Path run(String sample, String... settings) {
    Path out = folder.resolve("out");
    Path job = Path.of("data-samples", sample, "job.conf");
    Exit.ofMain("run", job, "--out", out, "--master=local[2]", "members=2", List.of(settings))
        .succeeded();
    return out;
  }

  @Test
  void namesStayTextAndWholeDepthsStayDoubles() throws IOException {
    Location csv = Location.of(folder.resolve("table.csv"));
    CsvWriter.write(
        csv,
        List.of("well", "cdp", "depth_m", "remark"),
        List.of(
            List.of(Cell.of("007"), Cell.of(-3), Cell.of(1200.0), Cell.of("=1+1")),
            List.of(Cell.of("12"), Cell.of(4), Cell.of(Double.NaN), Cell.of("a,\n\"é\""))));
    try (WrittenTable table = new WrittenTable(csv)) {
      Location twin = Location.of(folder.resolve("table.parquet"));
      ParquetTable.write(twin, table.fields(), table.rows().iterator());
    }

    List<Group> rows = rows(folder.resolve("table.parquet"));
    assertThat(rows.stream().map(row -> row.getString("well", 0))).containsExactly("007", "12");
    assertThat(rows.stream().map(row -> row.getInteger("cdp", 0))).containsExactly(-3, 4);
    assertThat(rows.stream().map(row -> row.getString("remark", 0)))
        .containsExactly("=1+1", "a,\n\"é\"");
    assertThat(rows.get(0).getDouble("depth_m", 0)).isEqualTo(1200);
    assertThat(rows.get(1).getFieldRepetitionCount("depth_m")).isZero();
  }

  @Test
  void aFieldsMembersBecomeRowsAndGoWhenTheKeyDoes() throws IOException {
    Path out = run("gibbs-layered", QUICK, "keep-members=true", "parquet=true");

    List<Group> rows = rows(out.resolve("members.parquet/0001.parquet"));
    SegyFile member =
        SegyFile.open(Location.of(out.resolve("members/0001.sgy")), ReadOptions.DEFAULT);
    assertThat(rows).hasSize(member.traces());
    try (TraceReader reader = member.reader()) {
      for (int trace = 0; trace < rows.size(); trace++) {
        Group row = rows.get(trace);
        assertThat(row.getInteger("member", 0)).isEqualTo(1);
        assertThat(row.getInteger("cdp", 0)).isEqualTo(reader.header(trace).get(HeaderField.CDP));
        Group list = row.getGroup("samples", 0);
        float[] samples = new float[list.getFieldRepetitionCount(0)];
        for (int i = 0; i < samples.length; i++) {
          samples[i] = list.getGroup(0, i).getFloat(0, 0);
        }
        assertThat(samples).isEqualTo(reader.samples(trace));
      }
    }
    run("gibbs-layered", QUICK, "keep-members=true");
    assertThat(out.resolve("members.parquet")).doesNotExist();
  }

  @Test
  void aMapsTableAndItsMembersBecomeRows() throws IOException {
    Path out =
        run(
            "fill-map",
            "keep-members=true",
            "parquet=true",
            "fill.grid={dx=150,nx=20,dy=150,ny=16}");

    List<Group> grid = rows(out.resolve("grid.parquet"));
    List<Group> member = rows(out.resolve("members.parquet/0001.parquet"));
    assertThat(grid).hasSize(20 * 16).hasSameSizeAs(member);
    assertThat(member).allMatch(row -> row.getInteger("member", 0) == 1);
    assertSameCells(grid, "mean", out.resolve("mean.asc"));
    assertSameCells(member, "value", out.resolve("members/0001.asc"));
  }

  private static void assertSameCells(List<Group> rows, String column, Path file) {
    var cells = SurfaceFile.readGrid(Location.of(file)).grid().orElseThrow().nearest();
    for (Group row : rows) {
      assertThat(row.getDouble(column, 0))
          .isCloseTo(
              cells.applyAsDouble(row.getDouble("x", 0), row.getDouble("y", 0)), within(1e-3));
    }
  }
}
