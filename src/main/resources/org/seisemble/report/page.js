// Draws every figure and keeps it fitted to its frame, on screen and on paper.

const charts = [];
for (const frame of document.querySelectorAll(".chart")) {
  const figure = frame.parentNode;
  try {
    const draw = figure.classList.contains("image") ? drawImage : drawPlot;
    charts.push(draw(frame, JSON.parse(figure.querySelector("script").textContent)));
  } catch (error) {
    console.error(error);
    frame.textContent = `This figure could not be drawn: ${error.message}`;
  }
}

function fitCharts() {
  for (const chart of charts) {
    const { clientWidth, clientHeight } = chart.getDom();
    if (clientWidth !== chart.getWidth() || clientHeight !== chart.getHeight()) chart.resize();
  }
}

function layOutForPaper(paper) {
  document.documentElement.classList.toggle("paper", paper);
  fitCharts();
  // Printing does not wait for the next animation frame.
  for (const chart of charts) chart.getZr().flush();
}

if (charts.length > 0) {
  const hint = "Point at a figure to read values. Drag a box to zoom; double-click to go back.";
  const first = document.querySelector(".chapter");
  first.before(append(first, "p", "hint", hint));
}
fitCharts();
addEventListener("resize", fitCharts);
addEventListener("beforeprint", () => layOutForPaper(true));
addEventListener("afterprint", () => layOutForPaper(false));
document.documentElement.dataset.drawn = "true";
