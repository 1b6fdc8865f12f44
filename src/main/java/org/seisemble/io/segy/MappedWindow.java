package org.seisemble.io.segy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.hadoop.util.CleanerUtil;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.Location;

/**
 * A moving part of a local file, mapped into memory, so that a pass over the headers of short
 * traces does not copy their samples. Each part is unmapped when the next is asked for, since YARN
 * counts mapped pages as a container's memory. The last is left to the garbage collector, so that a
 * reader which another thread closes cannot touch unmapped memory.
 */
final class MappedWindow {
  static final int BYTES = 4 << 20;

  private final Location file;
  private boolean usable;
  private @Nullable ByteBuffer mapped;

  MappedWindow(Location file) {
    this.file = file;
    usable = file.name().startsWith("/") && CleanerUtil.UNMAP_SUPPORTED;
  }

  /**
   * Returns some bytes, or nothing where they must be read in the usual way, which then names any
   * fault. The buffer of the call before must not be used again.
   */
  Optional<ByteBuffer> moveTo(long offset, int length) {
    release();
    if (usable) {
      try (FileChannel channel = FileChannel.open(Path.of(file.name()))) {
        if (offset + length <= channel.size()) {
          mapped = channel.map(FileChannel.MapMode.READ_ONLY, offset, length);
        }
      } catch (IOException unmappable) {
        usable = false;
      }
    }
    return Optional.ofNullable(mapped);
  }

  private void release() {
    ByteBuffer last = mapped;
    mapped = null;
    try {
      if (last != null) {
        CleanerUtil.getCleaner().freeBuffer(last);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unmap " + file + ": " + e.getMessage(), e);
    }
  }
}
