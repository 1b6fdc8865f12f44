package org.seisemble.method.statics;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RawReceipt;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.gather.Gathers;

/**
 * Stacks each panel with and without the correction, and writes the SEG-Y results, on executors.
 */
final class TraceOutput {
  static final String CORRECTED = "corrected.sgy";
  static final String STACK = "stack.sgy";

  private static final int SLAB = 1024;
  private static final int MOST_SHOWN = 1200;

  /** What the writing tasks share. */
  record Export(Plan.Stage stage, Stations stations, List<PieceId> stacks, Location folder) {}

  /**
   * The first CMPs of the survey, or of its middle inline.
   *
   * @param from the first of them
   */
  record Shown(int from, float[][] before, float[][] after) {}

  private final Export export;
  private final double gain;

  TraceOutput(Plan.Stage stage, Stations stations, RunResources stages, int members) {
    export = new Export(stage, stations, stage.plan().pieces("stack", members), stages.folder());
    List<RawReceipt> receipts =
        stages.runner().runAllRaw("Stacking", stage, export.stacks, TraceOutput::stack);
    gain = power(receipts, 1) / power(receipts, 0);
    stages.cluster().run("Writing SEG-Y", export, List.of(CORRECTED, STACK), TraceOutput::write);
  }

  /** Returns the working traces' stack power after the correction, over that before. */
  double gain() {
    return gain;
  }

  private static double power(List<RawReceipt> receipts, int which) {
    return receipts.stream().mapToDouble(receipt -> Traces.energy(receipt.figures()[which])).sum();
  }

  Shown shown() {
    int[] inlines = export.stage.plan().processing().gathers().inlines();
    int[] line =
        IntStream.range(0, inlines.length)
            .filter(c -> inlines[c] == inlines[inlines.length / 2])
            .limit(MOST_SHOWN)
            .toArray();
    int to = line[0] + line.length;
    return new Shown(line[0], read(export, 0, line[0], to), read(export, 1, line[0], to));
  }

  /**
   * The rows are the core's stacks before, then after. The figures are the roots of their powers.
   */
  private static RawPiece stack(Plan.Stage stage, PieceId id) {
    int[] core = stage.patch(id).core();
    float[][] rows = new float[2 * core.length][];
    float[][] roots = new float[2][1];
    List<Correction> both =
        List.of(Correction.none(stage.correction().statics().length), stage.correction());
    for (int which = 0; which < 2; which++) {
      double power = 0;
      try (Processor processor = new Processor(stage.plan().processing(), both.get(which))) {
        for (int n = 0; n < core.length; n++) {
          float[][] gather = processor.flattened(core[n]);
          rows[which * core.length + n] = Stacking.mean(gather);
          power += Traces.energy(Stacking.sum(processor.working(gather)));
        }
      }
      roots[which][0] = (float) Math.sqrt(power);
    }
    return new RawPiece(rows, roots);
  }

  private static float[][] read(Export export, int which, int from, int to) {
    float[][] stacks = new float[to - from][];
    for (PieceId id : export.stacks) {
      int[] core = export.stage.patch(id).core();
      int first = insertionPoint(core, from);
      int end = insertionPoint(core, to);
      float[][] rows =
          first == end
              ? new float[0][]
              : export
                  .stage
                  .store()
                  .file(id)
                  .rows(which * core.length + first, which * core.length + end);
      for (int n = 0; n < rows.length; n++) {
        stacks[core[first + n] - from] = rows[n];
      }
    }
    return stacks;
  }

  private static int insertionPoint(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found < 0 ? -found - 1 : found;
  }

  private static Boolean write(Export export, String name) {
    export
        .folder
        .resolve(name)
        .write(
            name.equals(STACK)
                ? out -> writeStack(export, out)
                : out -> writeCorrected(export, out));
    return true;
  }

  private static void writeStack(Export export, OutputStream out) throws IOException {
    Gathers gathers = export.stage.plan().processing().gathers();
    Axis time = gathers.source().time();
    out.write(
        SegyWriter.fileHeader(
            List.of("Seisemble: stack after residual statics"),
            time,
            gathers.source().file().feet()));
    for (int from = 0; from < gathers.cmps(); from += SLAB) {
      float[][] stacks = read(export, 1, from, Math.min(gathers.cmps(), from + SLAB));
      for (int n = 0; n < stacks.length; n++) {
        SegyWriter.writeTrace(out, gathers.stackedHeader(from + n), time, stacks[n]);
      }
    }
  }

  private static void writeCorrected(Export export, OutputStream out) throws IOException {
    Processing processing = export.stage.plan().processing();
    Correction correction = export.stage.correction();
    SegyFile file = processing.gathers().source().file();
    double interval = processing.gathers().window().step();
    Fourier fourier = new Fourier(file.samples());
    List<String> text =
        List.of(
            "Seisemble: the input traces with residual statics removed",
            "Bytes 99, 101 and 103 now also hold the shifts applied, under the scalar at 215");
    out.write(SegyWriter.fileHeader(text, new Axis(0, interval, file.samples()), file.feet()));
    try (TraceReader reader = file.reader()) {
      for (int t = 0; t < file.traces(); t++) {
        TraceHeader header = reader.header(t);
        Axis time = new Axis(header.delay(), interval, file.samples());
        float[] samples = reader.samples(t);
        int shot = export.stations.shot()[t];
        int receiver = export.stations.receiver()[t];
        if (shot >= 0) {
          for (int i = 0; i < samples.length; i++) {
            samples[i] = Float.isFinite(samples[i]) ? samples[i] : 0;
          }
          samples =
              correction.apply(samples, shot, receiver, interval, processing.phases(), fourier);
          header = less(header, HeaderField.SSTAT, correction.statics()[shot]);
          header = less(header, HeaderField.GSTAT, correction.statics()[receiver]);
          header =
              less(
                  header,
                  HeaderField.TSTAT,
                  correction.statics()[shot] + correction.statics()[receiver]);
        }
        SegyWriter.writeTrace(out, header, time, samples);
      }
    }
  }

  /** Headers take tenths of a millisecond, which leaves room for delays and mutes of over 3 s. */
  private static TraceHeader less(TraceHeader header, HeaderField field, double delay) {
    return header.withTime(field, Math.rint(1e4 * (header.time(field) - delay)) / 1e4);
  }
}
