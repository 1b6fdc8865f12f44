package org.seisemble.method.velan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.engine.velan.scan.Picker.Event;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.spark.Cost;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.SegyExport;
import org.seisemble.survey.gather.GatherScanner;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.PickedGathers;
import org.seisemble.survey.gather.SettledPicks;
import org.seisemble.survey.picks.CmpGrid;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.TraceWindow;

/** The stages of a velocity analysis: the scans, then the stack. */
public final class VelanStages {
  private static final String PICKS = "picks.csv";
  private static final String INTERFACES = "interfaces.csv";
  private static final String STACK = "stack.sgy";
  private static final double SECONDS_A_SAMPLE = 5e-10;

  /** What layers, multiples and fits add to a scan, as so many more velocities to try. */
  private static final int TRACING = 350;

  public static final List<Class<?>> RECORDS = List.of(VelanTasks.Stacks.class);

  private VelanStages() {}

  /** Returns the files that the stages leave in the result folder, whichever method runs them. */
  public static List<String> files(VelanInputs inputs) {
    return Stream.concat(
            Stream.of(PICKS, INTERFACES, STACK), inputs.exports().names(List.of()).stream())
        .toList();
  }

  public static Cost cost(VelanInputs inputs) {
    Gathers gathers = inputs.gathers();
    int width = inputs.scan().supergather();
    int velocities = inputs.scan().logs().count();
    double traces = gathers.size();
    double fold = traces / gathers.cmps() * width * (inputs.sites().volume() ? width : 1);
    double samples = inputs.analysed().length * (fold + 20) * gathers.window().count();
    double traceBytes = 4.0 * gathers.source().time().count();
    boolean traced = inputs.scan().traced();
    return new Cost(
        gathers.cmps() / VelanTasks.RUN + 1,
        SECONDS_A_SAMPLE * samples * (velocities + (traced ? TRACING : 0))
            + 5e-9 * traceBytes * traces,
        (long) (traceBytes * ((traced ? 32 : 8) * fold + velocities + VelanTasks.RUN)),
        (long) (2 * traceBytes * gathers.cmps()));
  }

  /** Picks and stacks. A CMP with no clear event takes its neighbours' velocities. */
  public static VelanResult run(VelanInputs inputs, RunResources resources) {
    MemberRunner runner = resources.runner();
    List<PieceId> scans = VelanTasks.pieces("scan", inputs.analysed().length);
    List<VelanTasks.Scans> runs =
        runner.runAll("Scanning", inputs, scans, VelanTasks.Scans.class, VelanTasks::scan);
    Sites cmps = inputs.sites();
    Sites scanned = cmps.only(inputs.analysed());
    List<SettledPicks> found =
        SettledPicks.of(
            inputs.scan(),
            runs.stream().flatMap(run -> run.cmps().stream()).toList(),
            scanned.inlines());
    List<List<Event>> events = found.stream().map(SettledPicks::events).toList();
    boolean traced = inputs.scan().traced();
    int[] picked = Picker.usable(events);
    if (picked.length == 0) {
      throw new InputException(
          inputs.file().name(),
          "no scanned CMP has two live traces that agree inside the stretch mute",
          "Check the offsets and their unit, or raise velan.supergather or traces.max-stretch");
    }

    List<VelocityFunction> picks = new ArrayList<>();
    List<Sites.Row> rows = new ArrayList<>();
    List<Sites.Row> sharp = new ArrayList<>();
    for (int n : picked) {
      picks.add(found.get(n).function(scanned.inlines()[n], scanned.cdps()[n]));
      rows.addAll(found.get(n).rows(n, traced));
      events.get(n).stream()
          .filter(Event::sharp)
          .forEach(e -> sharp.add(new Sites.Row(n, e.time(), e.music())));
    }
    String[] columns = {"velocity", "weight", "eta"};
    scanned.write(resources.folder().resolve(PICKS), rows, Arrays.copyOf(columns, traced ? 3 : 2));
    scanned.write(resources.folder().resolve(INTERFACES), sharp, "music");
    inputs.exports().writePicks(resources.folder(), picks, inputs.gathers().source().file());
    Location file = resources.folder().resolve(STACK);
    var shared = new VelanTasks.Stacks(inputs, picks, resources.store());
    List<PieceId> stacks = VelanTasks.pieces("stack", cmps.count());
    runner.runAll("Stacking", shared, stacks, Piece.NoFigures.class, VelanTasks::stack);
    SegyExport.write(
        resources.cluster(),
        resources.store(),
        shared,
        List.of("stack"),
        kind -> VelanTasks.output(inputs.gathers(), file),
        VelanTasks::write);

    var traces =
        new TraceWindow(
            SegyFile.open(FileSet.of(List.of(file)), ReadOptions.DEFAULT),
            inputs.gathers().source().time());
    CmpGrid stack = new CmpGrid(cmps, List.of(traces), IntStream.range(0, cmps.count()).toArray());
    int middle = inputs.analysed()[picked[picked.length / 2]];
    Sites at = scanned.only(sharp.stream().mapToInt(Sites.Row::site).toArray());
    double[] times = sharp.stream().mapToDouble(Sites.Row::time).toArray();
    return new VelanResult(
        new PickedGathers(inputs.scan(), picks, stack, middle),
        new Horizon("", at.inlines(), at.cdps(), times),
        quality(inputs, events, picked, middle));
  }

  private static VelanResult.Quality quality(
      VelanInputs inputs, List<List<Event>> events, int[] picked, int middle) {
    var kept = Arrays.stream(picked).mapToObj(events::get).flatMap(List::stream).toList();
    try (var scanner = new GatherScanner(inputs.scan())) {
      return new VelanResult.Quality(
          inputs.gathers().cmps(),
          events.size(),
          (int) events.stream().filter(own -> own.stream().noneMatch(Event::clear)).count(),
          kept.size(),
          (int) kept.stream().filter(Event::edge).count(),
          kept.stream().mapToInt(Event::fold).sorted().toArray()[kept.size() / 2],
          kept.stream().mapToDouble(Event::semblance).sorted().toArray()[kept.size() / 2],
          scanner.beyond(middle));
    }
  }
}
