package org.seisemble.engine.fill.solve;

import java.util.Optional;

/** A candidate, fitted and tried on held-back patches. */
public record TestedModel(Candidate candidate, Fit fit, Trial trial) {
  /** A model, on the data as they are or on their normal scores. */
  public record Candidate(Model model, boolean normal) {
    /** Returns the number that its stored test goes by. */
    public int code() {
      return 2 * model.code() + (normal ? 1 : 0);
    }

    public static Candidate ofCode(int code) {
      return new Candidate(Model.ofCode(code / 2), code % 2 == 1);
    }
  }

  /** A fit and its trial, each as floats. */
  public record Packed(float[] fit, float[] trial) {}

  /** A test as it is stored, which is empty where the solver did not converge. */
  public record Stored(Optional<Packed> solved) {
    Optional<TestedModel> of(Candidate candidate) {
      return solved.map(
          own -> new TestedModel(candidate, Fit.unpacked(own.fit), Trial.unpacked(own.trial)));
    }
  }
}
