package org.seisemble;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.stats.Moments;

/** A SEG-Y file's traces by their places. */
public record Field(Map<Place, float[]> traces) {
  public static Field read(Path path) {
    SegyFile file = SegyFile.open(Location.of(path), ReadOptions.DEFAULT);
    Map<Place, float[]> traces = new HashMap<>();
    try (TraceReader reader = file.reader()) {
      for (int j = 0; j < file.traces(); j++) {
        traces.put(Place.of(reader.header(j)), reader.samples(j));
      }
    }
    return new Field(traces);
  }

  public float[] at(Place place) {
    return Objects.requireNonNull(traces.get(place));
  }

  public Field where(Predicate<Place> wanted) {
    return new Field(
        traces.keySet().stream()
            .filter(wanted)
            .collect(Collectors.toMap(place -> place, this::at)));
  }

  public double rms() {
    return rmsFrom(place -> new float[at(place).length]);
  }

  /** Returns the rms difference from other traces. */
  public double rmsFrom(Function<Place, float[]> other) {
    Moments differences = new Moments();
    traces.forEach(
        (place, trace) -> {
          float[] second = other.apply(place);
          IntStream.range(0, trace.length).forEach(i -> differences.add(trace[i] - second[i]));
        });
    return differences.rms();
  }
}
