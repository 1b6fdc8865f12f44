package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.Traveltimes;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.prestack.GatherCleaner;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * Gathers as they are picked: moved to the datum, without their statics and reversals, and cleaned.
 *
 * @param conditioning the job's own filter and gain, which come before the cleaning
 */
public record CleanGathers(
    Gathers gathers,
    Conditioner.Settings conditioning,
    GatherCleaner.Settings cleaning,
    ElevationStatics elevations,
    Optional<StationEdits> stations) {
  /** Each station's residual static, and whether its traces are turned over. */
  public record StationEdits(SortedStations sorted, double[] statics, boolean[] reversed) {}

  public CleanGathers with(StationEdits edits) {
    return new CleanGathers(gathers, conditioning, cleaning, elevations, Optional.of(edits));
  }

  public float[] offsets(int cmp) {
    return gathers.offsets(cmp);
  }

  /** Returns the rock between the datum and a CMP's stations, which rays cross at an angle. */
  public Traveltimes.Slab slab(int cmp) {
    double delay = Moments.of(elevations.delays(cmp, gathers.fold(cmp))).mean();
    return new Traveltimes.Slab(delay, elevations.velocity(), delay);
  }

  /** Reads gathers on one thread. */
  public final class Reader implements AutoCloseable {
    private final Axis time = gathers.source().time();
    private final TraceReader reader = gathers.source().file().reader();
    private final Conditioner conditioner = new Conditioner(conditioning, time);
    private final GatherCleaner cleaner = new GatherCleaner(cleaning, time);

    public GatherCleaner.Cleaned read(int cmp) {
      float[][] traces = gathers.read(reader, cmp);
      float[] delays = elevations.delays(cmp, traces.length);
      Optional<Spread> spread = stations.map(edits -> edits.sorted.of(cmp));
      for (int x = 0; x < traces.length; x++) {
        double delay = delays[x];
        if (stations.isPresent()) {
          StationEdits edits = stations.get();
          int shot = spread.orElseThrow().shot()[x];
          int receiver = spread.orElseThrow().receiver()[x];
          delay += edits.statics[shot] + edits.statics[receiver];
          traces[x] =
              Traces.times(traces[x], edits.reversed[shot] == edits.reversed[receiver] ? 1 : -1);
        }
        traces[x] =
            conditioner.apply(
                delay == 0 ? traces[x] : Sinc.window(traces[x], delay / time.step(), time.count()));
      }
      return cleaner.clean(traces);
    }

    /** Returns a cleaned gather's live traces, cut to the job's window. */
    public FineGather fine(int cmp, GatherCleaner.Cleaned cleaned) {
      int first = (int) Math.round(time.indexOf(gathers.window().first()));
      return FineGather.of(
          Arrays.stream(cleaned.traces())
              .map(trace -> Arrays.copyOfRange(trace, first, first + gathers.window().count()))
              .toArray(float[][]::new),
          offsets(cmp),
          gathers.window());
    }

    @Override
    public void close() {
      reader.close();
    }
  }
}
