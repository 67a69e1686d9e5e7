#!/usr/bin/env bash
# Times `inspect` on five million generated rows within a 512 MB heap: a clean log, and a logger's, newest first.
set -euo pipefail
root=$(dirname "$(readlink -f "$0")")/..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$root/frostwatch" --version

rows() {
  awk -v form="$1" 'BEGIN {
    split("31 28 31 30 31 30 31 31 30 31 30 31", days)
    for (y = 2010; n < 5000000; y++) for (m = 1; m <= 12; m++) for (d = 1; d <= days[m] + (m == 2 && y % 4 == 0); d++)
      for (i = 0; i < 1440 && n < 5000000; i++) {
        t = 5 + 10 * sin(++n / 229); h = int(i / 60); rh = 70 + 25 * cos(n / 500)
        if (form == "clean") printf "%d-%02d-%02dT%02d:%02d:00Z,%.2f,%.1f\n", y, m, d, h, i % 60, t, rh
        else printf "%d,%02d/%02d/%02d %02d:%02d:00 %s,%.3f,%.3f,,\n", n, m, d, y % 100, (h + 11) % 12 + 1, i % 60,
          h < 12 ? "AM" : "PM", 32 + 1.8 * t, rh
      }
  }'
}
{ echo time,air_temperature_c,relative_humidity_pct; rows clean; } >"$scratch/clean.csv"
{ echo '"#","Date Time, GMT-05:00","Temp, °F","RH, %","Stopped","End Of File"'; rows logger | tac; } >"$scratch/logger.csv"

export FROSTWATCH_JAVA_OPTS=-Xmx512m TIMEFORMAT='%R s, %U s of CPU'
for log in clean logger; do
  echo "$log.csv, $(du -m "$scratch/$log.csv" | cut -f 1) MB:"
  for _ in 1 2 3; do
    time "$root/frostwatch" inspect --json "$scratch/$log.csv" 2>/dev/null | grep -c '"samples": *5000000' >/dev/null
  done
done
