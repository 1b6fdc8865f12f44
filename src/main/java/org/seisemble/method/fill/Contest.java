package org.seisemble.method.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.engine.fill.solve.Judge;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.engine.fill.solve.Trial;
import org.seisemble.job.Job;
import org.seisemble.spark.MemberRunner;

/**
 * Chooses among models by their error on held-back patches. The winner gives the realizations their
 * texture. Others are averaged into the mean while the error allows.
 *
 * @param first the models that are tried under each transform
 * @param later the costlier ones, which are tried under the better transform only
 * @param transforms whether each is the normal score
 */
record Contest(List<Model> first, List<Model> later, List<Boolean> transforms) {
  /**
   * Anything but a variogram of the data as they are must win by this factor, since the errors are
   * noisy.
   */
  private static final double MARGIN = 1.01;

  /**
   * Where filters that vary compete, which one wins is much a matter of luck, so the mean takes in
   * another unless that is clearly worse.
   */
  private static final double HEDGE = 1.05;

  private static final int MOST_AVERAGED = 3;
  private static final double DENSE = 0.15;
  private static final int MOST_TILED_CELLS = 300_000;

  /**
   * The outcome.
   *
   * @param averaged the winner, and then the others in the mean
   * @param trial of that mean, with the winner's deviations
   */
  record Result(List<Tried> tried, List<Tried> averaged, Trial trial) {
    Tried winner() {
      return averaged.get(0);
    }
  }

  static Contest of(Job job, Known data) {
    Optional<Model> model = job.find(FillKeys.MODEL);
    List<Model> tiled = List.of(Model.NONSTATIONARY_PEF, Model.STEERING);
    List<Boolean> transforms =
        job.find(FillKeys.TRANSFORM)
            .map(transform -> List.of(transform == FillKeys.Transform.NORMAL_SCORE))
            .orElse(
                model
                    .map(own -> List.of(own == Model.SGS))
                    .orElse(data.traces() ? List.of(false) : List.of(false, true)));
    if (model.isPresent()) {
      return new Contest(List.of(model.get()), List.of(), transforms);
    }
    return data.traces()
        ? new Contest(
            List.of(Model.NONSTATIONARY_PEF, Model.PEF, Model.STEERING), List.of(), transforms)
        : new Contest(
            List.of(Model.VARIOGRAM, Model.PEF, Model.LAPLACIAN, Model.GRADIENT),
            data.count() >= DENSE * data.size() && data.size() <= MOST_TILED_CELLS
                ? tiled
                : List.of(),
            transforms);
  }

  int trials() {
    return first.size() * transforms.size() + later.size();
  }

  /** Returns nothing where no model could be solved. */
  Optional<Result> run(MemberRunner runner, Plan plan) {
    List<Tried> tried =
        new ArrayList<>(
            Tried.all(
                runner,
                "Trying models",
                plan,
                first.stream()
                    .flatMap(
                        model -> transforms.stream().map(normal -> new Candidate(model, normal)))
                    .toList()));
    if (tried.isEmpty()) {
      return Optional.empty();
    }
    boolean normal = best(tried).candidate().normal();
    tried.addAll(
        Tried.all(
            runner,
            "Trying filters that vary",
            plan,
            later.stream().map(model -> new Candidate(model, normal)).toList()));
    Result result = new Result(tried, List.of(best(tried)), best(tried).trial());
    if (tried.size() == 1 || result.trial.count() < Judge.FEWEST) {
      return Optional.of(result);
    }
    Judge judge = new Judge(plan.data(), plan.scores(normal));
    double scale = plan.sigma().rule() == FillKeys.Rule.HELD_BACK ? 0 : result.trial.scale();
    while (result.averaged.size() < MOST_AVERAGED) {
      Result now = result;
      Optional<Result> wider =
          tried.stream()
              .filter(
                  other -> other.candidate().normal() == normal && !now.averaged.contains(other))
              .map(other -> Stream.concat(now.averaged.stream(), Stream.of(other)).toList())
              .map(
                  averaged ->
                      new Result(
                          tried,
                          averaged,
                          judge.average(averaged.stream().map(Tried::trial).toList(), scale)))
              .min(Comparator.comparingDouble(each -> each.trial.error()))
              .filter(
                  each ->
                      each.trial.error()
                          < (later.isEmpty() ? 1 / MARGIN : HEDGE) * now.trial.error());
      if (wider.isEmpty()) {
        break;
      }
      result = wider.get();
    }
    return Optional.of(result);
  }

  private static Tried best(List<Tried> tried) {
    return Collections.min(
        tried,
        Comparator.comparingDouble(
            each ->
                each.trial().error()
                    * (each.candidate().model() == Model.VARIOGRAM ? 1 : MARGIN)
                    * (each.candidate().normal() ? MARGIN : 1)));
  }
}
