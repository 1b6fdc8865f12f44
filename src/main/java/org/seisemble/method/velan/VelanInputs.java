package org.seisemble.method.velan;

import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.io.Location;
import org.seisemble.io.text.Plausible;
import org.seisemble.job.Job;
import org.seisemble.survey.Exports;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.GatherScanner;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Headers;
import org.seisemble.survey.gather.MoveoutCheck;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.picks.Sites;

/** The gathers of a velocity analysis, how to scan them, and at which CMPs. */
public record VelanInputs(GatherScanner.Settings scan, int[] analysed, Exports exports) {
  /** The most samples in a scanned gather, which then takes 1 GB, or about 5 when traced. */
  private static final double LARGEST = 5e7;

  public VelanInputs {
    if (analysed.length == 0) {
      throw new IllegalArgumentException("give at least one CMP to scan");
    }
  }

  /** Returns the logarithms of the velocities that a job scans, or throws the input error. */
  public static Axis logs(Job job, double step) {
    double min = job.get(VelanKeys.MIN);
    double max = job.get(VelanKeys.MAX);
    if (!Plausible.VELOCITY.holds(min) || !Plausible.VELOCITY.holds(max) || max < 1.05 * min) {
      String range = Wording.digits(min, 5) + " to " + Wording.digits(max, 5);
      throw job.fault(
          job.has(VelanKeys.MIN) ? VelanKeys.MIN : VelanKeys.MAX,
          "a scan from " + range + " m/s is empty, or beyond any rock",
          "Give velan.velocity { min, max } in m/s, such as 1400 and 5000");
    }
    return Panel.logs(min, max, step);
  }

  /** Reads the gathers' headers, or throws the input error. */
  public static VelanInputs read(Job job, Notes notes) {
    Axis logs = logs(job, job.get(VelanKeys.STEP));
    Headers headers = Headers.read(job, SegyKeys.open(job, VelanKeys.GATHERS), List.of());
    Gathers gathers = Gathers.of(job, headers, notes);
    int width = job.get(VelanKeys.SUPERGATHER);
    if (gathers.farthest() == 0 || gathers.mostFold() * width == 1) {
      throw headers.lacking(
          gathers.mostFold() == 1 ? "no CMP has two traces" : "every trace's offset is 0",
          "Give pre-stack traces, and set segy.offset and segy.position");
    }
    Sites sites = new Sites(gathers.inlines(), gathers.cdps());
    Axis time = gathers.source().time();
    if (1.0 * gathers.mostFold() * width * (sites.volume() ? width : 1) * time.count() > LARGEST) {
      throw job.fault(
          VelanKeys.SUPERGATHER,
          "a gather would have over 50 million samples",
          "Give a smaller one, or check that segy.position tells the CMPs apart");
    }
    Conditioner.Settings conditioning = PrestackKeys.conditioning(job, time);
    double period = GatherScanner.period(gathers, conditioning);
    MoveoutCheck.warn(headers, gathers, period, notes);
    int[] analysed = sites.every(job.get(VelanKeys.EVERY));
    notes.say(
        Wording.format(
            "Scanning %s from %.0f to %.0f m/s. The traces' main frequency is %.0f Hz.",
            Wording.count(analysed.length, "CMP"),
            job.get(VelanKeys.MIN),
            job.get(VelanKeys.MAX),
            1 / period));

    Picker picker = new Picker(job.get(VelanKeys.SPACING), job.get(VelanKeys.CORRIDOR));
    var guide = job.find(VelanKeys.GUIDE).map(file -> PickInput.read(job, file, gathers, notes));
    double stretch = job.get(PrestackKeys.STRETCH);
    var scan =
        new GatherScanner.Settings(
            gathers,
            conditioning,
            stretch,
            width,
            period,
            logs,
            picker,
            guide.orElse(List.of()),
            job.get(VelanKeys.MOVEOUT) == VelanKeys.Curve.TRACED);
    return new VelanInputs(scan, analysed, Exports.read(job, sites.volume()));
  }

  public Gathers gathers() {
    return scan.gathers();
  }

  /** Returns the gathers' file. */
  public Location file() {
    return gathers().source().file().location();
  }

  public Sites sites() {
    return new Sites(gathers().inlines(), gathers().cdps());
  }
}
