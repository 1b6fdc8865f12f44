package org.seisemble.report;

import java.util.List;
import java.util.Locale;

/** Lays a report out as HTML: verdict, warnings, key figures, chapters and settings. */
final class Page {
  private final Markup page = new Markup();

  private Page() {}

  static String of(Report report) {
    return new Page().write(report, Assets.load());
  }

  private String write(Report report, Assets assets) {
    head(report.title(), assets);
    page.raw("<body><main>\n<header>").paragraph("product", "Seisemble report");
    page.text("h1", "", report.title()).close("header");
    verdict(report.verdict());
    warnings(report.warnings());
    facts(report.facts());
    page.text("noscript", "", "The figures need JavaScript, which is off in this viewer.");
    report.chapters().forEach(this::chapter);
    page.open("section", "settings").text("h2", "", "Settings");
    page.text("pre", "", report.settings());
    page.close("section").close("main");
    assets.scripts().forEach(script -> page.open("script", "").raw(script).close("script"));
    return page.close("body").close("html").toString();
  }

  private void head(String title, Assets assets) {
    page.raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .raw("<meta http-equiv=\"Content-Security-Policy\" content=\"" + assets.policy() + "\">\n")
        .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        // Without an icon of its own, a page on a web server makes the browser ask for one.
        .raw("<link rel=\"icon\" href=\"data:,\">\n");
    page.text("title", "", title);
    page.open("style", "").raw(assets.style()).close("style").close("head");
  }

  private void verdict(Verdict verdict) {
    String word =
        switch (verdict.grade()) {
          case GOOD -> "Good";
          case CAUTION -> "Caution";
          case POOR -> "Poor";
        };
    page.open("section", "verdict " + verdict.grade().name().toLowerCase(Locale.ROOT));
    page.text("strong", "", word).paragraph("", verdict.text()).close("section");
  }

  private void warnings(List<String> warnings) {
    if (warnings.isEmpty()) {
      return;
    }
    page.open("section", "warnings").text("h2", "", warnings.size() == 1 ? "Warning" : "Warnings");
    page.open("ul", "");
    warnings.forEach(warning -> page.text("li", "", warning));
    page.close("ul").close("section");
  }

  private void facts(List<Fact> facts) {
    if (facts.isEmpty()) {
      return;
    }
    page.open("dl", "facts");
    for (Fact fact : facts) {
      page.open("div", "").text("dt", "", fact.label()).text("dd", "value", fact.value());
      page.text("dd", "note", fact.note()).close("div");
    }
    page.close("dl");
  }

  private void chapter(Chapter chapter) {
    page.open("section", "chapter").text("h2", "", chapter.heading());
    for (String paragraph : chapter.text().split("\\R\\s*\\R", -1)) {
      page.paragraph("", paragraph);
    }
    page.open("div", "figures");
    chapter.figures().forEach(figure -> FigureMarkup.write(figure, page));
    page.close("div").close("section");
  }
}
