package org.seisemble.io.grid;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.seisemble.io.format.InputFile;

/** Knows, reads and writes one {@link GridFormat}. */
interface Codec {
  boolean matches(InputFile file);

  List<Surface> read(InputFile file);

  void write(OutputStream out, MapField field) throws IOException;

  /** One whose files are text. */
  interface Text extends Codec {
    void print(Writer out, MapField field) throws IOException;

    @Override
    default void write(OutputStream out, MapField field) throws IOException {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      print(text, field);
      text.flush();
    }
  }
}
