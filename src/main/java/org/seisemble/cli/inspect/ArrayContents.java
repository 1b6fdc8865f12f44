package org.seisemble.cli.inspect;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.io.array.NumberArray;

/** What a NumPy array holds. The sum and the extremes are of the finite numbers, and 0 for none. */
record ArrayContents(
    String kind,
    String description,
    List<Integer> shape,
    double sum,
    double min,
    double max,
    long nonFinite,
    List<String> warnings)
    implements Contents {
  private static final int AT_ONCE = 1 << 16;

  static ArrayContents of(NumberArray array) {
    var finite = new DoubleSummaryStatistics();
    try (NumberArray.Reader reader = array.reader()) {
      for (long at = 0; at < array.count(); at += AT_ONCE) {
        Arrays.stream(reader.read(at, (int) Math.min(AT_ONCE, array.count() - at)))
            .filter(Double::isFinite)
            .forEach(finite);
      }
    }
    boolean any = finite.getCount() > 0;
    return new ArrayContents(
        "array",
        array.description(),
        array.shape(),
        finite.getSum(),
        any ? finite.getMin() : 0,
        any ? finite.getMax() : 0,
        array.count() - finite.getCount(),
        List.of());
  }

  @Override
  public List<String> lines() {
    return List.of(
        description,
        Wording.format(
            "Values from %.6g to %.6g; %s not finite",
            min, max, Wording.count(nonFinite, "number")),
        "A job gives its axes with array.axes, array.origin and array.step");
  }
}
