package org.seisemble.method.velan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.prestack.Moveout;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.engine.velan.scan.Scanner;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.picks.RmsField;

/** Reads, scans and flattens gathers, on one thread. */
final class Analyst implements AutoCloseable {
  /** Conditioned traces, with their offsets. */
  record Gather(float[][] traces, float[] offsets) {}

  /** What a scan found. */
  record Scan(Panel panel, List<Picker.Event> events) {}

  private final VelanPlan plan;
  private final Gathers gathers;
  private final Conditioner conditioner;
  private final TraceReader reader;
  private final Optional<RmsField> guide;

  /** The first CMP of each inline, and last of all the number of CMPs. */
  private final int[] lines;

  Analyst(VelanPlan plan) {
    this.plan = plan;
    gathers = plan.gathers();
    conditioner = new Conditioner(plan.conditioning(), plan.time());
    guide = plan.guide().isEmpty() ? Optional.empty() : Optional.of(new RmsField(plan.guide()));
    lines =
        IntStream.rangeClosed(0, gathers.cmps())
            .filter(
                c ->
                    c == 0
                        || c == gathers.cmps()
                        || gathers.inlines()[c] != gathers.inlines()[c - 1])
            .toArray();
    reader = gathers.source().file().reader();
  }

  Gather gather(int... cmps) {
    return new Gather(
        Arrays.stream(cmps)
            .boxed()
            .flatMap(c -> Arrays.stream(gathers.read(reader, c)))
            .map(conditioner::apply)
            .toArray(float[][]::new),
        Traces.narrow(
            Arrays.stream(cmps)
                .flatMap(c -> IntStream.range(gathers.starts()[c], gathers.starts()[c + 1]))
                .mapToDouble(t -> gathers.offsets()[t])
                .toArray()));
  }

  Gather supergather(int cmp) {
    int found = Arrays.binarySearch(lines, cmp);
    return gather(
        around(found < 0 ? -found - 2 : found, 0, lines.length - 1)
            .flatMap(
                line -> {
                  int at =
                      Arrays.binarySearch(
                          gathers.cdps(), lines[line], lines[line + 1], gathers.cdps()[cmp]);
                  return around(at < 0 ? -at - 1 : at, lines[line], lines[line + 1]);
                })
            .toArray());
  }

  private IntStream around(int centre, int from, int to) {
    int first = centre - (plan.supergather() - 1) / 2;
    return IntStream.range(Math.max(from, first), Math.min(to, first + plan.supergather()));
  }

  /**
   * Returns the velocity of events beyond the scan that far outweigh those within it, or else 0.
   */
  double beyond(int cmp) {
    Axis logs = plan.logs();
    double min = StrictMath.exp(logs.first());
    double max = StrictMath.exp(logs.last());
    List<Picker.Event> outside =
        scan(cmp, Panel.logs(min / 1.5, 2 * max, logs.step())).events.stream()
            .filter(event -> event.clear() && (event.velocity() < min || event.velocity() > max))
            .toList();
    ToDoubleFunction<List<Picker.Event>> weight =
        events -> events.stream().mapToDouble(Picker.Event::weight).sum();
    return weight.applyAsDouble(outside) > 4 * weight.applyAsDouble(scan(cmp).events)
        ? outside.get(outside.size() / 2).velocity()
        : 0;
  }

  Scan scan(int cmp) {
    return scan(cmp, plan.logs());
  }

  private Scan scan(int cmp, Axis logs) {
    Gather gather = supergather(cmp);
    Scanner scanner =
        new Scanner(gather.traces, gather.offsets, plan.time(), plan.period(), plan.stretch());
    Panel panel = Panel.of(scanner, gathers.window(), logs);
    return new Scan(
        panel,
        plan.picker()
            .pick(
                scanner,
                panel,
                guide
                    .map(
                        field ->
                            field.linear(
                                gathers.inlines()[cmp], gathers.cdps()[cmp], panel.times()))
                    .orElse(new float[0])));
  }

  float[][] flattened(Gather gather, RmsField field, int cmp) {
    Moveout moveout =
        new Moveout(
            plan.time(),
            field.monotone(gathers.inlines()[cmp], gathers.cdps()[cmp], plan.time()),
            plan.stretch());
    return IntStream.range(0, gather.traces.length)
        .mapToObj(x -> moveout.remove(gather.traces[x], gather.offsets[x]))
        .toArray(float[][]::new);
  }

  @Override
  public void close() {
    reader.close();
  }
}
