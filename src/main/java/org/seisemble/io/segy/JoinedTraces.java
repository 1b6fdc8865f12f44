package org.seisemble.io.segy;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads several files as one. The last few stay open, since a gather draws on many shots' files.
 */
final class JoinedTraces implements TraceSource {
  private static final int MOST_OPEN = 32;

  private final List<SegyFile> parts;
  private final int[] firsts;
  private final Map<Integer, TraceSource> open = new LinkedHashMap<>(MOST_OPEN, 0.75f, true);

  /** No part may be empty. */
  JoinedTraces(List<SegyFile> parts) {
    this.parts = parts;
    firsts = new int[parts.size()];
    for (int p = 1; p < firsts.length; p++) {
      firsts[p] = firsts[p - 1] + parts.get(p - 1).traces();
    }
  }

  @Override
  public TraceHeader header(int trace) {
    int part = partOf(trace);
    return source(part).header(trace - firsts[part]);
  }

  @Override
  public float[] samples(int trace) {
    int part = partOf(trace);
    return source(part).samples(trace - firsts[part]);
  }

  private int partOf(int trace) {
    int found = Arrays.binarySearch(firsts, trace);
    return found < 0 ? -found - 2 : found;
  }

  private TraceSource source(int part) {
    TraceSource source = open.get(part);
    if (source == null) {
      if (open.size() == MOST_OPEN) {
        Iterator<TraceSource> oldest = open.values().iterator();
        oldest.next().close();
        oldest.remove();
      }
      source = new StoredTraces(parts.get(part));
      open.put(part, source);
    }
    return source;
  }

  @Override
  public void close() {
    open.values().forEach(TraceSource::close);
    open.clear();
  }
}
