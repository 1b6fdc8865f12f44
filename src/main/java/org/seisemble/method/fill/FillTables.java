package org.seisemble.method.fill;

import java.util.List;
import org.seisemble.io.Location;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.grid.CellLayout;
import org.seisemble.survey.grid.MapLayout;

/** The result files, which executors write. */
record FillTables(
    Location folder, CellLayout layout, List<String> statistics, FillResult.Fields fields) {
  static void write(FillInputs inputs, FillResult.Fields fields, RunResources resources) {
    var tables = new FillTables(resources.folder(), inputs.layout(), inputs.statistics(), fields);
    resources
        .cluster()
        .run("Writing results", tables, inputs.files(fields.members()), FillTables::export);
  }

  private Boolean export(String name) {
    Location file = folder.resolve(name);
    String stem = name.substring(name.indexOf('/') + 1, name.indexOf('.'));
    if (name.equals(MapLayout.TABLE) && layout instanceof MapLayout map) {
      map.writeTable(file, statistics, statistics.stream().map(fields::statistic).toList());
    } else if (name.endsWith(".csv") && layout instanceof MapLayout map) {
      map.writeTable(
          file, List.of("value"), List.<float[][]>of(fields.realization(Integer.parseInt(stem))));
    } else if (statistics.contains(stem)) {
      layout.write(file, stem, fields.statistic(stem));
    } else {
      layout.write(file, "member " + stem, fields.realization(Integer.parseInt(stem)));
    }
    return true;
  }
}
