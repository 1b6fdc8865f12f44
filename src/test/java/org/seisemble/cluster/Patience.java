package org.seisemble.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for other processes. */
final class Patience {
  private static final Duration HANG = Duration.ofMinutes(3);

  private Patience() {}

  static void await(String what, BooleanSupplier done) {
    Instant end = Instant.now().plus(HANG);
    while (!done.getAsBoolean()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(end);
      LockSupport.parkNanos(20_000_000);
    }
  }
}
