package org.seisemble.survey.gather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.LayeredGather;
import org.seisemble.engine.moveout.EtaPool;
import org.seisemble.engine.moveout.EventFit;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.prestack.Moveout;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.engine.velan.scan.SemblanceScanner;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.picks.RmsField;
import org.seisemble.survey.picks.Sites;

/** Reads, scans and flattens CMP gathers, on one thread. */
public final class GatherScanner implements AutoCloseable {
  private static final int SAMPLED_CMPS = 10;

  /**
   * Which gathers to scan, and how.
   *
   * @param supergather how many CMPs along the line, and across it, make up a scanned gather
   * @param period the traces' main period, in seconds
   * @param logs the logarithms of the velocities to try
   * @param guide empty for none
   * @param traced whether to subtract multiples and fit eta, or else to pick plain hyperbolas
   */
  public record Settings(
      Gathers gathers,
      Conditioner.Settings conditioning,
      double stretch,
      int supergather,
      double period,
      Axis logs,
      Picker picker,
      List<VelocityFunction> guide,
      boolean traced) {}

  /** Conditioned traces, with their offsets. */
  public record Gather(float[][] traces, float[] offsets) {}

  /**
   * A velocity spectrum, and the hyperbolas picked on it.
   *
   * @param reflections each event's fit; empty unless the moveout is traced
   */
  public record Scan(
      Panel panel, List<Picker.Event> events, List<EtaPool.Reflection> reflections) {}

  private final Settings settings;
  private final Gathers gathers;
  private final Axis time;
  private final Conditioner conditioner;
  private final TraceReader reader;
  private final @Nullable RmsField guide;

  /** The first CMP of each inline, and last of all the number of CMPs. */
  private final int[] lines;

  public GatherScanner(Settings settings) {
    this.settings = settings;
    gathers = settings.gathers;
    time = gathers.source().time();
    conditioner = new Conditioner(settings.conditioning, time);
    guide = settings.guide.isEmpty() ? null : new RmsField(settings.guide);
    lines = gathers.sites().lineStarts();
    reader = gathers.source().file().reader();
  }

  /** Returns the main period of a sample of the traces in seconds, or throws the input error. */
  public static double period(Gathers gathers, Conditioner.Settings conditioning) {
    Axis time = gathers.source().time();
    Conditioner conditioner = new Conditioner(conditioning, time);
    int first = (int) Math.round(time.indexOf(gathers.window().first()));
    List<float[]> traces = new ArrayList<>();
    try (TraceReader reader = gathers.source().file().reader()) {
      for (int cmp : Sites.spread(SAMPLED_CMPS, gathers.cmps())) {
        Arrays.stream(gathers.read(reader, cmp))
            .limit(100)
            .map(conditioner::apply)
            .map(trace -> Arrays.copyOfRange(trace, first, first + gathers.window().count()))
            .filter(trace -> Traces.energy(trace) > 0)
            .forEach(traces::add);
      }
    }
    if (traces.isEmpty()) {
      throw new InputException(
          gathers.source().file().location().name(),
          "the traces are dead or zero from " + Wording.span(gathers.window()),
          "Choose a window that has data");
    }
    return Traces.period(traces.toArray(float[][]::new)) * time.step();
  }

  /** Returns the traces of some CMPs as one gather. */
  public Gather gather(int... cmps) {
    List<float[]> traces = new ArrayList<>();
    DoubleStream.Builder offsets = DoubleStream.builder();
    for (int cmp : cmps) {
      float[][] own = gathers.read(reader, cmp);
      float[] distances = gathers.offsets(cmp);
      for (int x = 0; x < own.length; x++) {
        traces.add(conditioner.apply(own[x]));
        offsets.add(distances[x]);
      }
    }
    return new Gather(traces.toArray(float[][]::new), Traces.narrow(offsets.build().toArray()));
  }

  Gather supergather(int cmp) {
    int found = Arrays.binarySearch(lines, cmp);
    IntStream.Builder cmps = IntStream.builder();
    for (int line : around(found < 0 ? -found - 2 : found, 0, lines.length - 1).toArray()) {
      int at =
          Arrays.binarySearch(gathers.cdps(), lines[line], lines[line + 1], gathers.cdps()[cmp]);
      around(at < 0 ? -at - 1 : at, lines[line], lines[line + 1]).forEach(cmps);
    }
    return gather(cmps.build().toArray());
  }

  private IntStream around(int centre, int from, int to) {
    int first = centre - (settings.supergather - 1) / 2;
    return IntStream.range(Math.max(from, first), Math.min(to, first + settings.supergather));
  }

  /** Returns the velocity of events beyond the scan that far outweigh those within it, or 0. */
  public double beyond(int cmp) {
    Axis logs = settings.logs;
    Gather gather = supergather(cmp);
    return Picker.beyond(
        logs, scan(cmp, gather, logs).events, scan(cmp, gather, Panel.widened(logs)).events);
  }

  /** Scans the supergather around a CMP. */
  public Scan scan(int cmp) {
    Gather gather = supergather(cmp);
    if (!settings.traced) {
      return scan(cmp, gather, settings.logs);
    }

    return LayeredGather.of(
            gather.traces,
            gather.offsets,
            time,
            gathers.window().last(),
            settings.period,
            settings.stretch,
            settings.logs)
        .map(layered -> traced(cmp, layered))
        .orElseGet(() -> unfitted(scan(cmp, gather, settings.logs)));
  }

  private Scan traced(int cmp, LayeredGather layered) {
    FineGather primaries = layered.primaries();
    Scan found = scan(cmp, new Gather(primaries.traces(), primaries.offsets()), settings.logs);
    EventFit fit = layered.fit(settings.period, settings.stretch);
    List<Picker.Event> events =
        found.events.stream()
            .filter(e -> guide != null || !e.clear() || layered.allows(e.time(), e.velocity()))
            .toList();
    List<EtaPool.Reflection> reflections = new ArrayList<>();
    for (Picker.Event event : events) {
      reflections.add(
          event.clear() && !event.edge()
              ? fit.fit(event.time(), event.velocity())
              : hyperbola(event));
    }
    return new Scan(found.panel, events, reflections);
  }

  private static Scan unfitted(Scan found) {
    return new Scan(
        found.panel, found.events, found.events.stream().map(GatherScanner::hyperbola).toList());
  }

  private static EtaPool.Reflection hyperbola(Picker.Event event) {
    return EtaPool.Reflection.hyperbola(event.time(), event.velocity());
  }

  private Scan scan(int cmp, Gather gather, Axis logs) {
    var scanner =
        new SemblanceScanner(
            gather.traces, gather.offsets, time, settings.period, settings.stretch);
    Panel panel = Panel.of(scanner, gathers.window(), logs);
    int inline = gathers.inlines()[cmp];
    float[] along =
        guide == null ? new float[0] : guide.linear(inline, gathers.cdps()[cmp], panel.times());
    return new Scan(panel, settings.picker.pick(scanner, panel, along), List.of());
  }

  /** Returns a gather after NMO with a CMP's velocities. */
  public float[][] flattened(Gather gather, RmsField field, int cmp) {
    float[] velocities = field.monotone(gathers.inlines()[cmp], gathers.cdps()[cmp], time);
    float[] etas = field.etas(gathers.inlines()[cmp], gathers.cdps()[cmp], time);
    Moveout moveout = new Moveout(time, velocities, etas, settings.stretch);
    float[][] flat = new float[gather.traces.length][];
    Arrays.setAll(flat, x -> moveout.remove(gather.traces[x], gather.offsets[x]));
    return flat;
  }

  @Override
  public void close() {
    reader.close();
  }
}
