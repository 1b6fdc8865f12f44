package org.seisemble.cli;

import java.util.List;
import org.seisemble.study.Method;
import org.seisemble.study.dix.DixMethod;
import org.seisemble.study.enkf.EnkfMethod;
import org.seisemble.study.fill.FillMethod;
import org.seisemble.study.gibbs.GibbsMethod;
import org.seisemble.study.reflectivity.ReflectivityMethod;
import org.seisemble.study.statics.StaticsMethod;
import org.seisemble.study.velan.VelanMethod;

/** The registry of methods. */
final class Methods {
  static final List<Method> ALL =
      List.of(
          new GibbsMethod(),
          new StaticsMethod(),
          new ReflectivityMethod(),
          new EnkfMethod(),
          new VelanMethod(),
          new DixMethod(),
          new FillMethod());

  private Methods() {}

  /** Returns the records that any method's stages send. */
  static List<Class<?>> records() {
    return ALL.stream().flatMap(method -> method.records().stream()).toList();
  }
}
