package org.seisemble.method.depth;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.CmpPicks;
import org.seisemble.engine.depth.ColumnTraces;
import org.seisemble.engine.depth.DepthColumn;
import org.seisemble.io.Location;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.SegyExport;
import org.seisemble.stats.Moments;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.Exports;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.depth.DepthField;
import org.seisemble.survey.depth.DepthWell;
import org.seisemble.survey.gather.CleanGathers;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Stations;
import org.seisemble.survey.picks.Sites;

/** Writes a depth job's tables, and its SEG-Y files on executors, one task a file. */
final class DepthTables {
  static final String UNPICKED = "unpicked.csv";
  static final List<Class<?>> RECORDS = List.of(Fields.class, File.class);

  private static final String PICKS = "picks.csv";
  private static final String STATICS = "statics.csv";
  private static final String BLIND = "blind-wells.csv";
  private static final int TRIAL_CMPS = 100;

  enum Kind {
    MEAN("vertical interval velocity, m/s"),
    STD("deviation of vertical interval velocity, m/s"),
    P10("P10 (low) of vertical interval velocity, m/s"),
    P50("P50 of vertical interval velocity, m/s"),
    P90("P90 (high) of vertical interval velocity, m/s"),
    RMS("rms of the vertical velocity, m/s"),
    DEPTH("depth of each time, m"),
    DEPTH_STD("deviation of the depth of each time, m"),
    MEAN_IN_DEPTH("interval velocity against depth; a millisecond stands for a metre"),
    RMS_IN_DEPTH("rms velocity against depth; a millisecond stands for a metre"),
    STACK("stack of the cleaned gathers, along traced times");

    private final String meaning;

    Kind(String meaning) {
      this.meaning = meaning;
    }
  }

  /** One file. The member is -1 for a statistic. */
  record File(Kind kind, int member) {
    String name() {
      return member < 0 ? Wording.spelling(kind) + ".sgy" : FieldStages.memberFile(member);
    }
  }

  /** What the tasks share. The depths are in metres. */
  record Fields(
      DepthField field,
      Gathers gathers,
      Geometry geometry,
      DepthResult.Stacks stacks,
      Axis time,
      Axis depths,
      Location folder) {}

  private DepthTables() {}

  private static List<File> files(DepthInputs inputs) {
    return Stream.concat(
            Arrays.stream(Kind.values()).map(kind -> new File(kind, -1)),
            IntStream.range(0, inputs.ensemble().kept() ? inputs.ensemble().members() : 0)
                .mapToObj(m -> new File(Kind.MEAN, m)))
        .toList();
  }

  static List<String> names(DepthInputs inputs) {
    return Stream.of(
            files(inputs).stream().map(File::name).toList(),
            List.of(PICKS, UNPICKED),
            inputs.survey().land().map(any -> STATICS).stream().toList(),
            inputs.wells().isEmpty() ? List.<String>of() : List.of(BLIND),
            inputs.exports().names(inputs.wells().stream().map(DepthWell::name).toList()),
            HorizonTables.names(inputs.horizons()))
        .flatMap(List::stream)
        .toList();
  }

  static void write(DepthInputs inputs, DepthResult result, RunResources resources) {
    Location folder = resources.folder();
    Sites sites = inputs.survey().sites();
    Axis depths = depths(inputs, result);
    var fields =
        new Fields(
            result.field(),
            result.gathers().gathers(),
            inputs.survey().geometry(),
            result.stacks(),
            inputs.time(),
            depths,
            folder);
    SegyExport.write(
        resources.cluster(),
        resources.store(),
        fields,
        files(inputs),
        file -> output(fields, file),
        DepthTables::write);
    List<Sites.Row> picks = new ArrayList<>();
    List<VelocityFunction> functions = new ArrayList<>();
    List<List<Cell>> unpicked = new ArrayList<>();
    for (int c = 0; c < sites.count(); c++) {
      DepthResult.Cmp cmp = result.cmps().get(c);
      CmpPicks own = cmp.picks();
      for (int n = 0; n < own.times().length; n++) {
        picks.add(
            new Sites.Row(c, own.times()[n], own.velocities()[n], own.weights()[n], own.etas()[n]));
      }
      if (own.times().length > 0) {
        functions.add(
            new VelocityFunction(
                sites.inlines()[c],
                sites.cdps()[c],
                Traces.widen(own.times()),
                Traces.widen(own.velocities()),
                Traces.widen(own.weights())));
      }
      if (!cmp.picked()) {
        List<Cell> row =
            new ArrayList<>(
                sites
                    .cells(new Sites.Row(c, 0), sites.volume())
                    .subList(0, sites.volume() ? 2 : 1));
        row.addAll(
            List.of(
                Cell.of(cmp.fold()),
                Cell.of(
                    cmp.measured()
                        ? "no reflection stands above the noise"
                        : "too few live traces inside the mute")));
        unpicked.add(row);
      }
    }
    sites.write(folder.resolve(PICKS), picks, "velocity", "weight", "eta");
    inputs.exports().writePicks(folder, functions, result.gathers().gathers().source().file());
    WellLogTables.write(inputs, result.field(), depths, folder);
    CsvWriter.write(
        folder.resolve(UNPICKED),
        sites.volume()
            ? List.of("inline", "crossline", "fold", "reason")
            : List.of("cdp", "fold", "reason"),
        unpicked);
    inputs
        .survey()
        .land()
        .ifPresent(land -> writeStatics(folder, land.stations(), result, inputs.exports()));
    if (!inputs.wells().isEmpty()) {
      CsvWriter.write(
          folder.resolve(BLIND),
          List.of(
              "well",
              "horizon",
              "time_ms",
              "depth_m",
              "mean",
              "std",
              "p10",
              "p90",
              "other_wells_alone"),
          result.blind().stream()
              .map(
                  each ->
                      row(
                          List.of(inputs.wells().get(each.well()).name(), each.level().name()),
                          1000 * each.level().time(),
                          each.level().depth(),
                          each.mean(),
                          each.deviation(),
                          each.low(),
                          each.high(),
                          each.plain()))
              .toList());
    }
    HorizonTables.write(inputs.horizons(), result.horizons(), folder);
  }

