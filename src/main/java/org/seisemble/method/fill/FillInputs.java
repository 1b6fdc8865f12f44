package org.seisemble.method.fill;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.Bands;
import org.seisemble.engine.fill.solve.FillProblem;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.engine.fill.solve.ModelSelection;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.survey.Notes;
import org.seisemble.survey.grid.CellLayout;
import org.seisemble.survey.grid.GriddedData;
import org.seisemble.survey.grid.MapLayout;

/**
 * The checked inputs of a run that fills missing data.
 *
 * @param threshold the value whose exceedance is wanted, or NaN
 * @param members 1 for kriging, whose one member is its deviation
 * @param memberTables whether a map's kept members are also tables, for Parquet to be made from
 * @param modelPlace what an error names where no model can be solved
 */
public record FillInputs(
    CellLayout layout,
    FillProblem problem,
    ModelSelection selection,
    double threshold,
    int members,
    boolean keepMembers,
    boolean memberTables,
    String modelPlace) {
  public FillInputs {
    if (members < 1) {
      throw new IllegalArgumentException("a fill needs at least one member");
    }
  }

  /** Reads a job's data and settings, or throws the input error. */
  public static FillInputs read(Job job, Notes notes) {
    GriddedData input = GriddedData.read(job, notes);
    FillProblem.Sigma sigma = job.get(FillKeys.SIGMA);
    boolean fitted = sigma.rule() == FillProblem.Rule.HELD_BACK && input.factors().length == 0;
    var problem =
        new FillProblem(
            input.data(),
            job.find(FillKeys.COLUMN_LAGS).orElse(0),
            job.find(FillKeys.ROW_LAGS).orElse(0),
            sigma,
            job.find(FillKeys.VARYING).orElse(fitted),
            input.factors(),
            job.get(FillKeys.PERTURB),
            job.get(JobKeys.SEED));
    Optional<Boolean> normal =
        job.find(FillKeys.TRANSFORM).map(FillKeys.Transform.NORMAL_SCORE::equals);
    if (input.data().barriers().any()
        && !job.find(FillKeys.MODEL).map(Model::keepsToBarriers).orElse(true)) {
      throw job.fault(
          FillKeys.MODEL,
          "this model cannot keep to the faults of input.faults",
          "Remove this, or choose sgs or kriging");
    }
    var selection = ModelSelection.of(input.data(), job.find(FillKeys.MODEL), normal);
    boolean kriging = selection.first().contains(Model.KRIGING);
    if (kriging && job.get(JobKeys.KEEP_MEMBERS)) {
      throw job.fault(
          JobKeys.KEEP_MEMBERS,
          "kriging has no realizations",
          "Remove this, or set fill.model = sgs");
    }
    return new FillInputs(
        input.layout(),
        problem,
        selection,
        job.find(FillKeys.THRESHOLD).orElse(Double.NaN),
        kriging ? 1 : job.get(JobKeys.MEMBERS),
        job.get(JobKeys.KEEP_MEMBERS),
        job.get(JobKeys.PARQUET),
        job.place(FillKeys.MODEL));
  }

  /** Returns the names of the statistics that are wanted. */
  List<String> statistics() {
    return Bands.NAMES.subList(0, Double.isNaN(threshold) ? 5 : 6);
  }

  /** Returns the result files, given the members that there are. */
  List<String> files(List<Integer> drawn) {
    List<String> kept =
        drawn.stream()
            .filter(unused -> keepMembers)
            .map(m -> Wording.format("members/%04d", m))
            .toList();
    Stream<String> tables =
        Stream.concat(
            Stream.of(MapLayout.TABLE),
            kept.stream().filter(unused -> memberTables).map(stem -> stem + ".csv"));
    return Stream.concat(
            layout instanceof MapLayout ? tables : Stream.empty(),
            Stream.concat(statistics().stream(), kept.stream())
                .flatMap(stem -> layout.extensions().stream().map(stem::concat)))
        .toList();
  }

  List<String> files() {
    return files(IntStream.range(0, members).boxed().toList());
  }
}
