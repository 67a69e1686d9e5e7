// Colours, and what is painted onto a plot's canvas beside its lines.
const RATIO = uPlot.pxRatio;
const INK = "#1c2430";
const FONT = "12px system-ui, sans-serif";

// Okabe and Ito's colours.
const COLOURS = {
  blue: "#0072b2", vermilion: "#d55e00", green: "#009e73", black: "#222222",
  orange: "#e69f00", purple: "#cc79a7", sky: "#56b4e9", indigo: "#4b2a8a",
};

// Each ramp darkens steadily away from zero, so it needs no hue to be read.
const RAMPS = {
  cold: ["#b5d6ec", "#5ba3d0", "#2166ac", "#08234f"],
  heat: ["#fff6e8", "#fdd9a4", "#f5a04c", "#b85a0a"],
  water: ["#fbfbe8", "#c4e6b8", "#45b3c0", "#2460a7", "#0b1f5c"],
  ice: ["#d9d4ec", "#9e94c8", "#6a4fa3", "#32085f"],
  damage: ["#fdd9b5", "#f58f4c", "#cc3d12", "#5e0a06"],
};
const NOTHING = [243, 243, 240];

// Alerts differ by shape as well as colour.
const MARKS = {
  "frost-damage": ["▼", "vermilion", "damage alert"],
  "critical-freeze": ["◆", "black", "critical freeze"],
  "frost-if-wet": ["■", "purple", "frost if wet"],
  "frost-forecast": ["○", "green", "forecast warning"],
  "sensor-fault": ["×", "black", "sensor fault"],
};

function along(ramp, share) {
  const place = Math.max(0, Math.min(1, share)) * (ramp.length - 1);
  const stop = Math.min(ramp.length - 2, Math.floor(place));
  const part = (colour, at) => parseInt(colour.slice(at, at + 2), 16);
  return [1, 3, 5].map((at) => part(ramp[stop], at) + (part(ramp[stop + 1], at) - part(ramp[stop], at)) * (place - stop));
}

/** A picture's cells: a byte each, with 0 for none. */
class Cells {
  constructor(spec) {
    this.spec = spec;
    this.bytes = Uint8Array.from(atob(spec.cells), (letter) => letter.charCodeAt(0));
    this.low = spec.range[0];
    this.high = spec.palette === "water" ? Math.max(100, spec.range[1]) : spec.range[1];
    this.colours = Array.from({ length: 256 }, (_, byte) => (byte ? [...this.colour(this.value(byte)), 255] : [0, 0, 0, 0]));
  }

  value(byte) {
    return byte ? (byte - this.spec.zero) * this.spec.step : null;
  }

  colour(value) {
    const palette = this.spec.palette;
    if (value < 0) return along(RAMPS.cold, value / this.low);
    if (value === 0 && (palette === "ice" || palette === "damage")) return NOTHING;
    return along(RAMPS[palette], value / (this.high || 1));
  }

  gradient() {
    const stops = Array.from({ length: 101 }, (_, i) => this.colour(this.low + ((this.high - this.low) * i) / 100));
    return `linear-gradient(90deg, ${stops.map((rgb) => `rgb(${rgb.map(Math.round)})`)})`;
  }

  /** Stretches a grid of bytes, given from the top left, over the plot. */
  paint(plot, columns, rows, byteAt) {
    const image = new ImageData(columns, rows);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        image.data.set(this.colours[byteAt(column, row)], 4 * (row * columns + column));
      }
    }
    const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
    canvas.getContext("2d").putImageData(image, 0, 0);
    const { left, top, width, height } = plot.bbox;
    plot.ctx.imageSmoothingEnabled = false;
    plot.ctx.drawImage(canvas, left, top, width, height);
  }
}