  private static List<Cell> row(List<String> words, double... values) {
    return Stream.concat(
            words.stream().map(Cell::of),
            Arrays.stream(values).mapToObj(value -> Cell.of(Math.rint(100 * value) / 100)))
        .toList();
  }

  private static void writeStatics(
      Location folder, Stations stations, DepthResult result, Exports exports) {
    CleanGathers.StationEdits edits = result.gathers().stations().orElseThrow();
    double[] deviations = result.staticsDeviations().orElseThrow();
    exports.writeStatics(folder, stations, edits.statics());
    CsvWriter.write(
        folder.resolve(STATICS),
        List.of("kind", "x", "y", "static_ms", "std_ms", "reversed", "station"),
        () ->
            IntStream.range(0, stations.count())
                .mapToObj(
                    k ->
                        row(
                            List.of(k < stations.shots() ? "shot" : "receiver"),
                            stations.places().x()[k],
                            stations.places().y()[k],
                            1000 * edits.statics()[k],
                            1000 * deviations[k],
                            edits.reversed()[k] ? 1 : 0,
                            stations.labels()[k]))
                .iterator());
  }

  /** The depths reach the last time at the deepest of some CMPs. */
  private static Axis depths(DepthInputs inputs, DepthResult result) {
    Sites sites = inputs.survey().sites();
    Sites some = sites.only(Sites.spread(TRIAL_CMPS, sites.count()));
    double deepest =
        IntStream.range(0, some.count())
            .mapToObj(result.field().at(some))
            .mapToDouble(column -> Moments.of(column.depths(inputs.time().last() - 1e-6)).mean())
            .max()
            .orElseThrow();
    return new Axis(0, inputs.depthStep(), (int) (deepest / inputs.depthStep()) + 2);
  }

  private static Axis axis(Fields fields, File file) {
    return switch (file.kind) {
      case MEAN_IN_DEPTH, RMS_IN_DEPTH ->
          new Axis(0, fields.depths.step() / 1000, fields.depths.count());
      case STACK -> fields.gathers.window();
      default -> fields.time;
    };
  }

  private static SegyExport.Output output(Fields fields, File file) {
    return new SegyExport.Output(
        fields.folder.resolve(file.name()),
        List.of("Seisemble: " + file.kind.meaning),
        axis(fields, file),
        fields.gathers.source().file().feet(),
        fields.gathers.cmps());
  }

  private static void write(Fields fields, File file, int from, int to, OutputStream out)
      throws IOException {
    Gathers gathers = fields.gathers;
    Axis axis = axis(fields, file);
    Domain domain =
        file.kind == Kind.MEAN_IN_DEPTH || file.kind == Kind.RMS_IN_DEPTH
            ? Domain.DEPTH
            : Domain.TIME;
    IntFunction<DepthColumn> columns =
        fields.field.at(new Sites(gathers.inlines(), gathers.cdps()));
    IntFunction<float[]> stacks = fields.stacks.reader();
    boolean placed = gathers.midpoints().vary(c -> true) || !fields.geometry.hasCoordinates();
    double unit = gathers.source().file().feet() ? 0.3048 : 1;
    for (int c = from; c < to; c++) {
      Geometry.Point point = fields.geometry.point(gathers.inlines()[c], gathers.cdps()[c]);
      TraceHeader header =
          placed
              ? gathers.stackedHeader(c)
              : gathers
                  .stackedHeader(c)
                  .withCoordinate(HeaderField.CDPX, Math.rint(100 * point.x() / unit) / 100)
                  .withCoordinate(HeaderField.CDPY, Math.rint(100 * point.y() / unit) / 100);
      SegyWriter.writeTrace(
          out,
          domain.header(header),
          axis,
          file.kind == Kind.STACK ? stacks.apply(c) : trace(fields, file, columns.apply(c)));
    }
  }

  private static float[] trace(Fields fields, File file, DepthColumn all) {
    ColumnTraces column =
        new ColumnTraces(
            file.member < 0
                ? all
                : new DepthColumn(all.bases(), new float[][] {all.velocities()[file.member]}));
    Axis time = fields.time;
    return switch (file.kind) {
      case STD -> column.interval(Statistic.DEVIATION, time);
      case P10 -> column.interval(Statistic.P10, time);
      case P50 -> column.interval(Statistic.P50, time);
      case P90 -> column.interval(Statistic.P90, time);
      case RMS -> column.rms(time);
      case DEPTH -> column.depth(Statistic.MEAN, time);
      case DEPTH_STD -> column.depth(Statistic.DEVIATION, time);
      case MEAN_IN_DEPTH ->
          column.inDepth(column.interval(Statistic.MEAN, time), time, fields.depths);
      case RMS_IN_DEPTH -> column.inDepth(column.rms(time), time, fields.depths);
      default -> column.interval(Statistic.MEAN, time);
    };
  }
}
