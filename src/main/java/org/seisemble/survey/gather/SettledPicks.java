package org.seisemble.survey.gather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.moveout.EtaPool;
import org.seisemble.engine.moveout.FittedMoveout;
import org.seisemble.engine.moveout.PackedReflections;
import org.seisemble.engine.velan.scan.PackedEvents;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.survey.picks.Sites;

/**
 * The final picks of one scanned CMP, rounded as a picks file has them.
 *
 * @param etas the effective eta of each event
 */
public record SettledPicks(List<Picker.Event> events, double[] etas) {
  /** What one CMP's scan found, as it is stored. */
  public record Found(PackedEvents events, PackedReflections fits) {
    public static Found of(GatherScanner.Scan scan) {
      return new Found(PackedEvents.of(scan.events()), PackedReflections.of(scan.reflections()));
    }
  }

  /** Takes what the scans of some CMPs found, in order of place, and each one's inline. */
  public static List<SettledPicks> of(
      GatherScanner.Settings scan, List<Found> cmps, int[] inlines) {
    List<List<Picker.Event>> events = cmps.stream().map(cmp -> cmp.events.events()).toList();
    if (!scan.traced()) {
      return events.stream().map(own -> new SettledPicks(own, new double[own.size()])).toList();
    }
    EtaPool pool = new EtaPool(cmps.stream().map(cmp -> cmp.fits.reflections()).toList(), inlines);
    return IntStream.range(0, events.size())
        .mapToObj(n -> settled(events.get(n), k -> pool.settled(n, k), scan))
        .toList();
  }

  /** Moves events to their fits. Of two that come too close, the one of more weight stays. */
  private static SettledPicks settled(
      List<Picker.Event> events, IntFunction<FittedMoveout> fits, GatherScanner.Settings scan) {
    record Moved(Picker.Event event, double eta) {}
    double apart = Math.max(scan.picker().spacing(), scan.period() / 2) - scan.period() / 4;
    double min = StrictMath.exp(scan.logs().first());
    double max = StrictMath.exp(scan.logs().last());
    List<Moved> kept = new ArrayList<>();
    for (int k :
        IntStream.range(0, events.size())
            .boxed()
            .sorted(Comparator.comparingDouble(n -> -events.get(n).weight()))
            .toList()) {
      Picker.Event old = events.get(k);
      FittedMoveout fit = fits.apply(k);
      double time = Math.rint(1e4 * fit.time()) / 1e4;
      double velocity = Math.max(min, Math.min(max, fit.velocity()));
      if (kept.stream().allMatch(other -> Math.abs(other.event.time() - time) >= apart)) {
        var event =
            new Picker.Event(
                time,
                Math.rint(10 * velocity) / 10,
                old.weight(),
                old.semblance(),
                old.fold(),
                old.clear(),
                old.edge() || fit.velocity() < min || fit.velocity() > max);
        kept.add(new Moved(event, Math.rint(1e3 * fit.eta()) / 1e3 + 0.0));
      }
    }
    kept.sort(Comparator.comparingDouble(moved -> moved.event.time()));
    return new SettledPicks(
        kept.stream().map(Moved::event).toList(), kept.stream().mapToDouble(Moved::eta).toArray());
  }

  public VelocityFunction function(int inline, int cdp) {
    return new VelocityFunction(
        inline,
        cdp,
        events.stream().mapToDouble(Picker.Event::time).toArray(),
        events.stream().mapToDouble(Picker.Event::velocity).toArray(),
        events.stream().mapToDouble(Picker.Event::weight).toArray(),
        etas);
  }

  /** Returns the rows of picks.csv: the velocity, the weight and, if asked for, eta. */
  public List<Sites.Row> rows(int site, boolean eta) {
    List<Sites.Row> rows = new ArrayList<>();
    for (int k = 0; k < etas.length; k++) {
      Picker.Event event = events.get(k);
      double[] values = {event.velocity(), event.weight(), etas[k]};
      rows.add(new Sites.Row(site, event.time(), Arrays.copyOf(values, eta ? 3 : 2)));
    }
    return rows;
  }
}
