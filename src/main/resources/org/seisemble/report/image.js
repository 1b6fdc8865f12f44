// Draws an ImageData as one raster, with its colour bar and wells. Quantiser defines the codes.

const MISSING = 0;
const LOWEST = 2;
const HIGHEST = 254;
const MISSING_COLOUR = "#b0b0b0";

/** Returns the colour of each code, packed as a canvas holds a pixel. */
function colourTable(stops) {
  const bytes = new Uint8ClampedArray(4 * 256);
  for (let code = 0; code < 256; code++) {
    const fraction = Math.min(1, Math.max(0, (code - LOWEST) / (HIGHEST - LOWEST)));
    const colour = code === MISSING ? MISSING_COLOUR : echarts.color.lerp(fraction, stops);
    bytes.set([...echarts.color.parse(colour).slice(0, 3), 255], 4 * code);
  }
  return new Uint32Array(bytes.buffer);
}

function cellAt(axis, value) {
  return Math.min(axis.count - 1, Math.max(0, Math.round((value - axis.first) / axis.step)));
}

/** Returns the first and last cell under each of a line of pixels that runs between two values. */
function cellsUnder(axis, from, to, pixels) {
  const size = (to - from) / pixels;
  const reach = Math.max(0, (size - axis.step) / 2);
  return Array.from({ length: pixels }, (_, i) => {
    const centre = from + (i + 0.5) * size;
    return [cellAt(axis, centre - reach), cellAt(axis, centre + reach)];
  });
}

/** Paints each pixel with the mean of the cells under it, so that a small view does not alias. */
function paint(codes, rowCount, colours, across, down) {
  const pixels = new ImageData(across.length, down.length);
  const packed = new Uint32Array(pixels.data.buffer);
  down.forEach(([top, bottom], y) => {
    for (let x = 0; x < across.length; x++) {
      let sum = 0;
      let live = 0;
      for (let column = across[x][0]; column <= across[x][1]; column++) {
        for (let row = top; row <= bottom; row++) {
          const code = codes[column * rowCount + row];
          sum += code;
          if (code !== MISSING) live++;
        }
      }
      packed[y * across.length + x] = colours[live ? Math.round(sum / live) : MISSING];
    }
  });
  const canvas = document.createElement("canvas");
  canvas.width = pixels.width;
  canvas.height = pixels.height;
  canvas.getContext("2d").putImageData(pixels, 0, 0);
  return canvas;
}

function rasterShape(data, codes, colours, { x, y, width, height }, api) {
  const pixelsOver = (length) => Math.max(1, Math.round(length * api.getDevicePixelRatio()));
  const [x0, y0] = api.coord([data.x.axis.first, data.y.axis.first]);
  const [cellWidth, cellHeight] = api.size([data.x.axis.step, data.y.axis.step]);
  const under = ({ count }, origin, step, start, length) =>
    cellsUnder({ first: origin, step, count }, start, start + length, pixelsOver(length));
  const across = under(data.x.axis, x0, cellWidth, x, width);
  const down = data.upwards
    ? under(data.y.axis, -y0, cellHeight, -y - height, height).reverse()
    : under(data.y.axis, y0, cellHeight, y, height);
  const image = paint(codes, data.y.axis.count, colours, across, down);
  return { type: "image", style: { image, x, y, width, height } };
}

/** Returns the wells in view. A label that would cover its neighbour waits for a closer zoom. */
function markerShapes(data, area, api) {
  const font = `600 11px ${FONT}`;
  const wells = data.markers
    .map(({ label, x }) => ({ label, x: api.coord([x, data.y.axis.first])[0] }))
    .filter(({ x }) => x >= area.x && x <= area.x + area.width)
    .sort((a, b) => a.x - b.x);
  const shapes = [];
  let free = 0;
  for (const { label, x } of wells) {
    const shape = { x1: x, y1: area.y - 4, x2: x, y2: area.y + area.height };
    shapes.push({ type: "line", shape, style: { stroke: "rgba(255, 255, 255, 0.6)", lineWidth: 3 } });
    shapes.push({ type: "line", shape, style: { stroke: INK, lineWidth: 1 } });
    const { width } = echarts.format.getTextRect(label, font);
    const left = Math.max(0, Math.min(x - width / 2, api.getWidth() - width));
    if (left < free) continue;
    shapes.push({ type: "text", style: { text: label, x: left, y: area.y - 18, font, fill: INK } });
    free = left + width + 6;
  }
  return shapes;
}

function dotShapes(data, area, api) {
  const style = { fill: "#4de1ff", stroke: INK, lineWidth: 1 };
  return data.dots
    .map(({ x, y }) => api.coord([x, y]))
    .filter(([x, y]) => x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height)
    .map(([cx, cy]) => ({ type: "circle", shape: { cx, cy, r: 3 }, style }));
}

