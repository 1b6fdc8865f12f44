package org.seisemble.method.velan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.text.Plausible;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Headers;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.picks.Sites;

/**
 * What the tasks of a velocity analysis share.
 *
 * @param analysed the CMPs to scan
 * @param supergather how many CMPs along the line, and across it, make up a scanned gather
 * @param period the traces' main period, in seconds
 * @param guide empty for none
 */
record VelanPlan(
    Gathers gathers,
    Conditioner.Settings conditioning,
    double stretch,
    int[] analysed,
    int supergather,
    double period,
    Axis logs,
    Picker picker,
    List<VelocityFunction> guide) {
  private static final int SAMPLED_CMPS = 10;

  /** The most samples in a scanned gather, which then takes about 1 GB. */
  private static final double LARGEST = 5e7;

  static VelanPlan read(Job job, Notes notes) {
    double min = job.get(VelanKeys.MIN);
    double max = job.get(VelanKeys.MAX);
    if (!Plausible.VELOCITY.holds(min) || !Plausible.VELOCITY.holds(max) || max < 1.05 * min) {
      throw job.fault(
          job.has(VelanKeys.MIN) ? VelanKeys.MIN : VelanKeys.MAX,
          Wording.format(
              "a scan from %s to %s m/s is empty, or beyond any rock",
              Wording.digits(min, 5), Wording.digits(max, 5)),
          "Give velan.velocity { min, max } in m/s, such as 1400 and 5000");
    }
    Headers headers = Headers.read(job, SegyKeys.open(job, VelanKeys.GATHERS), List.of());
    Gathers gathers = Gathers.of(job, headers, notes);
    int supergather = job.get(VelanKeys.SUPERGATHER);
    if (Traces.energy(gathers.offsets()) == 0 || gathers.mostFold() * supergather == 1) {
      throw headers.lacking(
          gathers.mostFold() == 1 ? "no CMP has two traces" : "every trace's offset is 0",
          "Give pre-stack traces, and set segy.offset and segy.position");
    }
    Sites sites = new Sites(gathers.inlines(), gathers.cdps());
    Axis time = gathers.source().time();
    if ((double) gathers.mostFold()
            * supergather
            * (sites.volume() ? supergather : 1)
            * time.count()
        > LARGEST) {
      throw job.fault(
          VelanKeys.SUPERGATHER,
          "a gather would have over 50 million samples",
          "Give a smaller one, or check that segy.position tells the CMPs apart");
    }
    Conditioner.Settings conditioning = PrestackKeys.conditioning(job, time);
    double period = period(gathers, conditioning);
    int[] analysed = sites.every(job.get(VelanKeys.EVERY));
    notes.say(
        Wording.format(
            "Scanning %s from %.0f to %.0f m/s. The traces' main frequency is %.0f Hz.",
            Wording.count(analysed.length, "CMP"), min, max, 1 / period));
    return new VelanPlan(
        gathers,
        conditioning,
        job.get(PrestackKeys.STRETCH),
        analysed,
        supergather,
        period,
        Panel.logs(min, max, job.get(VelanKeys.STEP)),
        new Picker(job.get(VelanKeys.SPACING), job.get(VelanKeys.CORRIDOR)),
        job.find(VelanKeys.GUIDE).map(file -> PickInput.read(job, file, notes)).orElse(List.of()));
  }

  private static double period(Gathers gathers, Conditioner.Settings conditioning) {
    Axis time = gathers.source().time();
    Conditioner conditioner = new Conditioner(conditioning, time);
    int first = (int) Math.round(time.indexOf(gathers.window().first()));
    try (TraceReader reader = gathers.source().file().reader()) {
      int count = Math.min(SAMPLED_CMPS, gathers.cmps());
      float[][] traces =
          IntStream.range(0, count)
              .boxed()
              .flatMap(
                  n ->
                      Arrays.stream(
                              gathers.read(reader, (int) ((n + 0.5) * gathers.cmps() / count)))
                          .limit(100))
              .map(
                  trace ->
                      Arrays.copyOfRange(
                          conditioner.apply(trace), first, first + gathers.window().count()))
              .filter(trace -> Traces.energy(trace) > 0)
              .toArray(float[][]::new);
      if (traces.length == 0) {
        throw new InputException(
            gathers.source().file().location().name(),
            "the traces are dead or zero from " + Wording.span(gathers.window()),
            "Choose a window that has data");
      }
      return Traces.period(traces) * time.step();
    }
  }

  Sites sites() {
    return new Sites(gathers.inlines(), gathers.cdps());
  }

  Axis time() {
    return gathers.source().time();
  }
}
