#!/usr/bin/env bash
# Times the reference replay as a whole process, and again at ten times its length. Needs ../shared and GNU time.
set -euo pipefail
root=$(dirname "$(readlink -f "$0")")/..
reference=$root/../shared/reference
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$root/frostwatch" --version

# The record is laid end to end. Steps of four years keep the calendar, and the time between is a recorded gap.
head -n 1 "$reference/espoo-facade.csv" >"$scratch/tenfold.csv"
for copy in 0 1 2 3 4 5 6 7 8 9; do
  awk -v shift=$((4 * copy)) 'NR > 1 { print substr($0, 1, 4) + shift substr($0, 5) }' "$reference/espoo-facade.csv"
done >>"$scratch/tenfold.csv"

measure() {
  local name=$1 runs=$2
  shift 2
  for _ in $(seq "$runs"); do
    rm -f "$scratch"/bench.db*
    /usr/bin/time -f '%e %U %S %M' -a -o "$scratch/times" \
      "$root/frostwatch" replay --config "$reference/espoo-mortar.toml" --json "$@" >/dev/null 2>&1
  done
  sort -n "$scratch/times" | awk -v name="$name" -v runs="$runs" 'NR == int((runs + 1) / 2) {
    printf "%-36s %5.2f s, %5.2f s of CPU, %3d MB resident (median of %d)\n", name, $1, $2 + $3, $4 / 1024, runs }'
  rm "$scratch/times"
}
measure "reference" 9 "$reference/espoo-facade.csv"
measure "reference, with --db and --out" 9 "$reference/espoo-facade.csv" --db "$scratch/bench.db" --out "$scratch/out.csv"
measure "reference, with --report" 9 "$reference/espoo-facade.csv" --report "$scratch/report.html"
measure "station file" 9 "$root/../shared/logs/real/fmi_espoo_2010-2012_hourly.csv"
measure "ten times the length" 3 "$scratch/tenfold.csv"
FROSTWATCH_JAVA_OPTS=-Xmx32m measure "reference, 32 MB heap" 3 "$reference/espoo-facade.csv"
FROSTWATCH_JAVA_OPTS=-Xmx32m measure "ten times the length, 32 MB heap" 3 "$scratch/tenfold.csv"
