// Builds the charts, and ties those in time to one cursor and one zoom.
const LEAST_DRAG = 6;
const LEAST_BINS = 6;

class Zoom {
  constructor(clock, charts) {
    this.clock = clock;
    this.charts = charts;
    this.controls();
    for (const chart of charts) this.listen(chart);
    this.to(clock.first, clock.last, "0");
  }

  /** Shows a period on every chart, moved or widened to lie within the record. */
  to(from, until, choice = "") {
    const { first, last, ends } = this.clock;
    const least = (LEAST_BINS * (last - first)) / ends.length;
    const length = Math.min(last - first, Math.max(least, until - from));
    this.from = Math.max(first, Math.min(last - length, (from + until - length) / 2));
    this.length = length;
    for (const chart of this.charts) {
      chart.hide();
      chart.plot.setScale("x", { min: this.from, max: this.from + length });
    }
    const name = (t) => this.clock.day(t) + (length < 3 * DAY ? `, ${this.clock.hour(t)}` : "");
    this.period.textContent = `${name(this.from)} to ${name(this.from + length)}`;
    this.choice.value = length === last - first && !choice ? "0" : choice;
  }

  choose(choice) {
    const [, from, until] = this.views[choice] ?? this.views[0];
    this.to(Math.max(this.clock.first, from), Math.min(this.clock.last, until), choice in this.views ? choice : "0");
  }

  /** Shows what another did, on charts that have taken the place of its own. */
  follow(former) {
    if (former.choice.value) this.choose(former.choice.value);
    else this.to(former.from, former.from + former.length);
  }

  controls() {
    const { first, last, time } = this.clock;
    const group = document.getElementById("in-time");
    const bar = element(group, "div", "controls");
    const hint = element(group, "p", "note hint", "Point at a chart, or touch it, for its values. ");
    element(hint, "span", "mouse", "Drag across it to zoom in, and double-click to see everything.");
    group.prepend(hint, bar);
    const views = [[time.whole ?? "Whole record", first, last], ...time.views];
    this.views = views;
    this.choice = element(bar, "select");
    this.choice.setAttribute("aria-label", "Period");
    this.choice.append(...views.map(([label], place) => new Option(label, place)));
    this.choice.append(Object.assign(new Option("Zoomed", ""), { hidden: true }));
    this.choice.addEventListener("change", () => this.choose(this.choice.value));
    const moves = [["+", "Zoom in", 0.25, 0.75], ["−", "Zoom out", -0.5, 1.5], ["‹", "Earlier", -0.5, 0.5], ["›", "Later", 0.5, 1.5]];
    for (const [sign, name, from, until] of moves) {
      const button = element(bar, "button", "", sign);
      button.title = name;
      button.setAttribute("aria-label", name);
      button.addEventListener("click", () => this.to(this.from + from * this.length, this.from + until * this.length));
    }
    this.period = element(bar, "span", "period");
  }

  listen(chart) {
    const { plot } = chart;
    const band = Object.assign(element(plot.over, "div", "selection"), { hidden: true });
    let start = null;
    const drop = () => {
      start = null;
      band.hidden = true;
    };
    chart.onPointer((x, y) => {
      for (const each of this.charts) each.point(plot.posToVal(x, "x"), each === chart ? y : undefined);
      if (start === null) return;
      band.hidden = false;
      Object.assign(band.style, { left: `${Math.min(start, x)}px`, width: `${Math.abs(x - start)}px` });
    }, () => this.charts.forEach((each) => each.hide()));
    plot.over.addEventListener("pointerdown", (event) => {
      if (event.pointerType === "touch" || event.button !== 0) return;
      [start] = chart.place(event);
      plot.over.setPointerCapture(event.pointerId);
    });
    plot.over.addEventListener("pointerup", (event) => {
      const [x] = chart.place(event);
      if (start !== null && Math.abs(x - start) >= LEAST_DRAG) {
        this.to(plot.posToVal(Math.min(start, x), "x"), plot.posToVal(Math.max(start, x), "x"));
      }
      drop();
    });
    plot.over.addEventListener("pointercancel", drop);
    plot.over.addEventListener("dblclick", () => this.to(this.clock.first, this.clock.last));
  }
}

let page = JSON.parse(document.getElementById("data").textContent);
let frames = [];
let zoom;
let drawnWidth = 0;

/** Draws each of the page's charts whose place is empty, and lets go of those whose place has gone. */
function draw() {
  for (const frame of frames) if (!frame.figure.isConnected) frame.plot.destroy();
  frames = frames.filter((frame) => frame.figure.isConnected);
  const clock = page.time && new Clock(page.time);
  const added = page.charts.filter((spec) => !frames.some((frame) => frame.spec.id === spec.id)).map((spec) => {
    if (spec.raster) return new Field(spec);
    return spec.depths ? new ByDepth(spec) : new InTime(spec, clock);
  });
  frames.push(...added);
  const inTime = added.filter((frame) => frame instanceof InTime);
  if (inTime.length) {
    const former = zoom;
    zoom = new Zoom(clock, inTime);
    if (former) zoom.follow(former);
  }
}

function fit() {
  const width = document.querySelector("main").clientWidth;
  if (width === drawnWidth) return;
  drawnWidth = width;
  for (const frame of frames) {
    frame.hide();
    frame.resize();
  }
}
draw();
fit();
addEventListener("resize", fit);

// A canvas does not reflow, so the charts are drawn at the paper's width before it is printed.
let opened = [];
addEventListener("beforeprint", () => {
  opened = [...document.querySelectorAll("details:not([open])")];
  for (const details of opened) details.open = true;
  document.body.classList.add("paper");
  fit();
});
addEventListener("afterprint", () => {
  for (const details of opened) details.open = false;
  document.body.classList.remove("paper");
  fit();
});
