package org.seisemble.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;

/** Tells whether an input is the one that an earlier run read. */
public final class Checksum {
  private static final int BLOCK = 1 << 20;
  private static final int MOST_BLOCKS = 1024;

  private Checksum() {}

  /**
   * Returns a file's SHA-256. Reading all of a survey would take too long, so above 1 GiB it
   * returns the size, the time of the last change, and the SHA-256 of 1 GiB of evenly spread
   * blocks.
   */
  public static String of(Location file) {
    long size = file.size();
    long stride = Math.max(BLOCK, (size + MOST_BLOCKS - 1) / MOST_BLOCKS);
    try (FSDataInputStream in = file.open()) {
      MessageDigest digest = sha256();
      for (long at = 0; at < size; at += stride) {
        in.seek(at);
        digest.update(in.readNBytes(BLOCK));
      }
      String hex = HexFormat.of().formatHex(digest.digest());
      return stride == BLOCK
          ? "sha256:" + hex
          : "sampled:" + size + ":" + file.modified() + ":" + hex;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** Returns one checksum for some files in order, whatever their names. */
  public static String of(List<Location> files) {
    if (files.size() == 1) {
      return of(files.get(0));
    }
    MessageDigest digest = sha256();
    files.forEach(file -> digest.update(of(file).getBytes(StandardCharsets.UTF_8)));
    return "files:" + HexFormat.of().formatHex(digest.digest());
  }

  /** Returns a new SHA-256. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no SHA-256", e);
    }
  }
}
