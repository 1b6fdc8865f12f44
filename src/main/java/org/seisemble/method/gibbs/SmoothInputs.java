package org.seisemble.method.gibbs;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seisemble.engine.poststack.Calibration;
import org.seisemble.engine.poststack.Footprint;
import org.seisemble.engine.poststack.SmoothEvidence;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.TraceGrid;

/** What a job says of the smooth prior. */
final class SmoothInputs {
  /** The side of the blocks in which a volume is estimated, with their halos, in traces. */
  private static final int VOLUME_BLOCK = 64;

  private SmoothInputs() {}

  static GibbsInputs.Smooth read(
      Job job,
      Stack stack,
      Geometry geometry,
      TieInputs ties,
      GibbsInputs.Block block,
      Notes notes) {
    TraceGrid grid = TraceGrid.of(stack, geometry);
    int lines = stack.lines().size();
    int longest = stack.lines().stream().mapToInt(Line::size).max().orElseThrow();
    if (lines > 1 && !geometry.hasCoordinates()) {
      notes.say("With no coordinates, inlines are taken to be as far apart as crosslines.");
    }

    // A tolerance is taken for an error spread evenly over its range.
    double tolerance =
        job.get(GibbsKeys.WELL_TOLERANCE) / StrictMath.exp(block.prior().top()) / Math.sqrt(3);
    Calibration calibration = ties.calibration();
    return new GibbsInputs.Smooth(
        FrameInputs.read(job, stack, geometry, notes),
        grid,
        new SmoothEvidence.Settings(
            block.prior(),
            calibration.noise().total(),
            job.has(GibbsKeys.SNR),
            block.prior().texture().lateral(),
            job.has(GibbsKeys.CONTINUITY),
            job.has(GibbsKeys.TREND),
            ties.wells().fromDepth()
                ? StrictMath.hypot(job.get(GibbsKeys.LOG_ERROR), tolerance)
                : tolerance,
            new Footprint(
                Math.min(longest, lines > 1 ? VOLUME_BLOCK : block.panelTraces()),
                Math.min(lines, VOLUME_BLOCK),
                grid.aspect())),
        job.find(GibbsKeys.SCALE),
        Stream.of(GibbsKeys.LEVELS_MIN, GibbsKeys.LEVELS_MAX, GibbsKeys.LEVELS_COUNT)
            .anyMatch(job::has),
        block.panelTraces(),
        block.blindMembers());
  }

  /** Warns of the keys that a blocky prior has no use for. */
  static void warnOfIdleKeys(Job job, Notes notes) {
    String idle =
        Stream.of(
                FrameKeys.ONLAP,
                FrameKeys.TRUNCATION,
                GibbsKeys.TREND_DEVIATION,
                GibbsKeys.LOG_ERROR)
            .filter(job::has)
            .map(Key::name)
            .collect(Collectors.joining(", "));
    if (!idle.isEmpty()) {
      notes.warn(
          "Under the blocky prior these keys do nothing: "
              + idle
              + ". Set gibbs.block.prior = smooth to use them.");
    }
    if (job.has(HorizonInput.HORIZONS)) {
      notes.say("The blocky prior follows the data's dips, and not input.horizons.");
    }
  }
}
