package org.seisemble.synthetic;

import java.util.List;
import java.util.stream.Stream;

/** The registry of synthetic problems. */
public final class Synthetics {
  public static final List<Synthetic> ALL =
      Stream.concat(
              SyntheticModels.ALL.stream(),
              Stream.of(
                  SyntheticField.LINE,
                  SyntheticField.VOLUME,
                  SyntheticLine.SEVERE,
                  SyntheticLine.LONG,
                  SyntheticLine.MILLION,
                  new SyntheticLandLine(),
                  SyntheticSurvey.SMALL,
                  SyntheticSurvey.MARINE,
                  SyntheticSurvey.LAND,
                  SyntheticSurvey.VOLUME,
                  SyntheticGather.SMALL,
                  new SyntheticGathers(),
                  new SyntheticPicks(),
                  new SyntheticMap(),
                  new SyntheticTraces()))
          .toList();

  private Synthetics() {}
}
