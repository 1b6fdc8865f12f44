package org.seisemble.io.grid;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.DoubleStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;

/**
 * Irap binary, as RMS writes it: big-endian Fortran records, each between two copies of its length.
 * Three hold the header, and the rest hold floats.
 */
final class IrapBinary implements Codec {
  private static final int HEADER = 100;
  private static final float NULL = 1e30f;

  @Override
  public boolean matches(InputFile file) {
    return file.head().startsWith("\0\0\0\40\377\377\374\34");
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    ByteBuffer in = Cells.bytes(file, HEADER, ByteOrder.BIG_ENDIAN);
    var header =
        new IrapHeader(
            in.getInt(44),
            in.getInt(8),
            in.getFloat(12),
            in.getFloat(20),
            in.getFloat(28),
            in.getFloat(32),
            in.getFloat(48),
            in.getFloat(52),
            in.getFloat(56));
    Cells cells = new Cells(file, header.columns(), header.rows());
    for (in.position(HEADER); in.remaining() >= 4 && !cells.full(); ) {
      int length = in.getInt();
      if (length < 0
          || length % 4 != 0
          || length > in.remaining() - 4
          || in.getInt(in.position() + length) != length) {
        throw new InputException(
            file.name() + ", byte " + (in.position() - 3),
            "a record of values is cut short or damaged",
            "Export or copy the grid again");
      }
      for (int left = length; left > 0; left -= 4) {
        cells.add(-1, in.getFloat(), IrapHeader.NULL);
      }
      in.position(in.position() + 4);
    }
    return List.of(header.grid(file, cells));
  }

  @Override
  public void write(OutputStream out, MapField field) throws IOException {
    IrapHeader header = IrapHeader.of(field.lattice());
    int columns = field.values().length;
    int rows = field.values()[0].length;
    ByteBuffer bytes = ByteBuffer.allocate(HEADER + 4 * rows * (columns + 2));
    bytes.putInt(32).putInt(IrapHeader.MARK).putInt(rows);
    DoubleStream.of(
            header.x(), header.lastX(), header.y(), header.lastY(), header.dx(), header.dy())
        .forEach(value -> bytes.putFloat((float) value));
    bytes.putInt(32).putInt(16).putInt(columns);
    DoubleStream.of(header.degrees(), header.x(), header.y())
        .forEach(value -> bytes.putFloat((float) value));
    bytes.putInt(16).putInt(28).put(new byte[28]).putInt(28);
    for (int place = 0; place < rows; place++) {
      int row = IrapHeader.row(field.lattice(), place);
      bytes.putInt(4 * columns);
      for (float[] column : field.values()) {
        bytes.putFloat(Float.isNaN(column[row]) ? NULL : column[row]);
      }
      bytes.putInt(4 * columns);
    }
    out.write(bytes.array());
  }
}
