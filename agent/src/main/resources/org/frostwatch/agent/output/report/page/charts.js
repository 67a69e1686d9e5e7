// The kinds of chart: lines in time or by depth, depth-by-time maps, and the fields of a section.
const TIME_AXIS_HEIGHT = 24;
const DEPTH_TICKS_MM = [0, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

/** Adds a chart's lines to its legend, and gives them as uPlot's series, bands and data. */
function lines(frame, xs) {
  const series = [{}];
  const bands = [];
  const data = [xs];
  for (const line of frame.spec.series) {
    const colour = COLOURS[line.colour];
    const soft = line.outlined === false;
    const style = { stroke: soft ? `${colour}00` : colour, width: line.low ? 0.75 : 1.25, points: { show: false } };
    if (line.stroke === "dashed") style.dash = [5 * RATIO, 3 * RATIO];
    if (line.stroke === "joined") style.spanGaps = true;
    if (line.stroke === "filled") Object.assign(style, { fill: colour, width: 1, paths: uPlot.paths.stepped({ align: -1 }) });
    if (line.stroke === "area") Object.assign(style, { fill: `${colour}dd`, width: 0, fillTo: 0 });
    series.push(style);
    data.push(line.values);
    if (line.low) {
      series.push({ ...style });
      data.push(line.low);
      bands.push({ series: [series.length - 2, series.length - 1], fill: `${colour}${soft ? "55" : "99"}` });
    }
    frame.key(line.label, line.low ? "band" : line.stroke, colour);
  }
  return { series, bands, data };
}

function valueScale(spec) {
  const [least, most] = spec.span ?? [Infinity, -Infinity];
  const range = (_, min, max) => {
    const low = Math.min(least, min ?? spec.span?.[0] ?? 0);
    const high = Math.max(most, max ?? low);
    const margin = 0.05 * (high - low) || 1;
    return [low === 0 && spec.span ? -margin / 4 : low - margin, high + margin];
  };
  return { range };
}

function readings(frame, place) {
  return frame.spec.series.map((line) => {
    const ranged = line.low && line.low[place] !== line.values[place];
    const low = ranged ? `${figures(line.low[place], frame.spec.decimals)} to ` : "";
    return `${line.label}: ${low}${frame.amount(line.values[place])}`;
  });
}

/** A chart on the shared time axis. */
class InTime extends Frame {
  constructor(spec, clock) {
    super(spec);
    this.clock = clock;
    this.kinds = (spec.marks ?? []).filter((kind) => clock.time.alerts[kind]);
    this.top = 6 + 13 * this.kinds.length;
    const { data, y, side, ...drawn } = spec.cells ? this.map() : this.courses();
    for (const [shape, colour, label] of this.kinds.map((kind) => MARKS[kind])) {
      this.key(label, "mark", COLOURS[colour], shape);
    }
    let ticks = [];
    const splits = (plot, _, from, to) => {
      ticks = clock.ticks(from, to, Math.max(2, (plot.width - AXIS_WIDTH) / 66));
      // A label at the very end would be cut off.
      ticks = ticks.map(([t, label]) => [t, ((to - t) / (to - from)) * plot.width < 24 ? "" : label]);
      return ticks.map(([t]) => t);
    };
    this.draw({
      ...drawn,
      padding: [this.top, RIGHT_MARGIN, 0, 0],
      scales: { x: { time: false, min: clock.first, max: clock.last }, y },
      axes: [axis({ size: TIME_AXIS_HEIGHT, splits, values: () => ticks.map(([, label]) => label) }), side],
      hooks: { draw: [(plot) => this.paint(plot)] },
    }, data);
  }

  courses() {
    return { ...lines(this, this.clock.ends), y: valueScale(this.spec), side: sideAxis(this.unit ? this.spec.unit : `damage, ${this.spec.unit}`) };
  }

  map() {
    const { bands, depth } = this.spec;
    this.cells = new Cells(this.spec);
    this.colourBar(this.cells);
    const depths = [];
    for (const mm of DEPTH_TICKS_MM.filter((each) => each <= depth)) {
      if (!depths.length || Math.sqrt(mm / depth) - Math.sqrt(depths.at(-1) / depth) > 0.12) depths.push(mm);
    }
    return {
      series: [{}, { paths: () => null, points: { show: false } }],
      data: [this.clock.ends, this.clock.ends.map(() => 0)],
      y: { dir: -1, range: () => [0, bands] },
      side: sideAxis("depth, mm", { splits: () => depths.map((mm) => bands * Math.sqrt(mm / depth)), values: () => depths }),
    };
  }

  size() {
    return { width: this.box.clientWidth, height: (this.spec.height ?? 140) + this.top };
  }

  paint(plot) {
    const { clock, spec } = this;
    if (this.cells) paintMap(plot, this.cells, clock);
    for (const gap of clock.gaps) paintPeriod(plot, gap, "#d5d8dc", "no data");
    if (clock.time.warmUpEnd) paintPeriod(plot, [clock.first, clock.time.warmUpEnd], "#d5d8dc88", "settling");
    if (clock.time.now) paintPeriod(plot, [clock.time.now, clock.last], "#8a7a5a24", "forecast");
    if (spec.rule !== undefined) paintRule(plot, spec.rule, spec.ruleLabel);
    paintMarks(plot, this.kinds, clock.time.alerts);
    paintEvents(plot, clock.time.events, spec.events);
  }

  /** Shows the values at a time. The chart under the pointer also gives the time, and a map the depth. */
  point(t, y) {
    const { clock, spec, plot } = this;
    const bin = placeOf(clock.ends, t);
    const x = plot.valToPos(t, "x");
    if (clock.inGap(t)) {
      this.show(x, ["no data"]);
      return;
    }
    const shown = y === undefined ? [] : [clock.describe(bin) + (t > clock.time.now ? ", forecast" : "")];
    if (this.cells) {
      const band = y === undefined ? 0 : Math.max(0, Math.min(spec.bands - 1, Math.floor(plot.posToVal(y, "y"))));
      const edge = (at) => Number((spec.depth * (at / spec.bands) ** 2).toPrecision(2));
      const value = this.cells.value(this.cells.bytes[band * clock.ends.length + bin]);
      shown.push(`${edge(band)} to ${edge(band + 1)} mm deep: ${this.amount(value)}`);
    }
    const near = this.kinds.filter((kind) => clock.time.alerts[kind].some((at) => Math.abs(plot.valToPos(at, "x") - x) < 5));
    this.show(x, [...shown, ...readings(this, bin), ...near.map((kind) => `${MARKS[kind][0]} ${MARKS[kind][2]}`)]);
  }
}

/** Where a depth lies in a wall whose first centimetres behind each outer face are stretched, from 0 to 1. */
function stretched(mm, { depths, faces }) {
  const share = Math.min(1, mm / depths.at(-1));
  if (faces === 1) return Math.sqrt(share);
  return share <= 0.5 ? Math.sqrt(share / 2) : 1 - Math.sqrt((1 - share) / 2);
}

class ByDepth extends Frame {
  constructor(spec) {
    super(spec);
    const place = (mm) => (spec.layers ? stretched(mm, spec) : mm);
    const { data, ...drawn } = lines(this, spec.depths.map(place));
    this.draw({
      ...drawn,
      padding: [6, RIGHT_MARGIN, 0, 0],
      scales: { x: { time: false }, y: valueScale(spec) },
      axes: [axis({ size: TIME_AXIS_HEIGHT, label: "depth from the outer face, mm" }), sideAxis(`damage, ${spec.unit}`)],
      ...(spec.layers && this.inWall(place)),
    }, data);
    this.onPointer((x) => {
      const node = this.plot.posToIdx(x);
      const depth = spec.depths[node];
      this.show(this.plot.valToPos(place(depth), "x"), [`${figures(depth, 1)} mm deep`, ...readings(this, node)]);
    }, () => this.hide());
  }

  inWall(place) {
    const { spec } = this;
    const whole = spec.depths.at(-1);
    const layers = spec.layers.map((name, i) => [name, place(spec.layerEnds[i - 1] ?? 0), place(spec.layerEnds[i])]);
    const labelled = spec.series.length > 1;
    const wanted = [0, whole, ...DEPTH_TICKS_MM.flatMap((mm) => (spec.faces === 1 ? [mm] : mm <= whole / 2 ? [mm, whole - mm] : []))];
    let ticks = [];
    const splits = (plot) => {
      ticks = [];
      for (const mm of wanted.filter((each) => each <= whole)) {
        if (ticks.every((other) => Math.abs(place(mm) - place(other)) * (plot.width - AXIS_WIDTH) > 30)) ticks.push(mm);
      }
      return ticks.sort((a, b) => a - b).map(place);
    };
    const bottom = { size: TIME_AXIS_HEIGHT, label: "depth from the outer face, mm", splits, values: () => ticks.map(Math.round) };
    return {
      padding: [labelled ? 20 : 6, RIGHT_MARGIN, 0, 0],
      axes: [axis(bottom), sideAxis(spec.unit)],
      hooks: {
        drawAxes: [(plot) => paintLayers(plot, layers, labelled)],
        draw: [(plot) => spec.rule !== undefined && paintRule(plot, spec.rule, spec.ruleLabel)],
      },
    };
  }

  size() {
    return { width: this.box.clientWidth, height: this.spec.height };
  }
}

/** A part of a section, at one scale in both directions. */
class Field extends Frame {
  constructor(spec) {
    super(spec);
    const cells = new Cells(spec);
    const [left, bottom, cell] = spec.raster;
    const columns = spec.columns;
    const rows = (this.rows = cells.bytes.length / columns);
    const xs = [left, left + columns * cell];
    const ys = [bottom, bottom + rows * cell];
    this.colourBar(cells);
    this.draw({
      series: [{}, { paths: () => null, points: { show: false } }],
      padding: [6, RIGHT_MARGIN, 0, 0],
      scales: { x: { time: false, range: () => xs }, y: { range: () => ys } },
      axes: [
        axis({ size: TIME_AXIS_HEIGHT, label: "x, mm", grid: { show: false } }),
        sideAxis("y, mm", { grid: { show: false } }),
      ],
      hooks: { draw: [(plot) => cells.paint(plot, columns, rows, (x, y) => cells.bytes[(rows - 1 - y) * columns + x])] },
    }, [xs, ys]);
    this.onPointer((x, y) => {
      const [xMm, yMm] = [this.plot.posToVal(x, "x"), this.plot.posToVal(y, "y")];
      const index = (offset, count) => Math.max(0, Math.min(count - 1, Math.floor(offset / cell)));
      const value = cells.value(cells.bytes[index(yMm - bottom, rows) * columns + index(xMm - left, columns)]);
      this.show(x, [`x ${figures(xMm, 0)} mm, y ${figures(yMm, 0)} mm`, value == null ? "outside" : this.amount(value)]);
    }, () => this.hide());
  }

  size() {
    const sides = AXIS_WIDTH + RIGHT_MARGIN;
    const cell = Math.min((this.box.clientWidth - sides) / this.spec.columns, 300 / this.rows);
    const pixels = (count) => Math.max(8, Math.round(cell * count));
    return { width: pixels(this.spec.columns) + sides, height: pixels(this.rows) + 6 + TIME_AXIS_HEIGHT + 16 };
  }
}
