package org.seisemble.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.seisemble.stats.Statistic;
import scala.reflect.ClassTag;

class RecordSerializerTest {
  private static Cluster cluster;

  sealed interface Shape permits Point, Curve {}

  record Point(int x, double y) implements Shape {}

  record Curve(float[][] values) implements Shape {}

  record Drawing(
      String name, Statistic.Kind kind, List<Shape> shapes, List<List<Integer>> groups) {}

  record Stranger(int x) {}

  @BeforeAll
  static void startSpark() {
    cluster = new Cluster(Optional.of("local[1]"), List.of(Drawing.class), Progress.SILENT);
  }

  @AfterAll
  static void stopSpark() {
    cluster.close();
  }

  @Test
  void namingARecordIsEnoughToSendAllThatItHolds() {
    Drawing drawing =
        new Drawing(
            "é",
            Statistic.Kind.MEAN,
            List.of(new Point(1, -2.5), new Curve(new float[][] {{1, 2}, {}})),
            List.of(List.of(1, 2, 3), List.of()));
    assertThat(copy(drawing)).isNotSameAs(drawing).usingRecursiveComparison().isEqualTo(drawing);
  }

  @Test
  void nullComponentsSurvive() {
    Drawing empty = new Drawing(null, null, null, List.of());
    assertThat(copy(empty)).isEqualTo(empty);
  }

  @Test
  void aListInAGenericComponentSurvives() {
    var stage = new Cluster.Stage<>(List.of(4, 5), List.of("a"));
    assertThat(copy(stage)).isEqualTo(stage);
  }

  @Test
  void anArrayThatTwoRecordsShareIsSentOnce() {
    float[][] values = {{1}};
    var stage = copy(new Cluster.Stage<>(new Curve(values), List.of(new Curve(values))));
    assertThat(stage.shared().values()).isSameAs(stage.items().get(0).values());
  }

  @Test
  void aRecordThatNobodyNamedIsRefused() {
    assertThatThrownBy(() -> copy(new Stranger(1)))
        .hasMessageContainingAll("not registered", "Stranger");
  }

  private static <T> T copy(T value) {
    SerializerInstance kryo = SparkEnv.get().serializer().newInstance();
    ClassTag<T> tag = ClassTag.apply(value.getClass());
    return kryo.deserialize(kryo.serialize(value, tag), tag);
  }
}
