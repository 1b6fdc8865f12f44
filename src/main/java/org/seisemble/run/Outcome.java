package org.seisemble.run;

import java.util.List;
import org.seisemble.report.Chapter;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;

/**
 * What a study found.
 *
 * @param title the report's title
 * @param verdict whether to trust the result
 * @param warnings what the run showed that the user should know
 * @param facts the report's key figures
 * @param chapters the report's figures
 * @param figures the method's part of summary.json
 */
public record Outcome(
    String title,
    Verdict verdict,
    List<String> warnings,
    List<Fact> facts,
    List<Chapter> chapters,
    Record figures) {}
