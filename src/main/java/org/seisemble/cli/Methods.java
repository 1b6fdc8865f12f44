package org.seisemble.cli;

import java.util.List;
import org.seisemble.study.Method;
import org.seisemble.study.gibbs.GibbsMethod;

/** The registry of methods. */
final class Methods {
  static final List<Method> ALL = List.of(new GibbsMethod());

  private Methods() {}
}
