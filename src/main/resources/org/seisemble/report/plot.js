// Draws a PlotData: curves, points and bands, with a legend that hides and shows them.

const COLOURS = ["#1c62b0", "#d9601a", "#17896a", "#8b4bb0", "#b8860b", "#c2386b", "#3aa5c9", "#6b4a2f"];
const REFERENCE_COLOURS = [INK, "#b3261e", "#7a8594"];
const FAINT_COLOURS = ["#6f93bd", "#dd9a6e", "#6db39d"];
const DEPTHS = { band: 2, faint: 3, line: 4, dashed: 5, points: 6 };

/** Returns a part's unbroken runs of samples. A sample is one point, or a band's two ends. */
function runsOf(part, { logX, yDown }) {
  const [first, ...others] = part.columns.map((text) => (text ? text.split(" ").map(Number) : []));
  const swap = part.kind === "band" && yDown;
  const drawable = ([x, y]) => Number.isFinite(x + y) && (!logX || x > 0);
  const runs = [[]];
  first.forEach((value, i) => {
    const sample = others.map((column) => (swap ? [column[i], value] : [value, column[i]]));
    if (sample.every(drawable)) runs.at(-1).push(sample);
    else runs.push([]);
  });
  return runs.filter((run) => run.length > 0);
}

/** Gathers the parts of one kind and name into a group, which has one colour and legend entry. */
function groupsOf(data) {
  const byKey = new Map();
  for (const part of data.parts) {
    const key = `${part.kind} ${part.name}`;
    if (!byKey.has(key)) byKey.set(key, { name: part.name, kind: part.kind, runs: [], shown: true });
    const group = byKey.get(key);
    group.runs = group.runs.concat(runsOf(part, data));
  }
  const groups = [...byKey.values()];
  const ofKind = (kind) => groups.filter((group) => group.kind === kind);
  const tint = (members, colours) =>
    members.forEach((group, i) => (group.colour = colours[i % colours.length]));
  const [lines, bands] = [ofKind("line"), ofKind("band")];
  tint([...lines, ...ofKind("points")], COLOURS);
  tint(ofKind("dashed"), REFERENCE_COLOURS);
  tint(ofKind("faint"), FAINT_COLOURS);
  // As many bands as lines pair off with them. Otherwise bands are nested shades of one colour.
  const shade = (i) =>
    bands.length === lines.length
      ? echarts.color.modifyAlpha(lines[i].colour, 0.2)
      : echarts.color.modifyAlpha(COLOURS[0], Math.min(0.5, 0.15 + 0.12 * i));
  bands.forEach((band, i) => (band.colour = shade(i)));
  return groups;
}

/** Returns the lower and the upper corner of the box about all samples. */
function boundsOf(groups) {
  const points = groups.flatMap((group) => group.runs.flat(2));
  const corner = (pick) => points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return points.length ? [corner(Math.min), corner(Math.max)] : [];
}

function bandSeries(group, runs) {
  const corners = (run) => [...run.map(([low]) => low), ...run.map(([, high]) => high).reverse()];
  const outline = (run, api) => ({
    type: "polygon",
    shape: { points: corners(run).map((point) => api.coord(point)) },
    // A lone interval has no area, so it is drawn as a bar.
    style: { fill: group.colour, stroke: group.colour, lineWidth: run.length === 1 ? 6 : 0 },
  });
  return {
    type: "custom",
    // The axes take their extent from these two corners; the first draws the whole band.
    data: boundsOf([{ runs }]),
    encode: { x: 0, y: 1 },
    renderItem: ({ dataIndex }, api) => ({
      type: "group",
      children: dataIndex === 0 ? runs.map((run) => outline(run, api)) : [],
    }),
  };
}

function pointSeries(group, runs) {
  const data = runs.flat(2);
  const symbolSize = data.length > 400 ? 3.5 : 6;
  const itemStyle = { color: group.colour, opacity: 0.85 };
  return { type: "scatter", data, symbolSize, itemStyle, large: true };
}

