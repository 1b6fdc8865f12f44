// What images and plots share: axes, zoom and the read-out.
//
// Users' text reaches the page through textContent, and ECharts only as plain text: never as a
// formatter, a tooltip or a style with rich text, where braces and tags have a meaning.
"use strict";

const INK = "#1d2733";
const MUTED = "#566272";
const FONT = getComputedStyle(document.body).fontFamily;

function append(parent, tag, className, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  element.textContent = text;
  return element;
}

function formatNumber(value, digits = 7) {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e8) ? rounded.toExponential() : String(rounded);
}

/** Returns the room that tick labels need between two values, in pixels. */
function tickRoom(low, high) {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 5 || Math.abs(high) || 1));
  const ticks = [low, high].flatMap((end) => [0, 1].map((i) => (Math.round(end / unit) + i) * unit));
  return 17 + 7.5 * Math.max(3, ...ticks.map((tick) => formatNumber(tick).length));
}

function axisOption(name, nameGap, overrides) {
  const option = {
    type: "value",
    scale: true,
    name,
    nameGap,
    nameLocation: "middle",
    nameTextStyle: { color: INK },
    axisLine: { show: true, onZero: false, lineStyle: { color: "#8994a2" } },
    axisTick: { show: true },
    axisLabel: {
      color: MUTED,
      formatter: (value) => formatNumber(value),
      hideOverlap: true,
      // Padding keeps labels apart, but counts only where there is a background.
      padding: [0, 3],
      backgroundColor: "transparent",
    },
    splitLine: { lineStyle: { color: "#e9edf1" } },
  };
  return echarts.util.merge(option, overrides, true);
}

/**
 * Draws a chart on which a drag zooms and a double click goes back; the wheel is left to the page.
 * describe(chart, pixel) returns the read-out as [label, value] pairs.
 */
function createChart(frame, option, describe) {
  // Twice the screen's usual resolution keeps the canvas sharp on paper.
  const chart = echarts.init(frame, null, { devicePixelRatio: Math.max(2, devicePixelRatio) });
  const zoom = { xAxisIndex: 0, yAxisIndex: 0, filterMode: "none" };
  zoom.brushStyle = { color: "rgba(255, 255, 255, 0.3)", borderColor: INK, borderWidth: 1 };
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: FONT, fontSize: 12 },
    // Box zoom belongs to the toolbox, whose buttons are kept out of sight.
    toolbox: { top: -100, feature: { dataZoom: zoom } },
    ...option,
  });
  chart.dispatchAction({ type: "takeGlobalCursor", key: "dataZoomSelect", dataZoomSelectActive: true });
  frame.addEventListener("dblclick", () => chart.dispatchAction({ type: "dataZoom", start: 0, end: 100 }));
  frame.setAttribute("role", "img");
  frame.setAttribute("aria-label", frame.parentNode.querySelector("h3").textContent);
  followPointer(frame, chart, describe);
  return chart;
}

function followPointer(frame, chart, describe) {
  const box = append(frame.parentNode, "div", "readout");
  frame.addEventListener("mouseleave", () => box.replaceChildren());
  frame.addEventListener("mousemove", (event) => {
    const { left, top } = frame.getBoundingClientRect();
    const pixel = [event.clientX - left, event.clientY - top];
    box.replaceChildren();
    if (!chart.containPixel({ gridIndex: 0 }, pixel)) return;
    for (const [label, value] of describe(chart, pixel)) {
      append(box, "span", "", label);
      append(box, "b", "", value);
    }
    const beside = (at, size, limit) => (at + 14 + size < limit ? at + 14 : at - 14 - size);
    const view = document.documentElement;
    box.style.left = `${beside(event.clientX, box.offsetWidth, view.clientWidth)}px`;
    box.style.top = `${beside(event.clientY, box.offsetHeight, view.clientHeight)}px`;
  });
}
