package org.seisemble.io.grid;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.io.format.InputFile;

/**
 * Surfer 6 binary, little-endian: DSBB, two 16-bit counts, the limits of x, y and z as doubles, and
 * the rows of floats from south to north.
 */
final class Surfer6Binary implements Codec {
  private static final String TAG = "DSBB";
  private static final int HEADER = 56;

  @Override
  public boolean matches(InputFile file) {
    return file.head().startsWith(TAG);
  }

  @Override
  public List<Surface> read(InputFile input) {
    ByteBuffer in = Cells.bytes(input.location(), HEADER, ByteOrder.LITTLE_ENDIAN);
    Cells cells = new Cells(input.location(), in.getChar(4), in.getChar(6));
    for (in.position(HEADER); in.remaining() >= Float.BYTES && !cells.full(); ) {
      cells.add(-1, in.getFloat(), SurferText.BLANK);
    }
    double[] limits = IntStream.rangeClosed(1, 4).mapToDouble(k -> in.getDouble(8 * k)).toArray();
    return List.of(cells.between(limits, Cells.Order.ROWS_FROM_SOUTH));
  }

  @Override
  public void write(OutputStream out, MapField field) throws IOException {
    float[][] values = field.values();
    ByteBuffer bytes =
        ByteBuffer.allocate(HEADER + Float.BYTES * field.lattice().size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(TAG.getBytes(StandardCharsets.US_ASCII))
            .putShort((short) values.length)
            .putShort((short) values[0].length);
    Arrays.stream(field.limits()).forEach(bytes::putDouble);
    for (int row = 0; row < values[0].length; row++) {
      for (float[] column : values) {
        bytes.putFloat(Float.isNaN(column[row]) ? SurferText.BLANK : column[row]);
      }
    }
    out.write(bytes.array());
  }
}
