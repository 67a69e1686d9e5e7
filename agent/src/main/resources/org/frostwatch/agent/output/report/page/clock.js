// The time axis, in seconds, read on the site's clock wherever the page is opened.
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const HOUR = 3600;
const DAY = 24 * HOUR;
const MONTH = 30.44 * DAY;
const TICK_STEPS = [60, 300, 900, HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY, 4 * DAY, 7 * DAY, 14 * DAY];
const TICK_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 600, 2400];

/** The first place in a rising list whose value is at least this one, or else the last place. */
function placeOf(list, value) {
  let low = 0;
  let high = list.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Clock {
  constructor(time) {
    this.time = time;
    let end = 0;
    this.ends = time.steps.map((step) => (end += step));
    this.starts = this.ends.map((_, bin) => (bin ? this.ends[bin - 1] : time.start));
    for (const [bin, length] of time.gaps) this.starts[bin] = this.ends[bin] - length;
    this.gaps = time.gaps.map(([bin]) => [this.ends[bin - 1], this.starts[bin]]);
    this.first = time.start;
    this.last = end;
  }

  inGap(t) {
    const bin = placeOf(this.ends, t);
    return bin > 0 && t < this.starts[bin];
  }

  offset(t) {
    let offset = this.time.offsets[0][1];
    for (const [since, seconds] of this.time.offsets) if (since <= t) offset = seconds;
    return offset;
  }

  /** A date whose UTC fields show the site's clock. */
  local(t) {
    return new Date(Math.round(t + this.offset(t)) * 1000);
  }

  instant(localSeconds) {
    return localSeconds - this.offset(localSeconds - this.offset(localSeconds));
  }

  day(t) {
    const date = this.local(t);
    return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
  }

  hour(t) {
    return this.local(t).toISOString().slice(-13, -8);
  }

  describe(bin) {
    const moment = `${this.day(this.ends[bin])}, ${this.hour(this.ends[bin])}`;
    return this.time.width ? `${this.time.width} to ${moment}` : moment;
  }

  /** Round times between two, no more than will fit, each as [time, label]. */
  ticks(from, to, most) {
    const least = (to - from) / most;
    const step = TICK_STEPS.find((each) => each >= least);
    const start = this.local(from);
    const times = [];
    let label;
    if (step) {
      for (let at = Math.floor(start / 1000 / step) * step; this.instant(at) <= to; at += step) {
        times.push(this.instant(at));
      }
      label = (t) => (step < DAY && this.hour(t) !== "00:00" ? this.hour(t) : this.day(t).slice(0, -5));
    } else {
      const months = TICK_MONTHS.find((each) => each * MONTH >= least) ?? 12000;
      let month = Math.floor((start.getUTCFullYear() * 12 + start.getUTCMonth()) / months) * months;
      for (let t = -Infinity; t <= to; month += months) {
        t = this.instant(new Date(0).setUTCFullYear(0, month, 1) / 1000);
        times.push(t);
      }
      label = (t) => this.day(t).split(" ").slice(months < 12 ? 1 : 2).join(" ");
    }
    return [...new Set(times)].filter((t) => t >= from && t <= to).map((t) => [t, label(t)]);
  }
}