/** A depth-by-time map. A column of pixels shows the extreme of all bins under it, so no peak falls between two. */
function paintMap(plot, cells, clock) {
  const { min, max } = plot.scales.x;
  const columns = Math.max(1, Math.floor(plot.bbox.width / RATIO));
  const bins = clock.ends.length;
  const lowest = cells.spec.palette === "heat";
  const edges = Array.from({ length: columns + 1 }, (_, i) => placeOf(clock.ends, min + ((max - min) * i) / columns));
  cells.paint(plot, columns, cells.spec.bands, (column, band) => {
    let extreme = 0;
    for (let bin = edges[column]; bin <= edges[column + 1]; bin++) {
      const byte = cells.bytes[band * bins + bin];
      if (byte && (!extreme || (lowest ? byte < extreme : byte > extreme))) extreme = byte;
    }
    return extreme;
  });
}

/** Runs a painter in CSS pixels, with the origin at the plot's top left. */
function onPlot(plot, painter) {
  const ctx = plot.ctx;
  ctx.save();
  ctx.translate(plot.bbox.left, plot.bbox.top);
  ctx.scale(RATIO, RATIO);
  Object.assign(ctx, { font: FONT, textAlign: "left", textBaseline: "top", lineWidth: 1, strokeStyle: INK, fillStyle: INK });
  ctx.setLineDash([]);
  painter(ctx, plot.bbox.width / RATIO, plot.bbox.height / RATIO);
  ctx.restore();
}

function stroke(ctx, x0, y0, x1, y1) {
  ctx.beginPath();
  ctx.moveTo(x0, y0);
  ctx.lineTo(x1, y1);
  ctx.stroke();
}

/** Greys a period out and names it, if there is room. */
function paintPeriod(plot, [from, to], fill, label) {
  onPlot(plot, (ctx, width, height) => {
    const left = Math.max(0, plot.valToPos(from, "x"));
    const right = Math.min(width, plot.valToPos(to, "x"));
    if (right <= left) return;
    ctx.fillStyle = fill;
    ctx.fillRect(left, -1, right - left, height + 2);
    ctx.fillStyle = "#4a5360";
    if (right - left > ctx.measureText(label).width + 8) ctx.fillText(label, left + 4, 4);
  });
}

function paintRule(plot, value, label) {
  onPlot(plot, (ctx, width, height) => {
    const y = plot.valToPos(value, "y");
    if (y < 0 || y > height) return;
    ctx.setLineDash([4, 3]);
    stroke(ctx, 0, y, width, y);
    ctx.fillText(label, 4, y + 3);
  });
}

/** The layers of a wall, each given as [name, from, to] on the x scale. Every other one is tinted. */
function paintLayers(plot, layers, labelled) {
  onPlot(plot, (ctx, _, height) => {
    layers.forEach(([name, from, to], place) => {
      const [left, right] = [from, to].map((x) => plot.valToPos(x, "x"));
      ctx.fillStyle = place % 2 ? "#b08d5738" : "#b08d571c";
      ctx.fillRect(left, 0, right - left, height);
      ctx.strokeRect(left, 0, right - left, height);
      ctx.fillStyle = INK;
      let label = labelled ? name : "";
      while (label && ctx.measureText(label).width + 6 > right - left) label = label.length > 4 ? `${label.slice(0, -2)}…` : "";
      ctx.fillText(label, left + 2, -15);
    });
  });
}

function paintMarks(plot, kinds, alerts) {
  onPlot(plot, (ctx, width) => {
    ctx.textAlign = "center";
    kinds.forEach((kind, row) => {
      const [shape, colour] = MARKS[kind];
      ctx.fillStyle = COLOURS[colour];
      for (const x of alerts[kind].map((t) => plot.valToPos(t, "x"))) {
        if (x >= -0.5 && x <= width + 0.5) ctx.fillText(shape, x, -13 * (row + 1));
      }
    });
  });
}

function paintEvents(plot, events, labelled) {
  onPlot(plot, (ctx, width, height) => {
    let free = 0;
    ctx.setLineDash([2, 3]);
    for (const [kind, t] of events) {
      const x = plot.valToPos(t, "x");
      if (x < 0 || x > width) continue;
      stroke(ctx, x, 0, x, height);
      const length = ctx.measureText(kind).width;
      const start = Math.min(x + 3, width - length);
      if (labelled && start >= free) {
        ctx.fillText(kind, start, 2);
        free = start + length + 4;
      }
    }
  });
}
