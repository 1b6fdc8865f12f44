package org.seisemble.survey.gather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.prestack.Moveout;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.engine.statics.solve.TraceCut;
import org.seisemble.io.Location;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.numeric.Fourier;
import org.seisemble.survey.Notes;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.picks.RmsField;

/**
 * Gathers as they are stacked: corrected, filtered, gained and flattened, in that order.
 *
 * @param spread each trace's stations
 * @param cleaned where present, the traces are read through it
 * @param picks the velocities for moveout; empty where it has been removed
 */
public record FlatGathers(
    Gathers gathers,
    SortedStations spread,
    Conditioner.Settings conditioning,
    List<VelocityFunction> picks,
    double mostStretch,
    Optional<CleanGathers> cleaned) {
  /** A velocity function is short if it ends before this share of the time that others reach. */
  private static final double SHORT_FUNCTION = 0.7;

  /** Reads the job's filter, gain and picks. */
  public static FlatGathers read(Job job, Gathers gathers, SortedStations spread, Notes notes) {
    List<VelocityFunction> picks =
        job.find(PickInput.PICKS).map(file -> picks(job, file, gathers, notes)).orElse(List.of());
    double stretch = picks.isEmpty() ? 0 : job.get(PrestackKeys.STRETCH);
    return new FlatGathers(
        gathers,
        spread,
        PrestackKeys.conditioning(job, gathers.source().time()),
        picks,
        stretch,
        Optional.empty());
  }

  /** Returns cleaned gathers, to be flattened with some picks. */
  public static FlatGathers of(
      CleanGathers cleaned,
      SortedStations spread,
      List<VelocityFunction> picks,
      double mostStretch) {
    return new FlatGathers(
        cleaned.gathers(),
        spread,
        new Conditioner.Settings(new double[0], 0, 0),
        picks,
        mostStretch,
        Optional.of(cleaned));
  }

  private static List<VelocityFunction> picks(
      Job job, Location file, Gathers gathers, Notes notes) {
    List<VelocityFunction> all = PickInput.read(job, file, gathers, notes);
    if (gathers.farthest() == 0) {
      throw job.fault(
          PickInput.PICKS,
          "moveout needs offsets, and every trace's is 0",
          "Set segy.offset, or remove this key");
    }
    var cdps = Arrays.stream(gathers.cdps()).summaryStatistics();

    if (all.size() > 1
        && (all.get(0).cdp() > cdps.getMax() || all.get(all.size() - 1).cdp() < cdps.getMin())) {
      notes.warn(
          Wording.format(
              "No CDP of %s lies among the traces' %d to %d, so the nearest function serves them all.",
              file.fileName(), cdps.getMin(), cdps.getMax()));
    }
    double reach =
        Math.min(
            gathers.window().last(),
            all.stream().mapToDouble(VelocityFunction::end).max().orElseThrow());
    all.stream()
        .min(Comparator.comparingDouble(VelocityFunction::end))
        .filter(each -> each.end() < SHORT_FUNCTION * reach)
        .ifPresent(
            each ->
                notes.warn(
                    Wording.format(
                        "The picks at CDP %d of %s end at %s, where others reach %s. The last velocity is held below, and the statics take up the moveout that it leaves. Add deeper picks, or set window.end.",
                        each.cdp(),
                        file.fileName(),
                        Wording.time(each.end()),
                        Wording.time(reach))));
    return all;
  }

  /** Reads some CMPs one at a time, and returns what a function makes of each one's traces. */
  public <T> List<T> map(int[] cmps, Correction correction, Function<float[][], T> each) {
    Axis time = gathers.source().time();
    Conditioner conditioner = new Conditioner(conditioning, time);
    Fourier fourier = new Fourier(time.count());
    Optional<RmsField> velocities =
        picks.isEmpty() ? Optional.empty() : Optional.of(new RmsField(picks));
    List<T> results = new ArrayList<>();
    try (TraceReader reader = gathers.source().file().reader();
        CleanGathers.Reader cleaner = cleaned.map(own -> own.new Reader()).orElse(null)) {
      for (int cmp : cmps) {
        float[][] traces = cleaner == null ? gathers.read(reader, cmp) : cleaner.read(cmp).traces();
        int inline = gathers.inlines()[cmp];
        int cdp = gathers.cdps()[cmp];
        Optional<Moveout> moveout =
            velocities.map(
                field ->
                    new Moveout(
                        time,
                        field.linear(inline, cdp, time),
                        field.etas(inline, cdp, time),
                        mostStretch));
        Spread own = spread.of(cmp);
        float[] offsets = gathers.offsets(cmp);
        for (int n = 0; n < traces.length; n++) {
          float offset = offsets[n];
          float[] gained =
              conditioner.apply(
                  correction.apply(
                      traces[n], own.shot()[n], own.receiver()[n], time.step(), fourier));
          traces[n] = moveout.map(nmo -> nmo.remove(gained, offset)).orElse(gained);
        }
        results.add(each.apply(traces));
      }
    }
    return results;
  }

  /** Returns the traces of some CMPs, cut to a window. */
  public float[][] cut(int[] cmps, Correction correction, TraceCut cut) {
    return map(cmps, correction, cut::apply).stream()
        .flatMap(Arrays::stream)
        .toArray(float[][]::new);
  }
}
