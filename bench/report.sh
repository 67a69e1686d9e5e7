#!/usr/bin/env bash
# The size, time and memory of reports on generated weather, and how `compare` uses the cores. Needs GNU time.
set -euo pipefail
root=$(dirname "$(readlink -f "$0")")/..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$root/frostwatch" --version

generate() { java -cp "$root/agent/target/frostwatch.jar" "$root/bench/GenerateLog.java" "$@"; }
generate 3653 60 >"$scratch/hours.csv"

measure() {
  local name=$1
  shift
  : >"$scratch/report.html"
  /usr/bin/time -f '%e %U %S %M' -o "$scratch/time" \
    "$root/frostwatch" "$@" --config "${site:-$root/examples/tower.toml}" >/dev/null 2>&1
  awk -v name="$name" -v bytes="$(wc -c <"$scratch/report.html")" '{
    printf "%-52s %4.2f MB, %5.1f s, %5.1f s of CPU, %3d MB resident\n", name, bytes / 1e6, $1, $2 + $3, $4 / 1024
  }' "$scratch/time"
}
report=(--report "$scratch/report.html")
export FROSTWATCH_JAVA_OPTS=-Xmx64m
measure "ten years, hourly, no report" replay "$scratch/hours.csv"
measure "ten years, hourly" replay "$scratch/hours.csv" "${report[@]}"
report+=(--no-sensitivity)
measure "the same with --no-sensitivity, as is the next" replay "$scratch/hours.csv" "${report[@]}"
measure "ten years, hourly, with the ensemble" replay "$scratch/hours.csv" "${report[@]}" --ensemble
measure "ten years, hourly, compare in eight directions" compare "$scratch/hours.csv" "${report[@]:0:2}" \
  --azimuth N,NE,E,SE,S,SW,W,NW
"$root/frostwatch" init "$scratch/stone.toml" --no-questions --material ruethen-sandstone --thickness-mm 700 >/dev/null
site=$scratch/stone.toml measure "one winter, three joints in 700 mm of sandstone" compare \
  "$root/examples/generated-winter.csv" "${report[@]:0:2}" --joint lime-mortar-fine,hydraulic-lime-mortar,lime-cement-mortar