function lineSeries({ kind, colour }, runs) {
  const faint = kind === "faint";
  return {
    type: "line",
    data: runs.flatMap((run) => [...run.flat(), [NaN, NaN]]),
    showSymbol: false,
    lineStyle: {
      color: colour,
      width: { line: 1.8, dashed: 1.3, faint: 0.6 }[kind],
      type: kind === "dashed" ? [5, 3] : "solid",
      opacity: faint ? 0.6 : 1,
    },
  };
}

function seriesOf(group) {
  const runs = group.shown ? group.runs : [];
  const options = [];
  if (group.kind === "band") options.push(bandSeries(group, runs));
  else if (group.kind === "points") options.push(pointSeries(group, runs));
  // A sample with no neighbour would vanish from a line, so it is drawn as a point.
  else options.push(lineSeries(group, runs), pointSeries(group, runs.filter((run) => run.length === 1)));
  const shared = { silent: true, clip: true, progressive: 0, z: DEPTHS[group.kind] };
  return options.map((option) => ({ ...option, ...shared }));
}

/** Returns the sample nearest a pixel with its group, or undefined if the plot is empty. */
function nearestSample(chart, pixel, groups, logX) {
  const warp = logX ? Math.log : (x) => x;
  const [x0, y0] = chart.convertFromPixel({ gridIndex: 0 }, pixel);
  const [x1, y1] = chart.convertFromPixel({ gridIndex: 0 }, [pixel[0] + 1, pixel[1] + 1]);
  const [origin, width] = [warp(x0), warp(x1) - warp(x0)];
  let nearest;
  let least = Infinity;
  for (const group of groups.filter(({ shown }) => shown)) {
    for (const sample of group.runs.flat()) {
      for (const [x, y] of sample) {
        const distance = Math.hypot((warp(x) - origin) / width, (y - y0) / (y1 - y0));
        if (distance < least) [least, nearest] = [distance, { group, sample }];
      }
    }
  }
  return nearest;
}

function drawLegend(frame, groups, redraw) {
  const legend = append(frame.parentNode, "div", "legend");
  frame.after(legend);
  for (const group of groups.filter(({ name }) => name)) {
    const entry = append(legend, "button", "");
    append(entry, "i", group.kind).style.color = group.colour;
    append(entry, "span", "", group.name);
    entry.setAttribute("aria-pressed", true);
    entry.addEventListener("click", () => {
      group.shown = !group.shown;
      entry.setAttribute("aria-pressed", group.shown);
      redraw();
    });
  }
}

function drawPlot(frame, data) {
  const groups = groupsOf(data);
  const [[, low] = [0, 0], [, high] = [1, 1]] = boundsOf(groups);
  const leftRoom = tickRoom(low, high);
  const option = {
    grid: { left: leftRoom + 18, right: 20, top: 24, bottom: 46 },
    xAxis: axisOption(data.xLabel, 28, {
      type: data.logX ? "log" : "value",
      splitNumber: data.yDown ? 3 : 5,
    }),
    yAxis: axisOption(data.yLabel, leftRoom, {
      inverse: data.yDown,
      nameRotate: 90,
      splitNumber: data.yDown ? 8 : 5,
    }),
    series: groups.flatMap(seriesOf),
  };
  const chart = createChart(frame, option, (_, pixel) => {
    const nearest = nearestSample(chart, pixel, groups, data.logX);
    if (!nearest) return [];
    const span = (i) => [...new Set(nearest.sample.map((point) => formatNumber(point[i])))].join(" to ");
    return [[nearest.group.name, ""], [data.xLabel, span(0)], [data.yLabel, span(1)]];
  });
  drawLegend(frame, groups, () => chart.setOption({ series: groups.flatMap(seriesOf) }));
  return chart;
}
