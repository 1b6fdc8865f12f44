package org.seisemble.spark;

import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.Slf4JLoggerFactory;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.metrics.ExecutorMetricType;
import org.apache.spark.rdd.RDDOperationScope;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.util.Utils;
import scala.Option;

/**
 * Initialises Spark's slowest classes on another core while a job's inputs are checked. It opens no
 * port and writes no file, so a refused job need not wait for it.
 */
public final class SparkWarmUp {
  private static volatile CompletableFuture<Boolean> basics =
      CompletableFuture.completedFuture(true);

  private SparkWarmUp() {}

  /** Starts, unless spark-submit has done that work or there is no other core. */
  public static void start() {
    if (!SparkSettings.submitted() && Runtime.getRuntime().availableProcessors() > 1) {
      basics = new CompletableFuture<>();
      Thread thread = new Thread(SparkWarmUp::run, "Spark warm-up");
      thread.setDaemon(true);
      // Spark's own start meets the same fault, and reports it.
      thread.setUncaughtExceptionHandler((unused, fault) -> basics.complete(false));
      thread.start();
    }
  }

  /** Waits for the classes that need each other, on which two threads could deadlock. */
  static void await() {
    basics.join();
  }

  private static void run() {
    // Where the launcher has turned logging off, Netty would start Log4j for itself.
    InternalLoggerFactory.setDefaultFactory(Slf4JLoggerFactory.INSTANCE);
    SparkSettings.of(Optional.empty(), List.of());
    Utils.getCurrentUserName();
    SparkHadoopUtil.get();
    basics.complete(true);
    ExecutorMetricType.numMetrics();
    new KryoSerializer(new SparkConf(false)).newKryo();
    new RDDOperationScope("", Option.empty(), "").toJson();
  }
}
