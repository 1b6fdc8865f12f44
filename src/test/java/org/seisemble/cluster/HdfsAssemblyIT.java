package org.seisemble.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.io.FileAssembly;
import org.seisemble.io.Location;

class HdfsAssemblyIT {
  @TempDir Path folder;

  @Test
  void partsResumeAndTheirBlocksAreChainedInOrder() throws IOException {
    try (var hdfs = new MiniDFSCluster.Builder(new Configuration(), folder.toFile()).build()) {
      hdfs.waitActive();
      Location out = Location.of("hdfs://127.0.0.1:" + hdfs.getNameNodePort() + "/out");
      Location result = out.resolve("members/0000.sgy");
      var file =
          new FileAssembly(
              result, out.resolve("work"), FileAssembly.Way.of(result), new byte[] {9}, 5, 2);
      assertThat(file.begin()).containsExactly(0, 1, 2);
      file.write(2, part -> part.write(5));
      file.write(0, part -> part.write(new byte[] {1, 2}));
      assertThatThrownBy(() -> file.write(1, part -> part.write(3))).hasMessageContaining("not 2");
      assertThat(file.begin()).containsExactly(1);
      file.write(1, part -> part.write(new byte[] {3, 4}));
      assertThat(result.exists()).isFalse();
      file.finish();
      assertThat(result.bytes()).containsExactly(9, 1, 2, 3, 4, 5);
      // A copy would have made one block.
      assertThat(
              hdfs.getFileSystem()
                  .getClient()
                  .getLocatedBlocks("/out/members/0000.sgy", 0)
                  .locatedBlockCount())
          .isEqualTo(3);
    }
  }
}
