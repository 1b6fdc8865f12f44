package org.seisemble.method.fill;

import org.seisemble.engine.fill.solve.Model;
import org.seisemble.job.Value;
import org.seisemble.spark.PieceId;

/** A model, on the data as they are or on their normal scores. */
record Candidate(Model model, boolean normal) {
  /** Returns its stored piece of some kind. */
  PieceId piece(String kind) {
    return new PieceId(kind, 0, 2 * model.code() + (normal ? 1 : 0));
  }

  static Candidate of(PieceId id) {
    return new Candidate(Model.ofCode(id.panel() / 2), id.panel() % 2 == 1);
  }

  String name() {
    return Value.spelling(model);
  }
}
