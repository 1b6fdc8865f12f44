package org.seisemble.engine.fill.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.fill.solve.TestedModel.Candidate;

/**
 * Chooses among models by their error on held-back patches. The winner gives the realizations their
 * texture. Others are averaged into the mean while the error allows.
 *
 * @param first the models that are tried under each transform
 * @param later the costlier ones, which are tried under the better transform only
 * @param transforms whether each is the normal score
 */
public record ModelSelection(List<Model> first, List<Model> later, List<Boolean> transforms) {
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
  public record Choice(List<TestedModel> tried, List<TestedModel> averaged, Trial trial) {
    public TestedModel winner() {
      return averaged.get(0);
    }
  }

  /** Lists what suits some data, within a model and a transform where the user names them. */
  public static ModelSelection of(
      KnownCells data, Optional<Model> model, Optional<Boolean> normal) {
    List<Model> tiled = List.of(Model.NONSTATIONARY_PEF, Model.STEERING);
    List<Boolean> transforms =
        normal
            .or(() -> model.map(own -> own == Model.SGS))
            .map(List::of)
            .orElse(data.traces() ? List.of(false) : List.of(false, true));
    if (model.isPresent()) {
      return new ModelSelection(List.of(model.get()), List.of(), transforms);
    }
    if (data.barriers().any()) {
      return new ModelSelection(List.of(Model.SGS), List.of(), transforms);
    }
    return data.traces()
        ? new ModelSelection(
            List.of(Model.NONSTATIONARY_PEF, Model.PEF, Model.STEERING), List.of(), transforms)
        : new ModelSelection(
            List.of(Model.VARIOGRAM, Model.PEF, Model.LAPLACIAN, Model.GRADIENT),
            data.count() >= DENSE * data.size() && data.size() <= MOST_TILED_CELLS
                ? tiled
                : List.of(),
            transforms);
  }

  /** Returns how many candidates are tried. */
  public int trials() {
    return first.size() * transforms.size() + later.size();
  }

  /** Tests some candidates, wherever it likes, and gives the tests in the same order. */
  public interface Tester {
    List<TestedModel.Stored> test(String stage, List<Candidate> candidates);
  }

  private static List<TestedModel> test(
      Tester tester, String stage, List<Model> models, List<Boolean> transforms) {
    List<Candidate> all =
        models.stream()
            .flatMap(model -> transforms.stream().map(normal -> new Candidate(model, normal)))
            .toList();
    List<TestedModel.Stored> tests = tester.test(stage, all);
    return IntStream.range(0, all.size())
        .boxed()
        .flatMap(k -> tests.get(k).of(all.get(k)).stream())
        .toList();
  }

  /** Returns nothing where no model could be solved. */
  public Optional<Choice> choose(FillProblem problem, Tester tester) {
    List<TestedModel> tried = new ArrayList<>(test(tester, "Trying models", first, transforms));
    if (tried.isEmpty()) {
      return Optional.empty();
    }
    boolean normal = best(tried).candidate().normal();
    tried.addAll(test(tester, "Trying filters that vary", later, List.of(normal)));
    Choice result = new Choice(tried, List.of(best(tried)), best(tried).trial());
    if (tried.size() == 1 || result.trial.count() < CrossValidation.FEWEST) {
      return Optional.of(result);
    }
    CrossValidation validation = new CrossValidation(problem.data(), problem.scores(normal));
    double scale = problem.sigma().rule() == FillProblem.Rule.HELD_BACK ? 0 : result.trial.scale();
    while (result.averaged.size() < MOST_AVERAGED) {
      Choice widest = result;
      double least = (later.isEmpty() ? 1 / MARGIN : HEDGE) * result.trial.error();
      for (TestedModel other : tried) {
        if (other.candidate().normal() == normal && !result.averaged.contains(other)) {
          List<TestedModel> wider =
              Stream.concat(result.averaged.stream(), Stream.of(other)).toList();
          Trial trial = validation.average(wider.stream().map(TestedModel::trial).toList(), scale);
          if (trial.error() < least) {
            least = trial.error();
            widest = new Choice(tried, wider, trial);
          }
        }
      }
      if (widest.averaged.size() == result.averaged.size()) {
        break;
      }
      result = widest;
    }
    return Optional.of(result);
  }

  private static TestedModel best(List<TestedModel> tried) {
    return Collections.min(
        tried,
        Comparator.comparingDouble(
            each ->
                each.trial().error()
                    * (each.candidate().model() == Model.VARIOGRAM ? 1 : MARGIN)
                    * (each.candidate().normal() ? MARGIN : 1)));
  }
}
