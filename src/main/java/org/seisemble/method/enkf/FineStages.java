package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.waveform.Ensemble;
import org.seisemble.engine.waveform.Guide;
import org.seisemble.engine.waveform.Pool;
import org.seisemble.engine.waveform.Refinement;
import org.seisemble.engine.waveform.Solution;
import org.seisemble.spark.Cost;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.gather.Gathers;

/**
 * Runs the independent ensembles of some CMPs, a task each. The second half of a CMP's ensembles
 * are guided in turn by the best of its own first half, and of each neighbour's. Where nothing
 * shows the wavelet's phase, the best fit is no guide, and all are independent.
 */
final class FineStages {
  record Guided(PieceId id, Guide guide) {}

  record Round(EnkfInputs inputs, List<Guided> guides) {}

  private FineStages() {}

  static Cost cost(EnkfInputs inputs) {
    Ensemble one =
        new Ensemble(
            inputs.recording(inputs.middle(), Optional.empty()),
            0,
            inputs.members(),
            inputs.seed());
    long tasks = (long) inputs.gathers().cmps() * inputs.refinement().orElseThrow().ensembles();
    return new Cost(
        tasks,
        tasks * one.seconds(),
        one.bytes(),
        tasks * 8 * inputs.members() * inputs.problem().model().count());
  }

  static List<EnkfStages.Inverted> run(
      EnkfInputs inputs, RunResources resources, List<Integer> cmps) {
    Refinement refinement = inputs.refinement().orElseThrow();
    int count = refinement.ensembles();
    int half = refinement.blind() ? count : (count + 1) / 2;
    List<List<Solution>> first = round("Ensembles", inputs, resources, cmps, 0, half, List.of());
    List<Guided> guides = new ArrayList<>();
    for (int k = 0; k < cmps.size(); k++) {
      List<Integer> beside = neighbours(inputs.gathers(), cmps, k);
      for (int n = 0; n < count - half; n++) {
        Pool pool = new Pool(first.get(beside.get(n % beside.size())), refinement.blind());
        guides.add(
            new Guided(
                id(half + n, cmps.get(k)), pool.solutions().get(pool.ranked().get(0)).guide()));
      }
    }
    List<List<Solution>> second =
        round("Guided ensembles", inputs, resources, cmps, half, count, guides);
    return IntStream.range(0, cmps.size())
        .mapToObj(
            k ->
                pooled(
                    inputs,
                    cmps.get(k),
                    new Pool(
                        Stream.concat(first.get(k).stream(), second.get(k).stream()).toList(),
                        refinement.blind())))
        .toList();
  }

  /** Returns the places in a list of a CMP and of those on either side of it, on its inline. */
  private static List<Integer> neighbours(Gathers gathers, List<Integer> cmps, int place) {
    return Stream.of(place, place - 1, place + 1)
        .filter(
            k ->
                k >= 0
                    && k < cmps.size()
                    && gathers.inlines()[cmps.get(k)] == gathers.inlines()[cmps.get(place)])
        .toList();
  }

  private static PieceId id(int ensemble, int cmp) {
    return new PieceId("ensemble", ensemble, cmp);
  }

  /** Returns each CMP's solutions for a range of ensembles. */
  private static List<List<Solution>> round(
      String stage,
      EnkfInputs inputs,
      RunResources resources,
      List<Integer> cmps,
      int from,
      int to,
      List<Guided> guides) {
    List<PieceId> ids =
        cmps.stream().flatMap(cmp -> IntStream.range(from, to).mapToObj(e -> id(e, cmp))).toList();
    List<Solution> all =
        resources
            .runner()
            .runAll(
                stage,
                new Round(inputs, List.copyOf(guides)),
                ids,
                Solution.class,
                FineStages::invert);
    return IntStream.range(0, cmps.size())
        .mapToObj(k -> all.subList(k * (to - from), (k + 1) * (to - from)))
        .toList();
  }

  private static Piece<Solution> invert(Round round, PieceId id) {
    EnkfInputs inputs = round.inputs;
    Ensemble.Fitted fitted =
        new Ensemble(
                inputs.recording(id.panel(), Optional.empty()),
                id.member(),
                inputs.members(),
                inputs.seed())
            .invert(
                round.guides.stream()
                    .filter(guide -> guide.id.equals(id))
                    .map(Guided::guide)
                    .findFirst());
    return new Piece<>(
        EnkfStages.rows(inputs, id.panel(), fitted.observed(), fitted.modelled()),
        fitted.solution());
  }

  private static EnkfStages.Inverted pooled(EnkfInputs inputs, int cmp, Pool pool) {
    List<EnkfResult.Attempt> attempts =
        IntStream.range(0, pool.solutions().size())
            .mapToObj(
                e ->
                    new EnkfResult.Attempt(
                        pool.solutions().get(e).quality(),
                        pool.solutions().get(e).nuisances(),
                        pool.counts(e)))
            .toList();
    var result =
        new EnkfResult.Cmp(
            pool.profile(inputs.problem().model()), List.of(), attempts, pool.heldBack());
    return new EnkfStages.Inverted(result, true, id(pool.ranked().get(0), cmp));
  }
}
