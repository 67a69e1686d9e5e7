#!/usr/bin/env bash
# Times this checkout against an earlier commit, as whole processes that take turns. Usage: bench/speed.sh COMMIT
# Needs ../shared, GNU time, Linux and a quiet machine. Against a commit that takes a step for each sample, it runs for
# a quarter of an hour.
set -euo pipefail
root=$(readlink -f "$(dirname "$(readlink -f "$0")")/..")
reference=$root/../shared/reference
scratch=$(mktemp -d)
daemon=
trap '[ -z "$daemon" ] || kill "$daemon"; rm -rf "$scratch"' EXIT
cd "$scratch"

mkdir before
git -C "$root" archive "${1:?name the commit to compare with}" | tar -x -C before
ln -s "$root" after
before/frostwatch --version >/dev/null
after/frostwatch --version >/dev/null

generate() { java -cp "$root/agent/target/frostwatch.jar" "$root/bench/GenerateLog.java" "$@"; }
generate 365 60 >hours.csv
generate 365 1 >minutes.csv
generate 3653 1 >decade.csv

measure() {
  local name=$1 runs=$2
  shift 2
  for _ in $(seq "$runs"); do
    for build in before after; do
      /usr/bin/time -f '%e %U %S %M' -a -o "$build.times" "$build/frostwatch" "$@" >"$build.json" 2>/dev/null
    done
  done
  printf '%-44s' "$name"
  for build in before after; do
    sort -n "$build.times" | awk -v runs="$runs" 'NR == int((runs + 1) / 2) {
      printf " | %6.2f s %6.1f CPU %3d MB", $1, $2 + $3, $4 * 1.024 / 1000 }'
    rm "$build.times"
  done
  echo " | median of $runs"
}
results() {
  for build in before after; do
    echo "    $build: $(grep -E '^  "(damage|utilisation)_max(_low|_high)?"' "$build.json" | tr -d ' \n')"
  done
}

printf '%-44s | %-26s | after\n' "" before
measure "--version" 9 --version
espoo=(replay --json --config "$reference/espoo-mortar.toml" "$reference/espoo-facade.csv")
measure "the reference replay" 9 "${espoo[@]}"
measure "  with --ensemble" 5 "${espoo[@]}" --ensemble
measure "the paper's example" 7 replay --json --config "$root/examples/paper/lime-mortar.toml" "$root/examples/paper/weather.csv"
results
tower=(replay --json --config "$root/examples/tower.toml")
measure "a year of hours, with --ensemble" 5 "${tower[@]}" hours.csv --ensemble
measure "a year of minutes, with --ensemble" 1 "${tower[@]}" minutes.csv --ensemble
results
measure "a report on a year of minutes" 1 "${tower[@]}" minutes.csv --report report.html --no-sensitivity
measure "a report on ten years of minutes" 1 "${tower[@]}" decade.csv --report report.html --no-sensitivity
results

# An edit of the wall makes the daemon solve its record afresh. It is done when it has all but stopped working.
ticks() { awk '{ print $14 + $15 }' "/proc/$daemon/stat"; }
sed 's/rain_exposure = 0.7/rain_exposure = 0.6/' "$root/examples/tower.toml" >edited.toml
for build in before after; do
  "$build/frostwatch" "${tower[@]}" minutes.csv --db "$build.db" >/dev/null 2>&1
  "$build/frostwatch" run --config edited.toml --db "$build.db" >/dev/null 2>&1 &
  daemon=$!
  last=-1000
  while [ $(($(ticks) - last)) -gt 100 ]; do
    last=$(ticks)
    sleep 12
  done
  echo "run solves a year of minutes afresh, $build: $(($(ticks) / $(getconf CLK_TCK))) s of CPU"
  kill "$daemon"
  wait "$daemon"
  daemon=
done
