package org.seisemble.numeric;

import java.util.function.Supplier;

/**
 * Chooses between a vector kernel and its scalar twin. Twins do the same float operations in the
 * same order, so the choice changes speed and never a result.
 */
public final class Kernels {
  /**
   * The options that vector kernels need. Without the second, a busy compiler skips profiling the
   * Vector API's own methods, and Java 17 then boxes the vectors: some runs are ten times slower.
   */
  public static final String JAVA_OPTIONS =
      "--add-modules=jdk.incubator.vector -XX:Tier3DelayOn=1000000";

  /** What to tell a user whose process has no vector kernels. */
  public static final String CURE =
      "Give spark-submit --driver-java-options \"" + JAVA_OPTIONS + "\".";

  /** The system property that turns the vector kernels off if it is false. */
  public static final String SWITCH = "seisemble.vector";

  private static final boolean VECTOR =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && !"false".equalsIgnoreCase(System.getProperty(SWITCH));

  private Kernels() {}

  /** Tells whether this process has vector kernels. */
  public static boolean vector() {
    return VECTOR;
  }

  /**
   * Returns the kernel for an interface {@code X}: the class {@code VectorX} beside it, which is
   * loaded by name so that nothing links to the incubator module, or else the scalar twin.
   */
  public static <T> T choose(Class<T> kernel, Supplier<T> scalar) {
    if (!VECTOR) {
      return scalar.get();
    }
    String name = kernel.getPackageName() + ".Vector" + kernel.getSimpleName();
    try {
      var constructor = Class.forName(name).asSubclass(kernel).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the jar lacks " + name, e);
    }
  }
}
