package org.seisemble.numeric;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;

/**
 * Chooses between a vector kernel and its scalar twin. Twins do the same float operations in the
 * same order, so the choice changes speed and never a result.
 */
public final class Kernels {
  /** The option that vector kernels need. */
  public static final String JAVA_OPTIONS = "--add-modules=jdk.incubator.vector";

  /** What to tell a user whose process has no vector kernels. */
  public static final String CURE =
      "Give spark-submit --driver-java-options \"" + JAVA_OPTIONS + "\".";

  /** The system property that turns the vector kernels off if it is false. */
  public static final String SWITCH = "seisemble.vector";

  private static final boolean VECTOR =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && !"false".equalsIgnoreCase(System.getProperty(SWITCH));

  /** The warning for a process in which {@link #fused} is false. */
  public static final String UNFUSED =
      "A processor that runs tasks has no fused multiply-add (FMA). Java imitates it, with the same"
          + " results, but hundreds of times more slowly. Use a processor made since 2013; in a"
          + " virtual machine, pass the host's processor type through.";

  private Kernels() {}

  /**
   * Tells whether {@link Math#fma} is one instruction here. A Java that does not say is trusted.
   */
  public static boolean fused() {
    try {
      var java = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return java == null || !java.getVMOption("UseFMA").getValue().equals("false");
    } catch (IllegalArgumentException | LinkageError otherJava) {
      return true;
    }
  }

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
