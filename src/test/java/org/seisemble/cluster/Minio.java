package org.seisemble.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.seisemble.io.Location;

/** A MinIO server on loopback with one bucket. The property cluster.minio names its program. */
final class Minio implements AutoCloseable {
  static final String ACCESS_KEY = "id" + UUID.randomUUID().toString().substring(0, 8);
  static final String SECRET_KEY = UUID.randomUUID().toString();
  static final Location BUCKET = Location.of("s3a://surveys");

  private final Path folder;
  private final String address = "127.0.0.1:" + SparkHome.freePort();
  private Process server;

  Minio(Path folder) throws IOException {
    this.folder = folder;
    start();
    Files.createDirectory(folder.resolve("objects").resolve(BUCKET.fileName()));
    kill();
    start();
  }

  /** Returns Spark's settings for this server. No other source of keys or of a region is asked. */
  List<String> settings() {
    return Stream.of(
            "endpoint=http://" + address,
            "endpoint.region=us-east-1",
            "path.style.access=true",
            "connection.ssl.enabled=false",
            "aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
            "access.key=" + ACCESS_KEY,
            "secret.key=" + SECRET_KEY,
            "buffer.dir=" + folder.resolve("uploads"),
            "experimental.input.fadvise=random")
        .map(setting -> "spark.hadoop.fs.s3a." + setting)
        .toList();
  }

  void start() throws IOException {
    var builder =
        new ProcessBuilder(
            System.getProperty("cluster.minio", "minio"),
            "server",
            "--address=" + address,
            "--certs-dir=" + folder.resolve("certificates"),
            folder.resolve("objects").toString());
    builder
        .environment()
        .putAll(
            Map.of(
                "MINIO_ROOT_USER", ACCESS_KEY,
                "MINIO_ROOT_PASSWORD", SECRET_KEY,
                "MINIO_BROWSER", "off",
                "MINIO_UPDATE", "off",
                "MINIO_PROMETHEUS_AUTH_TYPE", "public"));
    server =
        builder
            .redirectErrorStream(true)
            .redirectOutput(Files.createDirectories(folder).resolve("minio.log").toFile())
            .start();
    Patience.await("MinIO", () -> page("health/cluster").isPresent() || !server.isAlive());
    assertThat(server.isAlive()).as(Files.readString(folder.resolve("minio.log"))).isTrue();
  }

  /** Returns the counts of the requests since the server started, by their kind. */
  String requests() {
    return page("metrics/v3/api/requests").orElseThrow();
  }

  private Optional<String> page(String name) {
    try (InputStream in =
        URI.create("http://" + address + "/minio/" + name)
            .toURL()
            .openConnection(Proxy.NO_PROXY)
            .getInputStream()) {
      return Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException notUp) {
      return Optional.empty();
    }
  }

  void kill() {
    server.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
