package org.seisemble.method.dix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.dix.solve.Coupling;
import org.seisemble.engine.dix.solve.HeldBack;
import org.seisemble.engine.dix.solve.LateralFit;
import org.seisemble.engine.dix.solve.Lattice;
import org.seisemble.engine.dix.solve.Prior;
import org.seisemble.engine.dix.solve.SuperDix;
import org.seisemble.numeric.Exponential;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.Store;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.TraceWindow;

/** What executors do for one tile of a lateral inversion. A piece's panel is its tile. */
final class LateralTasks {
  /**
   * What they share.
   *
   * @param stack the stack whose dips to follow, if any, with its CMPs in order
   * @param members the realizations that have not failed, once that is known
   */
  record Shared(
      DixPlan plan,
      Settings settings,
      List<Tile> tiles,
      List<Grid> stack,
      Axis stackTime,
      Store store,
      List<Integer> members) {}

  private final Shared shared;
  private final Tile tile;
  private final Lattice lattice;
  private final Prior prior;
  private final List<SuperDix.Station> stations;
  private final double[][] interfaces;

  /** Each CMP's own inversion says which of its picks count, and how much. */
  private LateralTasks(Shared shared, PieceId id) {
    this.shared = shared;
    DixPlan plan = shared.plan;
    Sites sites = plan.source().sites();
    tile = shared.tiles.get(id.panel());
    lattice = new Lattice(tile.across().count(), tile.along().count(), plan.axis());
    DixPlan.Pool pool = plan.pool(tile.analysed(sites)).orElseThrow();
    prior = pool.inverter().prior();
    stations =
        IntStream.range(0, pool.sites().length)
            .mapToObj(
                n ->
                    new SuperDix.Station(
                        tile.node(sites.inlines()[pool.sites()[n]], sites.cdps()[pool.sites()[n]]),
                        pool.inverter().invert(pool.soundings().get(n)).used()))
            .toList();
    Horizons jumps = new Horizons(plan.horizons(), List.of());
    interfaces =
        IntStream.range(0, lattice.nodes())
            .mapToObj(node -> jumps.at(tile.inline(node), tile.cdp(node)))
            .toArray(double[][]::new);
  }

  static PieceId fitOf(int tile) {
    return new PieceId("fit", 0, tile);
  }

  /**
   * The rows are ln v, the dips in each direction and the reach. The figure is the reach, the picks
   * held back and those in the band.
   */
  static RawPiece fit(Shared shared, PieceId id) {
    LateralTasks tasks = new LateralTasks(shared, id);
    LateralFit fit =
        LateralFit.of(
            tasks.lattice,
            tasks.stations,
            tasks.prior,
            tasks.interfaces,
            tasks.given(),
            shared.settings.dips() == DixKeys.DipSource.VELOCITIES);
    double[] surprises =
        HeldBack.surprises(tasks.lattice, tasks.stations, tasks.prior, tasks.interfaces, fit);
    float[] reach = new float[shared.plan.axis().count()];
    reach[0] = (float) fit.coupling().reach();
    return new RawPiece(
        Stream.of(
                Arrays.stream(fit.model()),
                Arrays.stream(fit.coupling().dips()).flatMap(Arrays::stream),
                Stream.<float[]>of(reach))
            .flatMap(rows -> rows)
            .toArray(float[][]::new),
        new float[][] {
          {reach[0] * tasks.tile.step(), surprises.length, Columns.inBand(surprises)}
        });
  }

  private Coupling given() {
    Coupling coupling = Coupling.flat(lattice, shared.settings.reach() / tile.step());
    Horizons horizons = new Horizons(shared.settings.horizons(), List.of());
    Optional<StackDips> stack =
        shared.stack.stream()
            .map(grid -> new StackDips(new TraceWindow(grid.file().get(0), shared.stackTime), grid))
            .findFirst();
    for (int d = 0; d < lattice.directions(); d++) {
      int across = d * tile.step();
      int along = tile.step() - across;
      float[][] dips = coupling.dips()[d];
      Arrays.setAll(
          dips,
          node ->
              switch (shared.settings.dips()) {
                case HORIZONS ->
                    horizons.dips(tile.inline(node), tile.cdp(node), across, along, lattice.axis());
                case STACK ->
                    stack
                        .orElseThrow()
                        .at(tile.inline(node), tile.cdp(node), across, along, lattice.axis());
                case VELOCITIES, FLAT -> dips[node];
              });
    }
    return coupling;
  }

  /**
   * Random numbers belong to a CMP, so that neighbouring tiles' realizations nearly agree where
   * they meet.
   */
  static RawPiece realize(Shared shared, PieceId id) {
    LateralTasks tasks = new LateralTasks(shared, id);
    int nodes = tasks.lattice.nodes();
    float[][] rows =
        shared.store.file(fitOf(id.panel())).rows(0, nodes * (1 + tasks.lattice.directions()) + 1);
    Coupling coupling =
        new Coupling(
            IntStream.rangeClosed(1, tasks.lattice.directions())
                .mapToObj(d -> Arrays.copyOfRange(rows, d * nodes, (d + 1) * nodes))
                .toArray(float[][][]::new),
            rows[rows.length - 1][0]);
    float[][] model =
        new SuperDix(tasks.lattice, tasks.stations, tasks.prior, tasks.interfaces, rows)
            .realization(
                coupling,
                node ->
                    new RandomStream(
                        shared.settings.seed(),
                        id.member(),
                        "dix " + tasks.tile.inline(node) + " " + tasks.tile.cdp(node)));
    return new RawPiece(Lattice.along(model, tasks.tile.core()), new float[0][]);
  }

  /**
   * Gives the rows of {@link Nodes}: the exact centre, and the realizations' variances about it.
   */
  static RawPiece summarise(Shared shared, PieceId id) {
    Tile tile = shared.tiles.get(id.panel());
    Axis axis = shared.plan.axis();
    float[][] centre =
        Lattice.along(
            shared
                .store
                .file(fitOf(id.panel()))
                .rows(0, tile.across().count() * tile.along().count()),
            tile.core());
    float[][] rows = new float[Nodes.ROWS * centre.length][axis.count()];
    for (int member : shared.members) {
      float[][] own =
          shared
              .store
              .file(new PieceId(FieldStages.MEMBER, member, id.panel()))
              .rows(0, centre.length);
      for (int n = 0; n < centre.length; n++) {
        double depth = 0;
        for (int i = 0; i < axis.count(); i++) {
          float change = own[n][i] - centre[n][i];
          rows[Nodes.ROWS * n + 1][i] += change * change / shared.members.size();
          rows[Nodes.ROWS * n + 2][i] += (float) (depth * depth / shared.members.size());
          depth += Exponential.of(centre[n][i]) * change * axis.step() / 2;
        }
        rows[Nodes.ROWS * n] = centre[n];
      }
    }
    return new RawPiece(rows, new float[0][]);
  }
}
