package org.seisemble.method.fill;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.seisemble.io.Location;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.SegyExport;
import org.seisemble.survey.grid.CellLayout;
import org.seisemble.survey.grid.MapLayout;
import org.seisemble.survey.grid.SectionLayout;

/** The result files, which executors write. */
record FillTables(
    Location folder, CellLayout layout, List<String> statistics, FillResult.Fields fields) {
  static void write(FillInputs inputs, FillResult.Fields fields, RunResources resources) {
    var tables = new FillTables(resources.folder(), inputs.layout(), inputs.statistics(), fields);
    List<String> names = inputs.files(fields.members());
    if (inputs.layout() instanceof SectionLayout section) {
      SegyExport.write(
          resources.cluster(),
          resources.store(),
          tables,
          names,
          name -> section.output(tables.folder.resolve(name), tables.meaning(name)),
          FillTables::traces);
    } else {
      resources.cluster().run("Writing results", tables, names, FillTables::map);
    }
  }

  private void traces(String name, int from, int to, OutputStream out) throws IOException {
    ((SectionLayout) layout).write(field(name), from, to, out);
  }

  private Boolean map(String name) {
    MapLayout map = (MapLayout) layout;
    Location file = folder.resolve(name);
    if (name.equals(MapLayout.TABLE)) {
      map.writeTable(file, statistics, statistics.stream().map(fields::statistic).toList());
    } else if (name.endsWith(".csv")) {
      map.writeTable(file, List.of("value"), List.<float[][]>of(field(name)));
    } else {
      map.write(file, meaning(name), field(name));
    }
    return true;
  }

  private float[][] field(String name) {
    String stem = stem(name);
    return statistics.contains(stem)
        ? fields.statistic(stem)
        : fields.realization(Integer.parseInt(stem));
  }

  private String meaning(String name) {
    return statistics.contains(stem(name)) ? stem(name) : "member " + stem(name);
  }

  private static String stem(String name) {
    return name.substring(name.indexOf('/') + 1, name.indexOf('.'));
  }
}