function colourBarShape(stops, { x, y, width, height }) {
  const colorStops = stops.map((color, i) => ({ offset: i / (stops.length - 1), color }));
  const fill = { type: "linear", x: 0, y: 1, x2: 0, y2: 0, colorStops };
  return { type: "rect", shape: { x, y, width, height }, style: { fill, stroke: "#8994a2", lineWidth: 0.5 } };
}

/** Returns what a code stands for, to no more digits than it holds. */
function describeCode(code, { low, high }) {
  if (code === MISSING) return "no value";
  const step = (high - low) / (HIGHEST - LOWEST);
  const unit = 10 ** Math.floor(Math.log10(step));
  const round = (value) => formatNumber(Math.round(value / unit) * unit);
  if (code < LOWEST) return `< ${round(low)}`;
  if (code > HIGHEST) return `> ${round(high)}`;
  return `≈ ${round(low + (code - LOWEST) * step)}`;
}

/** Sizes a map's frame so that both axes have one scale, unless the map would be a sliver. */
function keepShape(frame, widthOverHeight, sideRoom, endRoom) {
  if (!(widthOverHeight > 0.25 && widthOverHeight < 4)) return;
  const height = Math.min(480, (frame.clientWidth - sideRoom) / widthOverHeight);
  frame.style.height = `${height + endRoom}px`;
  frame.style.maxWidth = `${height * widthOverHeight + sideRoom}px`;
}

function drawImage(frame, data) {
  const text = atob(data.codes);
  const codes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const colours = colourTable(data.colours);
  const { x, y, range, xLabels } = data;
  const centre = (axis, cell) => axis.first + cell * axis.step;
  const position = (cell) => Number(xLabels ? xLabels[cell] : centre(x.axis, cell));
  const edges = ({ axis }) => ({ min: centre(axis, -0.5), max: centre(axis, axis.count - 0.5) });
  const bare = (axisLabel) => ({
    splitLine: { show: false },
    axisLabel: { showMinLabel: false, showMaxLabel: false, ...axisLabel },
  });
  const labelled = { formatter: (value) => formatNumber(position(cellAt(x.axis, value))) };
  // An end of the colour bar gets a label only if it is a round number.
  const isRound = (value) => Number(value.toPrecision(2)) === value;
  const layer = (axes, point, shapes) => ({
    type: "custom",
    silent: true,
    xAxisIndex: axes,
    yAxisIndex: axes,
    data: [point],
    renderItem: ({ coordSys }, api) => ({ type: "group", children: shapes(coordSys, api) }),
  });

  const leftRoom = Math.max(47, tickRoom(edges(y).min, edges(y).max));
  const rightRoom = Math.max(55, tickRoom(range.low, range.high));
  const rows = { top: 24, bottom: 46 };
  if (data.upwards) {
    const shape = (x.axis.count * x.axis.step) / (y.axis.count * y.axis.step);
    keepShape(frame, shape, leftRoom + rightRoom + 62, rows.top + rows.bottom);
  }
  const option = {
    grid: [
      { ...rows, left: leftRoom + 18, right: rightRoom + 44 },
      { ...rows, width: 12, right: rightRoom + 18 },
    ],
    xAxis: [
      axisOption(x.label, 28, { ...edges(x), ...bare(xLabels && labelled), minInterval: xLabels ? 1 : 0 }),
      { gridIndex: 1, show: false },
    ],
    yAxis: [
      axisOption(y.label, leftRoom, { ...edges(y), ...bare(), inverse: !data.upwards, nameRotate: 90 }),
      axisOption(data.valueLabel, rightRoom, {
        ...bare({ showMinLabel: isRound(range.low), showMaxLabel: isRound(range.high) }),
        gridIndex: 1,
        position: "right",
        min: range.low,
        max: range.high,
      }),
    ],
    series: [
      layer(0, [x.axis.first, y.axis.first], (area, api) => [
        rasterShape(data, codes, colours, area, api),
        ...markerShapes(data, area, api),
        ...dotShapes(data, area, api),
      ]),
      layer(1, [0, range.low], (area) => [colourBarShape(data.colours, area)]),
    ],
  };
  return createChart(frame, option, (chart, pixel) => {
    const point = chart.convertFromPixel({ gridIndex: 0 }, pixel);
    const column = cellAt(x.axis, point[0]);
    const row = cellAt(y.axis, point[1]);
    return [
      [x.label, formatNumber(position(column))],
      [y.label, formatNumber(centre(y.axis, row))],
      [data.valueLabel, describeCode(codes[column * y.axis.count + row], range)],
    ];
  });
}
