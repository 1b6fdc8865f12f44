package org.seisemble.engine.depth;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Keeps the members' layers at the nodes that were asked for last. It is for one thread. */
public final class NodeCache implements IntFunction<float[][]> {
  private static final long MOST_VALUES = 1 << 23;

  private final IntFunction<float[][]> source;
  private final Map<Integer, float[][]> kept = new LinkedHashMap<>(16, 0.75f, true);

  public NodeCache(IntFunction<float[][]> source) {
    this.source = source;
  }

  @Override
  public float[][] apply(int node) {
    float[][] members = kept.computeIfAbsent(node, source::apply);
    if (kept.size() > 4 + MOST_VALUES / ((long) members.length * members[0].length)) {
      kept.remove(kept.keySet().iterator().next());
    }
    return members;
  }
}
