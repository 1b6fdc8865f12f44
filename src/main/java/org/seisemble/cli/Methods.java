package org.seisemble.cli;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.method.depth.DepthMethod;
import org.seisemble.method.dix.DixMethod;
import org.seisemble.method.enkf.EnkfMethod;
import org.seisemble.method.fill.FillMethod;
import org.seisemble.method.gibbs.GibbsMethod;
import org.seisemble.method.reflectivity.ReflectivityMethod;
import org.seisemble.method.statics.StaticsMethod;
import org.seisemble.method.velan.VelanMethod;
import org.seisemble.run.Method;
import org.seisemble.survey.gather.Headers;

/** The registry of methods. */
final class Methods {
  static final List<Method<?, ?>> ALL =
      List.of(
          new GibbsMethod(),
          new StaticsMethod(),
          new ReflectivityMethod(),
          new EnkfMethod(),
          new VelanMethod(),
          new DixMethod(),
          new DepthMethod(),
          new FillMethod());

  private Methods() {}

  /** Returns the records that any method's stages send. */
  static List<Class<?>> records() {
    return Stream.concat(
            Headers.RECORDS.stream(), ALL.stream().flatMap(method -> method.records().stream()))
        .toList();
  }
}
