package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.RockVolume;
import org.seisemble.method.depth.HorizonInputs.Trap;
import org.seisemble.method.depth.HorizonResult.Crossing;
import org.seisemble.method.depth.HorizonResult.Filling;
import org.seisemble.method.depth.HorizonResult.Surface;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Fact;
import org.seisemble.stats.MemberSpread;
import org.seisemble.stats.Quantiles;
import org.seisemble.stats.Statistic;

/** The figures of a job's horizons, prognoses and volumes. In all of them P10 is the low value. */
record HorizonSummary(List<Depths> horizons, List<Prognosis> prognoses, List<Volume> volumes) {
  static final String LOW_VALUE =
      "P10 is the low value (shallow, thin or small), which for volumes is often called P90.";

  private static final int MOST_FACTS = 3;

  /**
   * One horizon over the survey.
   *
   * @param cmps how many it reaches
   * @param withoutDepth how many of those have no velocities down to it
   */
  record Depths(
      String name,
      int cmps,
      int withoutDepth,
      @Nullable Double medianDepthMetres,
      @Nullable Double medianStdMetres) {}

  /** One horizon at a proposed well, and the interval from the horizon above or from the datum. */
  record Prognosis(
      String well, String horizon, MemberSpread depthMetres, MemberSpread thicknessMetres) {}

  /**
   * A trap's rock.
   *
   * @param cubicMetres its volume, in a 3-D survey
   * @param sectionSquareMetres its area in a line's section
   * @param crestMetres the shallowest top; absent where the top has no depth
   * @param emptyShare that of the members with no rock above the contact
   * @param edgeShare that of the members whose rock reaches the edge of the survey or of the top
   */
  record Volume(
      String name,
      double contactMetres,
      @Nullable MemberSpread cubicMetres,
      @Nullable MemberSpread sectionSquareMetres,
      @Nullable MemberSpread crestMetres,
      double emptyShare,
      double edgeShare,
      int cmpsWithoutDepth) {
    MemberSpread size() {
      return cubicMetres != null ? cubicMetres : Objects.requireNonNull(sectionSquareMetres);
    }

    /** Returns what turns a size into {@link #unit}. */
    double shown() {
      return cubicMetres != null ? 1e-6 : 1e-3;
    }

    String unit() {
      return cubicMetres != null ? "million m³" : "thousand m²";
    }
  }

  static HorizonSummary of(HorizonInputs inputs, HorizonResult result) {
    List<Prognosis> prognoses = new ArrayList<>();
    for (int p = 0; p < inputs.proposals().size(); p++) {
      for (Crossing each : result.prognoses().get(p)) {
        if (Double.isFinite(each.depth().mean())) {
          prognoses.add(
              new Prognosis(
                  inputs.proposals().get(p).name(),
                  each.horizon(),
                  each.depth(),
                  each.thickness()));
        }
      }
    }
    return new HorizonSummary(
        IntStream.range(0, inputs.horizons().size())
            .mapToObj(h -> depths(inputs.horizons().get(h).name(), result.surfaces().get(h)))
            .toList(),
        prognoses,
        IntStream.range(0, inputs.traps().size())
            .mapToObj(
                t ->
                    volume(
                        inputs.traps().get(t), result.fillings().get(t), inputs.lattice().areal()))
            .toList());
  }

  private static Depths depths(String name, Surface surface) {
    int reached = known(surface.times()).length;
    float[] means = known(surface.field(Statistic.MEAN));
    float[] deviations = known(surface.field(Statistic.DEVIATION));
    return means.length == 0
        ? new Depths(name, reached, reached, null, null)
        : new Depths(
            name,
            reached,
            reached - means.length,
            Quantiles.of(means, 0.5),
            Quantiles.of(deviations, 0.5));
  }

  private static float[] known(float[] values) {
    return Traces.narrow(
        Arrays.stream(Traces.widen(values)).filter(Double::isFinite).sorted().toArray());
  }

  private static Volume volume(Trap trap, Filling filling, boolean areal) {
    RockVolume rock = filling.rock();
    MemberSpread size = MemberSpread.of(rock.sizes(), 1);
    MemberSpread crest = MemberSpread.of(rock.crests());
    double empty =
        Arrays.stream(rock.sizes()).filter(each -> each == 0).count()
            / (double) rock.sizes().length;
    return new Volume(
        trap.name(),
        trap.contact(),
        areal ? size : null,
        areal ? null : size,
        Double.isFinite(crest.mean()) ? crest : null,
        empty,
        rock.openShare(),
        filling.unknown());
  }

  /** Returns the deepest horizon, and the first volumes. */
  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    horizons.stream()
        .filter(each -> each.medianDepthMetres != null)
        .max(Comparator.comparingDouble(each -> Objects.requireNonNull(each.medianDepthMetres)))
        .ifPresent(
            deepest ->
                facts.add(
                    new Fact(
                        "Depth of " + deepest.name,
                        Wording.format(
                            "%.0f ± %.1f m",
                            Objects.requireNonNull(deepest.medianDepthMetres),
                            Objects.requireNonNull(deepest.medianStdMetres)),
                        "medians over the CMPs of the mean and of one deviation")));
    for (Volume each : volumes.subList(0, Math.min(MOST_FACTS, volumes.size()))) {
      MemberSpread size = each.size();
      facts.add(
          new Fact(
              (each.cubicMetres != null
                      ? "Gross rock volume, "
                      : "Gross rock area in the section, ")
                  + each.name,
              Wording.digits(each.shown() * size.p50(), 3) + " " + each.unit(),
              "P50; the low case, P10, is "
                  + Wording.digits(each.shown() * size.p10(), 3)
                  + " and the high case "
                  + Wording.digits(each.shown() * size.p90(), 3)));
    }
    return facts;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Depths each : horizons) {
      if (each.cmps == 0) {
        warnings.add(
            "Horizon "
                + each.name
                + " reaches none of the CMPs. Number it as the gathers are numbered.");
      } else if (each.withoutDepth > 0) {
        warnings.add(
            Wording.format(
                "Horizon %s has no depth at %d of its %s, where the velocities do not reach down to it.",
                each.name, each.withoutDepth, Wording.count(each.cmps, "CMP")));
      }
    }
    for (Volume each : volumes) {
      if (each.edgeShare > 0) {
        warnings.add(
            Wording.format(
                "In %s of the members, the rock of %s reaches the edge of the survey or of its top horizon. It may spill there, and what lies beyond is not counted.",
                each.edgeShare < 0.01 ? "under 1%" : Wording.percent(each.edgeShare), each.name));
      }
      if (each.emptyShare == 1 && each.crestMetres != null) {
        warnings.add(
            Wording.format(
                "No member of %s has rock above the contact at %.0f m; the crest is at %.0f m below the datum.",
                each.name, each.contactMetres, each.crestMetres.mean()));
      }
      if (each.cmpsWithoutDepth > 0) {
        warnings.add(
            Wording.format(
                "The top or the base of %s has no depth at %s. With no top nothing is counted there, and with no base all rock down to the contact.",
                each.name, Wording.count(each.cmpsWithoutDepth, "CMP")));
      }
    }
    return warnings;
  }
}
