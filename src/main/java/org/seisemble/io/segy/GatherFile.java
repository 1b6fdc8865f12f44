package org.seisemble.io.segy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;

/** One CMP's traces as SEG-Y, with each source and receiver half an offset from x = 0. */
public record GatherFile(String title, float[][] traces, double[] offsets, Axis time)
    implements Location.Content {
  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(SegyWriter.fileHeader(List.of(title), time, false));
    for (int x = 0; x < traces.length; x++) {
      TraceHeader header =
          TraceHeader.blank()
              .with(HeaderField.TRACL, x + 1)
              .with(HeaderField.TRID, 1)
              .with(HeaderField.CDP, 1)
              .with(HeaderField.OFFSET, (int) Math.round(offsets[x]))
              .withCoordinate(HeaderField.SX, -offsets[x] / 2)
              .withCoordinate(HeaderField.GX, offsets[x] / 2);
      SegyWriter.writeTrace(out, header, time, traces[x]);
    }
  }
}
