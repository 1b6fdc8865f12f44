package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.spark.Cost;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Task;
import org.seisemble.survey.stack.Panel;

/** The stages of a Gibbs run: a sampler's members, and then their statistics. */
public final class GibbsStages {
  public static final List<Class<?>> RECORDS =
      Stream.concat(
              Stream.of(SingleSiteStages.class, BlockTasks.class, SmoothTasks.Blind.class),
              FrameStages.RECORDS.stream())
          .toList();
  private static final int HEAP_BYTES_A_CELL = 300;

  /** One sampler's way of spreading its members over Spark. */
  interface Sampling {
    /** Returns the panels whose traces, in order, make up the results. */
    List<Panel> panels();

    /** Stores every member's panels. */
    GibbsResult.Members run(RunResources resources, int members);

    /** Returns how many engine tasks a run has. */
    long tasks(int members);

    /** Estimates their CPU time. */
    double seconds(int members);
  }

  private GibbsStages() {}

  private static Sampling sampling(GibbsInputs inputs) {
    if (inputs.sampler() instanceof GibbsInputs.Smooth smooth) {
      return new SmoothStages(inputs, smooth);
    }
    return inputs.sampler() instanceof GibbsInputs.Block block
        ? BlockStages.of(inputs, block)
        : new SingleSiteStages(
            inputs.section(), ((GibbsInputs.SingleSite) inputs.sampler()).settings());
  }

  public static Cost cost(GibbsInputs inputs) {
    Sampling sampling = sampling(inputs);
    int members = inputs.members();
    long traceBytes = 4L * inputs.stack().window().count();
    long widest = sampling.panels().stream().mapToInt(Panel::size).max().orElseThrow();
    int files = inputs.statistics().size() + (inputs.keepMembers() ? members : 0);
    return new Cost(
        sampling.tasks(members),
        sampling.seconds(members),
        widest * inputs.section().traces().time().count() * HEAP_BYTES_A_CELL,
        inputs.stack().traces() * (members * traceBytes + files * (240 + traceBytes)));
  }

  public static GibbsResult run(GibbsInputs inputs, RunResources resources) {
    Sampling sampling = sampling(inputs);
    GibbsResult.Members members = sampling.run(resources, inputs.members());
    FieldStages.Grid grid =
        new FieldStages.Grid(
            inputs.stack().file(),
            inputs.stack().window(),
            sampling.panels().stream()
                .map(panel -> inputs.section().part(panel).traces())
                .toArray(int[][]::new),
            List.of(
                "Gibbs inversion for " + inputs.property().noun + " in " + inputs.property().unit,
                "Trace headers are those of the input"));
    return new GibbsResult(
        sampling.panels(),
        new FieldStages(
            resources.cluster(),
            resources.store(),
            grid,
            resources.runner().survivors(inputs.members()),
            inputs.statistics()),
        members);
  }

  /** Runs some of the members' pieces, and adds the figures of those that did not fail to a map. */
  static <S, F extends Record> void members(
      MemberRunner runner,
      String stage,
      S shared,
      List<PieceId> pieces,
      Class<F> type,
      Task<S, PieceId, Piece<F>> task,
      Map<PieceId, F> into) {
    List<Optional<F>> figures = runner.run(stage, shared, pieces, type, task);
    IntStream.range(0, pieces.size())
        .forEach(k -> figures.get(k).ifPresent(found -> into.put(pieces.get(k), found)));
  }

  /** Returns the pieces of some members' panels. */
  static List<PieceId> pieces(List<Integer> members, int panels) {
    return members.stream()
        .flatMap(
            member ->
                IntStream.range(0, panels)
                    .mapToObj(panel -> new PieceId(FieldStages.MEMBER, member, panel)))
        .toList();
  }

  /** Returns figures as [member][panel]. */
  static <F> List<List<F>> byMember(List<Integer> members, int panels, Map<PieceId, F> figures) {
    return members.stream()
        .map(
            member ->
                pieces(List.of(member), panels).stream()
                    .map(id -> Objects.requireNonNull(figures.get(id)))
                    .toList())
        .toList();
  }
}
