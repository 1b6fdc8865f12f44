package org.seisemble.method.reflectivity;

import java.util.List;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.spark.Cost;
import org.seisemble.spark.Piece;
import org.seisemble.spark.Piece.NoFigures;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;

/** Models one gather, in one task. */
public final class ReflectivityStages {
  public static final List<Class<?>> RECORDS = List.of(ReflectivityInputs.class);

  private ReflectivityStages() {}

  public static Cost cost(ReflectivityInputs in) {
    double seconds = in.sampling().seconds(in.layers(), in.survey(), in.time());
    double points = in.sampling().points(in.layers(), in.survey(), in.time());
    return new Cost(1, seconds, (long) (40 * points), 8L * in.offsets().length * in.time().count());
  }

  public static ReflectivityResult run(ReflectivityInputs in, RunResources on) {
    PieceId id = new PieceId("gather", 0, 0);
    on.runner().runAll("Modelling", in, List.of(id), NoFigures.class, ReflectivityStages::model);
    return new ReflectivityResult(on.store().file(id).rows(0, in.offsets().length));
  }

  private static Piece<NoFigures> model(ReflectivityInputs in, PieceId id) {
    Modeller modeller = new Modeller(in.layers(), in.survey(), in.time(), in.sampling());
    return Piece.ofRows(modeller.gather(in.layers()));
  }
}
