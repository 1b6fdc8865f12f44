package org.seisemble.io.grid;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;

/**
 * Surfer 7 binary, little-endian: sections that each have a tag and a length. GRID has the counts,
 * the south-west node, the steps and the null, and the DATA after it has the rows of doubles from
 * south to north.
 */
final class Surfer7Binary implements Codec {
  private static final int START = 0x42525344;
  private static final int GRID = 0x44495247;
  private static final int DATA = 0x41544144;
  private static final int GRID_BYTES = 72;

  @Override
  public boolean matches(InputFile file) {
    return file.head().startsWith("DSRB\4\0\0\0");
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    ByteBuffer in = Cells.bytes(file, 12, ByteOrder.LITTLE_ENDIAN);
    ByteBuffer grid = section(file, in, GRID);
    if (grid.remaining() < GRID_BYTES) {
      throw Cells.endsEarly(file);
    }
    Cells cells = new Cells(file, grid.getInt(4), grid.getInt(0));
    double blank = grid.getDouble(64);
    // In version 1, every value above the null is one too.
    double most = in.getInt(8) == 1 && blank > grid.getDouble(48) ? blank : Double.MAX_VALUE;
    for (ByteBuffer data = section(file, in, DATA); data.remaining() >= Double.BYTES; ) {
      cells.add(-1, Math.min(most, data.getDouble()), blank);
    }
    return List.of(
        cells.grid(
            grid.getDouble(8),
            grid.getDouble(24),
            grid.getDouble(16),
            grid.getDouble(32),
            Cells.Order.ROWS_FROM_SOUTH));
  }

  /** Moves past the next section with a tag, and returns as much of it as there is. */
  private static ByteBuffer section(Location file, ByteBuffer in, int tag) {
    while (in.remaining() >= 8) {
      boolean wanted = in.getInt() == tag;
      int length = (int) Math.min(Integer.toUnsignedLong(in.getInt()), in.remaining());
      ByteBuffer section = in.slice(in.position(), length).order(in.order());
      in.position(in.position() + length);
      if (wanted) {
        return section;
      }
    }
    throw Cells.endsEarly(file);
  }

  @Override
  public void write(OutputStream out, MapField field) throws IOException {
    Axis x = field.lattice().x();
    Axis y = field.lattice().y();
    double[] limits = field.limits();
    int length = Double.BYTES * field.lattice().size();
    ByteBuffer bytes = ByteBuffer.allocate(28 + GRID_BYTES + length).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.of(START, 4, 1, GRID, GRID_BYTES, y.count(), x.count()).forEach(bytes::putInt);
    DoubleStream.of(
            x.first(), y.first(), x.step(), y.step(), limits[4], limits[5], 0, SurferText.BLANK)
        .forEach(bytes::putDouble);
    bytes.putInt(DATA).putInt(length);
    for (int row = 0; row < y.count(); row++) {
      for (float[] column : field.values()) {
        bytes.putDouble(Float.isNaN(column[row]) ? SurferText.BLANK : column[row]);
      }
    }
    out.write(bytes.array());
  }
}
