package org.seisemble.sql;

import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.TraceFile;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;

class SegySourceTest {
  private static final int TRACES = 60;
  private static final int TRACE_BYTES = 240 + 4 * 20;
  private static SparkSession spark;
  private static Path line;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path shared) {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.codegen.wholeStage", false)
            .config("spark.sql.files.maxPartitionBytes", 5 * TRACE_BYTES)
            .config("spark.sql.warehouse.dir", shared.resolve("warehouse").toString())
            .getOrCreate();
    line = shared.resolve("line.sgy");
    traces(0, TRACES).write(line);
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  /** Trace n has the CDP 100 + n, the source at 1000 + n metres, and the samples n. */
  private static TraceFile traces(int from, int to) {
    TraceFile file = new TraceFile();
    for (int n = from; n < to; n++) {
      float[] samples = new float[20];
      Arrays.fill(samples, n);
      file.add(
          TraceFile.cdp(100 + n)
              .with(HeaderField.OFFSET, 25 * (n % 7) - 50)
              .with(HeaderField.SCALCO, n % 2 == 0 ? -100 : 0)
              .with(HeaderField.SX, (1000 + n) * (n % 2 == 0 ? 100 : 1))
              .with(HeaderField.SCALEL, 10)
              .with(HeaderField.GELEV, 3)
              .with(HeaderField.INLINE, n / 10)
              .with(HeaderField.CROSSLINE, n % 10)
              .with(new HeaderKey(233, 4), 7000 + n),
          0.0125,
          samples);
    }
    return file;
  }

  private static DataFrameReader reader() {
    return spark.read().format("segy");
  }

  private static Dataset<Row> read(Path path) {
    return reader().load(path.toString());
  }

  private static List<Integer> cdps(Dataset<Row> rows) {
    return rows.select("cdp").as(Encoders.INT()).collectAsList();
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static void save(Dataset<Row> rows, String mode, Path to) {
    rows.write().format("segy").mode(mode).save(to.toString());
  }

  private static List<Location> parts(Path folder) {
    return Location.of(folder).list().stream().filter(f -> f.name().endsWith(".sgy")).toList();
  }

  @Test
  void splitsGiveEveryTraceOnceAndInOrderWithItsScalarsApplied() {
    Dataset<Row> traces = read(line);
    List<Row> rows = traces.collectAsList();

    assertThat(traces.rdd().getNumPartitions()).isGreaterThanOrEqualTo(10);
    assertThat(rows).hasSize(TRACES);
    for (int n = 0; n < TRACES; n++) {
      Row row = rows.get(n);
      assertThat(
              Stream.of("file trace cdp iline xline sx gelev delrt ns dt feet".split(" ", -1))
                  .map(row::<Object>getAs))
          .containsExactly(
              line.toString(),
              n + 1,
              100 + n,
              n / 10,
              n % 10,
              1000.0 + n,
              30.0,
              12.5,
              20,
              4000.0,
              false);
      assertThat(row.<Float>getList(row.fieldIndex("samples"))).hasSize(20).containsOnly((float) n);
    }
  }

  @Test
  void theColumnsAreTheReleasedOnes() {
    assertThat(String.join(" ", read(line).columns()))
        .isEqualTo(
            "file trace tracl tracr fldr tracf ep cdp cdpt trid nvs nhs duse offset gelev selev"
                + " sdepth gdel sdel swdep gwdep sx sy gx gy counit wevel swevel sut gut sstat"
                + " gstat tstat laga lagb delrt muts mute ns dt gain igc igi corr sfs sfe slen styp"
                + " stas stae tatyp afilf afils nofilf nofils lcf hcf lcs hcs year day hour minute"
                + " sec timbas trwf grnors grnofr grnlof gaps otrav cdpx cdpy iline xline feet"
                + " header samples");
  }

  @Test
  void aPushedFilterSelectsWhatSparkItselfWould() {
    Dataset<Row> traces = read(line).select("cdp", "offset", "sx", "sy", "trace", "iline");
    Dataset<Row> plain = spark.createDataFrame(traces.collectAsList(), traces.schema());
    for (String filter :
        List.of(
            "cdp >= 110 and cdp < 120 and offset != 0",
            "sx > 1040 or (offset <= -25 and not iline = 2)",
            "offset in (-50, 75) and trace <= 30 and sy = -0.0D and sx < double('NaN')",
            "not (cdp in (101, null) and offset < 0)",
            "cdp % 3 = 0 or offset = 25")) {
      assertThat(cdps(traces.where(filter)))
          .as(filter)
          .isNotEmpty()
          .isEqualTo(cdps(plain.where(filter)));
    }
  }

  @Test
  void aHeaderQueryLeavesItsFilterAndOnlyItsColumnsToTheScan() {
    String plan =
        read(line).where("iline > 2").select("cdp").queryExecution().executedPlan().toString();

    assertThat(plan).contains("GreaterThan(iline,2)").doesNotContain("Filter ", "samples");
  }

  @Test
  void tracesThatAreNotAskedForAreNotRead() throws IOException {
    Path cut = Files.copy(line, folder.resolve("cut.sgy"));
    Dataset<Row> traces = read(cut);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(line), 3600 + 30 * TRACE_BYTES));

    assertThat(traces.count()).isEqualTo(TRACES);
    assertThat(cdps(traces.where("trace <= 10"))).isEqualTo(range(100, 110));
  }

  @Test
  void aListAFolderAndAPatternAreEachOneTable() throws IOException {
    traces(0, 4).write(folder.resolve("shot-9.sgy"));
    traces(4, 9).write(folder.resolve("shot-10.sgy"));
    Files.writeString(folder.resolve("notes.txt"), "not traces");

    assertThat(cdps(reader().load(folder + "/shot-9.sgy", "file:" + folder + "/shot-10.sgy")))
        .isEqualTo(cdps(read(folder)))
        .isEqualTo(cdps(read(folder.resolve("shot-*.sgy"))))
        .isEqualTo(range(100, 109));
  }

  @Test
  void headersCanBeMovedAndAdded() {
    Dataset<Row> moved =
        reader().option("headers", "iline=cdp, cdpx=73, station=233").load(line.toString());

    assertThat(moved.where("station = 7004").select("iline", "cdpx").first().mkString(" "))
        .isEqualTo("104 1004.0");
  }

  @Test
  void aCutFileIsRefusedByLoadInTheWordsOfItsOptions() throws IOException {
    byte[] bytes = Files.readAllBytes(line);
    Path cut = Files.write(folder.resolve("cut.sgy"), Arrays.copyOf(bytes, bytes.length - 10));

    assertThatThrownBy(() -> read(cut))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(cut + ", trace 60")
        .hasMessageEndingWith("set the option wholeTraces = true to read up to trace 59.");
    assertThat(reader().option("wholeTraces", true).load(cut.toString()).count()).isEqualTo(59);
  }

  @Test
  void aWrongFormatCodeCanBeOverruled() throws IOException {
    byte[] bytes = Files.readAllBytes(line);
    bytes[3225] = 1;
    Path wrong = Files.write(folder.resolve("wrong.sgy"), bytes);
    Dataset<Row> traces = reader().option("sampleFormat", 5).load(wrong.toString());

    assertThat(traces.where("trace = 4").selectExpr("samples[0]").first().getFloat(0)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "wholeTrace, true, no such option",
    "wholeTraces, maybe, true or false",
    "sampleFormat, 13, no sample format 13",
    "headers, iline, not a column and its byte",
    "headers, iline=239, outside the trace header",
    "headers, samples=9, is taken"
  })
  void aBadOptionIsNamed(String option, String value, String problem) {
    assertThatThrownBy(() -> reader().option(option, value).load(line.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(problem);
  }

  @Test
  void partsInTheOrderOfTheirNamesHoldTheBytesThatWereRead() throws IOException {
    Path out = folder.resolve("a folder");
    read(line)
        .where("cdp >= 103")
        .write()
        .format("segy")
        .option("text", "Cut")
        .save(out.toString());

    var joined = new ByteArrayOutputStream();
    for (Location part : parts(out)) {
      joined.write(part.bytes(), 3600, (int) part.size() - 3600);
      assertThat(SegyFile.open(part, ReadOptions.DEFAULT).text()).contains("Cut");
    }
    assertThat(joined.toByteArray())
        .isEqualTo(
            Arrays.copyOfRange(
                Files.readAllBytes(line), 3600 + 3 * TRACE_BYTES, 3600 + TRACES * TRACE_BYTES));
    assertThat(Location.of(out).list()).hasSize(parts(out).size() + 1);
    assertThat(out.resolve("_SUCCESS")).exists();
  }

  @Test
  void aChangedColumnOverrulesTheRawHeaderAndGetsAScalarThatFits() {
    Path out = folder.resolve("out");
    save(read(line).limit(2).withColumn("sy", lit(5_700_000.25)), "error", out);

    try (TraceReader reader = SegyFile.open(parts(out).get(0), ReadOptions.DEFAULT).reader()) {
      TraceHeader second = reader.header(1);
      assertThat(second.get(HeaderField.SY)).isEqualTo(570_000_025);
      assertThat(second.coordinate(HeaderField.SX.key())).isEqualTo(1001);
      assertThat(second.get(new HeaderKey(233, 4))).isEqualTo(7001);
    }
  }

  @Test
  void rowsThatNeverWereSegyCanBeWritten() {
    Path out = folder.resolve("out");
    spark
        .sql("select 7L as CDP, 2000 as dt, true as feet, 9 as well, array(1.5, null) as samples")
        .write()
        .format("segy")
        .option("headers", "well=237:2")
        .save(out.toString());

    SegyFile file = SegyFile.open(parts(out).get(0), ReadOptions.DEFAULT);
    assertThat(file.intervalMicroseconds()).isEqualTo(2000);
    assertThat(file.feet()).isTrue();
    try (TraceReader reader = file.reader()) {
      assertThat(reader.header(0).get(HeaderField.CDP)).isEqualTo(7);
      assertThat(reader.header(0).get(new HeaderKey(237, 2))).isEqualTo(9);
      assertThat(reader.samples(0)).containsExactly(1.5f, Float.NaN);
    }
  }

  @Test
  void theSaveModesKeepOrderAndLoseNothing() throws IOException {
    Path out = folder.resolve("out");
    Dataset<Row> traces = read(line).coalesce(2);
    save(traces.where("cdp < 105"), "error", out);
    Files.writeString(out.resolve("notes.txt"), "mine");

    assertThatThrownBy(() -> save(traces, "error", out)).hasMessageContaining("this folder exists");
    save(traces, "ignore", out);
    save(traces.where("cdp between 105 and 108"), "append", out);
    assertThat(cdps(read(out))).isEqualTo(range(100, 109));

    Dataset<Row> ragged = traces.withColumn("samples", expr("slice(samples, 1, 160 - cdp)"));
    assertThatThrownBy(() -> save(ragged, "overwrite", out)).hasStackTraceContaining("cannot join");
    assertThat(out.resolve("_SUCCESS")).exists();

    save(read(out).where("cdp > 102"), "overwrite", out);
    assertThat(cdps(read(out))).isEqualTo(range(103, 109));
    assertThat(out.resolve("notes.txt")).hasContent("mine");

    Files.delete(out.resolve("notes.txt"));
    save(traces.where("cdp < 0"), "overwrite", out);
    assertThat(read(out).count()).isZero();

    assertThatThrownBy(() -> save(ragged, "error", folder.resolve("failed")));
    assertThatThrownBy(() -> read(folder.resolve("failed"))).hasMessageContaining("not finished");

    Files.copy(line, out.resolve("mine.sgy"));
    assertThatThrownBy(() -> save(traces, "overwrite", out)).hasMessageContaining("mine.sgy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4000 dt, array(1) samples, 1 cpd; column cpd: a trace header has no such field",
        "4000 dt, array(1) samples, 'a' cdp; column cdp: its type is string",
        "4000 dt, array(1) samples, 1.5 cdp; column cdp: 1.5 does not fit",
        "4000 dt, array(1) samples, 70000 trid; column trid: 70000.0 does not fit",
        "4000 dt, array(1) samples, double('NaN') sx; column sx: NaN does not fit",
        "0.004 dt, array(1) samples; whole number of microseconds",
        "array(1) samples; column dt: the rows lack it",
        "4000 dt; column samples: the rows lack it"
      })
  void aRowThatSegyCannotHoldIsRefusedBeforeAnythingIsWritten(String columns, String problem) {
    Path out = folder.resolve("out");

    assertThatThrownBy(() -> save(spark.sql("select " + columns), "error", out))
        .hasStackTraceContaining(problem);
    assertThat(out).doesNotExist();
  }
}
