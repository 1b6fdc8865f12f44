package org.seisemble.numeric;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The lanes that kernels work on, and the classes of their vectors.
 *
 * <p>Java 17 keeps a vector in a register only if it knows the vector's class where a method is
 * called on it. Left alone it guesses from profiles, which a busy compiler skips and a second lane
 * width spoils; it then allocates every vector, and the kernel runs ten times slower. So a kernel
 * casts each vector that it calls a method on, as in {@code FLOATS.cast(fromArray(LANES, a,
 * i)).mul(x)}, if that vector was loaded, broadcast, reinterpreted or carried round a loop. The
 * cast costs nothing. Arguments need none, nor do the results of arithmetic. No vector may pass
 * through a method of the kernel's own, which the compiler might not inline.
 */
public final class VectorLanes {
  /** The processor's widest floats, up to 16. */
  public static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  public static final VectorSpecies<Integer> INT_LANES = LANES.withLanes(int.class);
  public static final VectorSpecies<Double> DOUBLE_LANES = LANES.withLanes(double.class);

  public static final Class<? extends FloatVector> FLOATS = FloatVector.zero(LANES).getClass();
  public static final Class<? extends IntVector> INTS = IntVector.zero(INT_LANES).getClass();
  public static final Class<? extends DoubleVector> DOUBLES =
      DoubleVector.zero(DOUBLE_LANES).getClass();

  private VectorLanes() {}
}
