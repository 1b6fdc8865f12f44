package org.seisemble.spark;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.numeric.Kernels;

/** What Seisemble adds to the Spark settings that the user gave. */
public final class SparkSettings {

  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
  private static final String DEPLOY_MODE = "spark.submit.deployMode";
  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[(\\*|[1-9]\\d*)(, *\\d+)?])?|local-cluster\\[\\d+, *\\d+, *\\d+]|spark://.+");

  private SparkSettings() {}

  /** Tells whether spark-submit started this process. */
  public static boolean submitted() {
    return System.getProperty(DEPLOY_MODE) != null;
  }

  /** Tells whether this process is a YARN application master. */
  public static boolean insideYarn() {
    return "yarn".equals(System.getProperty("spark.master"))
        && "cluster".equals(System.getProperty(DEPLOY_MODE));
  }

  /** Throws the input error unless a text names a Spark master that this process can use. */
  public static void checkMaster(String master) {
    if (master.equals("yarn") || master.startsWith("k8s://")) {
      if (!submitted()) {
        throw new InputException(
            "--master",
            "the embedded Spark has no support for YARN or Kubernetes",
            "Use the cluster's spark-submit with target/seisemble.jar");
      }
    } else if (!MASTER.matcher(master).matches()) {
      throw new InputException(
          "--master",
          "\"" + master + "\" is not a Spark master",
          "Give one such as local[4] or spark://host:7077");
    }
  }

  /**
   * Finds a file that spark-submit's --files names, where Spark has not copied it to the working
   * folder.
   */
  public static Optional<Location> sent(String name) {
    return Stream.of("spark.files", "spark.yarn.dist.files")
        .flatMap(key -> Arrays.stream(System.getProperty(key, "").split(",", -1)))
        .filter(uri -> !uri.isBlank())
        .map(URI::create)
        .map(
            uri ->
                Location.of(
                    uri.getScheme() == null || uri.getScheme().equals("file")
                        ? uri.getPath()
                        : uri.getScheme() + ":" + uri.getSchemeSpecificPart()))
        .filter(file -> file.fileName().equals(name))
        .findFirst();
  }

  static SparkConf of(Optional<String> master, List<Class<?>> records) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "Seisemble");
    master.ifPresent(conf::setMaster);
    conf.setIfMissing("spark.master", "local[*]")
        .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .set("spark.kryo.registrator", Registrator.class.getName())
        .set(
            Registrator.RECORDS,
            records.stream().map(Class::getName).collect(Collectors.joining(",")))
        // Spark's own list lacks the keys of Azure, of Google's store and of S3's encryption.
        .setIfMissing(
            "spark.redaction.regex",
            "(?i)secret|password|token|(access|account|encryption|private)[._]?key|[.]sas[.]")
        .setIfMissing("spark.kryoserializer.buffer.max", "1g")
        .setIfMissing("spark.ui.showConsoleProgress", "false");
    String url = conf.get("spark.master");
    if (url.startsWith("local")) {
      // A task that runs out of memory would end this process, before the run can say why.
      conf.setIfMissing("spark.executor.killOnFatalError.depth", "0")
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    // Spark 4 gives its executors the vector module unasked, so leaving it out would not be enough.
    String vectors =
        conf.getBoolean("spark." + Kernels.SWITCH, true)
            ? Kernels.JAVA_OPTIONS
            : "-D" + Kernels.SWITCH + "=false";
    conf.set(EXECUTOR_OPTIONS, (vectors + " " + conf.get(EXECUTOR_OPTIONS, "")).strip());
    if (conf.contains(DEPLOY_MODE)) {
      conf.setIfMissing("spark.log.level", "WARN");
    } else if (!url.equals("local") && !url.startsWith("local[")) {
      conf.setIfMissing("spark.jars", ownJar());
    }
    return conf;
  }

  private static String ownJar() {
    try {
      var source = SparkSettings.class.getProtectionDomain().getCodeSource();
      return Path.of(source.getLocation().toURI()).toUri().toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where Seisemble's jar is", e);
    }
  }
}
