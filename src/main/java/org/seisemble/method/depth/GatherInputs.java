package org.seisemble.method.depth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.engine.depth.PickSettings;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.Seabed;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.prestack.GatherCleaner;
import org.seisemble.engine.prestack.RecordSample;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.text.Plausible;
import org.seisemble.job.Job;
import org.seisemble.method.statics.StaticsKeys;
import org.seisemble.method.velan.VelanInputs;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.CleanGathers;
import org.seisemble.survey.gather.ElevationStatics;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Headers;
import org.seisemble.survey.gather.MoveoutCheck;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.gather.SortedStations;
import org.seisemble.survey.gather.Stations;
import org.seisemble.survey.picks.Sites;

/**
 * A depth job's gathers, and what a sample of them shows.
 *
 * @param seabed its usual time; NaN where there is none
 * @param land present where statics are to be found
 */
public record GatherInputs(
    CleanGathers gathers,
    Geometry geometry,
    NodeLattice lattice,
    PickSettings picking,
    double seabed,
    Optional<Land> land) {
  private static final int SAMPLED = 7;

  /** The offsets of a survey with more traces are judged from some of its CMPs. */
  private static final int MOST_OFFSETS = 1 << 18;

  private static final int OFFSET_CMPS = 200;

  private static final double SCAN_STEP = 0.015;

  /** Land traces are gained over this many main periods. */
  private static final int AGC_PERIODS = 15;

  /** Moveout resolves nothing narrower than about this share of the longest offset. */
  private static final double NODE_SPACING = 1.0 / 3;

  /** The stations of a land survey, and the largest residual static to look for. */
  public record Land(Stations stations, SortedStations sorted, double mostShift) {}

  /** Reads the headers and a few gathers, or throws the input error. */
  static GatherInputs read(Job job, Notes notes) {
    Axis logs = VelanInputs.logs(job, SCAN_STEP);
    SegyFile file = SegyKeys.open(job, VelanKeys.GATHERS);

    Headers headers =
        Headers.read(
            job,
            file,
            Stream.concat(ElevationStatics.HEADERS.stream(), Stations.extras(job).stream())
                .toList());
    Gathers gathers = Gathers.of(job, headers, true, notes);
    if (gathers.farthest() == 0 || gathers.mostFold() < FineGather.FEWEST) {
      throw headers.lacking(
          gathers.mostFold() < FineGather.FEWEST
              ? "no CMP has " + FineGather.FEWEST + " traces"
              : "every trace's offset is 0",
          "Give pre-stack traces, and set segy.offset and segy.position, or gather more with bins.size");
    }
    Conditioner.Settings conditioning = PrestackKeys.conditioning(job, gathers.source().time());
    int[] sampled = gathers.fullest(SAMPLED);
    RecordSample sample = sample(gathers, conditioning, sampled);
    double period = sample.period();
    MoveoutCheck.warn(headers, gathers, period, notes);
    BiFunction<Double, ElevationStatics, CleanGathers> cleaned =
        (agc, elevations) ->
            new CleanGathers(
                gathers,
                conditioning,
                new GatherCleaner.Settings(
                    period,
                    job.get(DepthKeys.EDIT),
                    job.get(DepthKeys.BURSTS),
                    agc > 0 ? 0 : sample.timePower(),
                    agc),
                elevations,
                Optional.empty());
    Optional<DepthKeys.Setting> stated = job.find(DepthKeys.SETTING);
    double seabed =
        stated.equals(Optional.of(DepthKeys.Setting.LAND))
            ? Double.NaN
            : seabed(cleaned.apply(0.0, ElevationStatics.NONE), sampled);
    boolean water = !Double.isNaN(seabed);
    boolean marine = water || stated.equals(Optional.of(DepthKeys.Setting.MARINE));
    notes.say(
        Wording.format(
            "The reflections' main frequency is %.0f Hz. %s",
            1 / period,
            water
                ? "There is a seabed at about "
                    + Wording.time(Math.rint(1000 * seabed) / 1000)
                    + ", so the survey is marine."
                : marine
                    ? "No seabed was found, so its multiples stay."
                    : "No seabed was found, so the survey is taken to be on land; depth.setting overrides that."));
    Geometry geometry = Geometry.of(gathers, notes);
    NodeLattice lattice = lattice(gathers, geometry, notes);
    return new GatherInputs(
        cleaned.apply(
            water ? 0 : AGC_PERIODS * period,
            marine || !job.get(DepthKeys.ELEVATIONS)
                ? ElevationStatics.NONE
                : ElevationStatics.read(job, headers, gathers, notes)),
        geometry,
        lattice,
        new PickSettings(
            period,
            job.get(PrestackKeys.STRETCH),
            logs,
            water,
            water && job.get(DepthKeys.MULTIPLES),
            job.get(DepthKeys.REVERSALS),
            job.get(DepthKeys.ANISOTROPY) == DepthKeys.Anisotropy.VTI),
        seabed,
        marine || !job.get(DepthKeys.STATICS)
            ? Optional.empty()
            : land(job, headers, gathers, notes));
  }

  private static RecordSample sample(
      Gathers gathers, Conditioner.Settings conditioning, int[] cmps) {
    Conditioner conditioner = new Conditioner(conditioning, gathers.source().time());
    try (TraceReader reader = gathers.source().file().reader()) {
      List<float[][]> read =
          Arrays.stream(cmps)
              .mapToObj(
                  c ->
                      Arrays.stream(gathers.read(reader, c))
                          .map(conditioner::apply)
                          .toArray(float[][]::new))
              .toList();
      if (read.stream().flatMap(Arrays::stream).allMatch(trace -> Traces.energy(trace) == 0)) {
        throw new InputException(
            gathers.source().file().location().name(),
            "the traces of "
                + Wording.count(cmps.length, "CMP")
                + " from all over the survey are dead or zero",
            "Choose a window that has data");
      }
      return new RecordSample(read, gathers.source().time());
    }
  }

  /** Returns the median time of the seabed where most of some CMPs have one, and else NaN. */
  private static double seabed(CleanGathers gathers, int[] cmps) {
    try (var reader = gathers.new Reader()) {
      double[] times =
          Arrays.stream(cmps)
              .mapToDouble(
                  c -> Seabed.find(reader.fine(c, reader.read(c)), gathers.cleaning().period()))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      return 2 * times.length > cmps.length ? times[times.length / 2] : Double.NaN;
    }
  }

  private static NodeLattice lattice(Gathers gathers, Geometry geometry, Notes notes) {
    int[] cmps =
        Sites.spread(gathers.size() > MOST_OFFSETS ? OFFSET_CMPS : gathers.cmps(), gathers.cmps());
    double[] offsets =
        Arrays.stream(cmps)
            .mapToObj(c -> Traces.widen(gathers.offsets(c)))
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .toArray();
    double longest = Math.max(1, offsets[(int) (0.995 * (offsets.length - 1))]);
    // In a regular spread, CMPs lie half a channel apart.
    double[] distinct = Arrays.stream(offsets).map(Math::rint).distinct().toArray();
    double guess =
        distinct.length < 2
            ? 1
            : Plausible.typical(
                    IntStream.range(1, distinct.length)
                        .mapToDouble(k -> distinct[k] - distinct[k - 1])
                        .toArray())
                / 2;
    if (!geometry.hasCoordinates() && gathers.cmps() > 1) {
      notes.warn(
          Wording.format(
              "The headers have no coordinates, so CMPs are taken to be %s m apart. That sets how far velocities are smoothed.",
              Wording.digits(guess, 2)));
    }
    return NodeLattice.over(
        gathers.inlines(),
        gathers.cdps(),
        geometry.hasCoordinates() ? geometry.metresAnInline() : guess,
        geometry.hasCoordinates() ? geometry.metresAPosition() : guess,
        NODE_SPACING * longest);
  }

  private static Optional<Land> land(Job job, Headers headers, Gathers gathers, Notes notes) {
    if (gathers.cmps() < 2 || (!headers.located() && Stations.extras(job).size() < 2)) {
      notes.warn(
          "Residual statics need several CMPs, and the shots' and receivers' coordinates. None are found, and the bands leave them out.");
      return Optional.empty();
    }
    Stations stations = Stations.of(job, headers, ElevationStatics.HEADERS.size(), notes);
    if (stations.count() >= headers.facts().used() / 2) {
      notes.warn(
          "Shots and receivers are hardly ever in the same place twice, so no residual statics are found. At sea, set depth.setting = marine; on land, segy.shot and segy.receiver.");
      return Optional.empty();
    }
    return Optional.of(
        new Land(
            stations, stations.spread(gathers, headers, notes), job.get(StaticsKeys.MAX_SHIFT)));
  }

  public Sites sites() {
    return new Sites(gathers.gathers().inlines(), gathers.gathers().cdps());
  }
}
