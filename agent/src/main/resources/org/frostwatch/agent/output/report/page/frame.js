// What every chart has: a caption that shows the values under the pointer, axes and a cursor.
const AXIS_WIDTH = 64;
const RIGHT_MARGIN = 14;

function element(parent, tag, className, text) {
  const made = parent.appendChild(document.createElement(tag));
  if (className) made.className = className;
  if (text !== undefined) made.textContent = text;
  return made;
}

function figures(value, decimals) {
  return value == null ? "–" : (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace("-", "−");
}

function axis(more) {
  return {
    font: FONT, labelFont: FONT, stroke: "#4a5360", labelSize: 16, gap: 3,
    grid: { stroke: "#e6e8eb", width: 1 }, ticks: { stroke: "#b9bfc7", width: 1, size: 4 },
    values: (_, splits) => splits.map((value) => String(Number(value.toPrecision(8))).replace("-", "−")),
    ...more,
  };
}

function sideAxis(label, more) {
  return axis({ label, size: AXIS_WIDTH - 16, space: 24, ...more });
}

class Frame {
  constructor(spec) {
    this.spec = spec;
    this.figure = document.getElementById(`chart-${spec.id}`);
    this.caption = element(this.figure, "figcaption");
    this.box = element(this.figure, "div", "plot");
    this.figure.prepend(this.caption, this.box);
    element(this.caption, "b", "", spec.title);
    this.caption.classList.toggle("crowded", spec.series.length > 3);
    this.unit = spec.unit === "0 to 1" ? "" : `\u00a0${spec.unit.split(" ")[0]}`;
  }

  /** Adds an entry to the legend, and gives it. */
  key(label, swatchClass, colour, shape) {
    const entry = element(this.caption, "span", "key");
    element(entry, "i", swatchClass, shape).style.color = colour;
    entry.append(label);
    return entry;
  }

  colourBar(cells) {
    const bar = element(this.caption, "span", "key scale");
    const decimals = cells.high - cells.low > 20 ? 0 : this.spec.decimals;
    if (cells.high === cells.low) {
      bar.append("none");
      return;
    }
    bar.append(figures(cells.low, decimals));
    const ramp = element(bar, "i", "ramp");
    ramp.style.background = cells.gradient();
    bar.append(figures(cells.high, decimals) + this.unit);
    if (cells.low < 0 && cells.high > 0) bar.append(", blue below 0");
  }

  draw(options, data) {
    const common = { cursor: { show: false }, legend: { show: false }, select: { show: false }, ...this.size() };
    this.plot = new uPlot({ ...common, ...options }, data, this.box);
    this.box.setAttribute("role", "img");
    this.box.setAttribute("aria-label", `${this.spec.title}, ${this.spec.unit}`);
    this.line = element(this.plot.over, "div", "cursor");
    this.readout = element(this.plot.over, "div", "readout");
    this.hide();
  }

  resize() {
    this.plot.setSize(this.size());
  }

  /** Where a pointer is on the plot, in CSS pixels. */
  place(event) {
    const area = this.plot.over.getBoundingClientRect();
    const within = (value, most) => Math.max(0, Math.min(most, value));
    return [within(event.clientX - area.left, area.width), within(event.clientY - area.top, area.height)];
  }

  /** A finger has no hover, so what it touched stays shown. */
  onPointer(show, hide) {
    for (const type of ["pointermove", "pointerdown"]) {
      this.plot.over.addEventListener(type, (event) => show(...this.place(event)));
    }
    this.plot.over.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hide());
  }

  show(x, lines) {
    const width = this.plot.over.clientWidth;
    this.line.hidden = this.readout.hidden = false;
    this.line.style.left = `${x}px`;
    this.readout.replaceChildren();
    for (const line of lines) element(this.readout, "div", "", line);
    const own = this.readout.offsetWidth;
    const left = x > width / 2 ? x - own - 8 : x + 8;
    this.readout.style.left = `${Math.max(-AXIS_WIDTH, Math.min(width - own, left))}px`;
  }

  hide() {
    this.line.hidden = this.readout.hidden = true;
  }

  amount(value) {
    return value == null ? "–" : figures(value, this.spec.decimals) + this.unit;
  }
}
