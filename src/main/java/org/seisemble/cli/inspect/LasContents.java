package org.seisemble.cli.inspect;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.las.LasFile;

/** What a LAS file holds. The first curve is the index. */
record LasContents(
    String kind,
    String version,
    String well,
    int rows,
    List<ColumnRange> curves,
    List<String> warnings)
    implements Contents {

  static LasContents of(LasFile file) {
    List<ColumnRange> curves =
        Stream.concat(Stream.of(file.index()), file.curves().stream())
            .map(curve -> ColumnRange.of(curve.mnemonic(), curve.unit(), curve.values()))
            .toList();
    int rows = file.index().values().length;
    return new LasContents("las", file.version(), file.wellName(), rows, curves, file.warnings());
  }

  @Override
  public List<String> lines() {
    String head = "LAS " + version + ", well \"" + well + "\", " + Wording.count(rows, "row");
    return Stream.concat(Stream.of(head), curves.stream().map(ColumnRange::line)).toList();
  }
}
