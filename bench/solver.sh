#!/usr/bin/env bash
# The solver's speed: warm with JMH, and then as whole processes. It takes about three minutes.
# The flat wall reads the Espoo record from ../shared, and is left out without it.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mvn -B -q -Dquick -Pbench -pl solver test-compile dependency:build-classpath -Dmdep.outputFile="$scratch/libraries" >&2
./frostwatch --help >/dev/null

record=../shared/reference/espoo-facade.csv
skip=()
hours=0
if [ -f "$record" ]; then
  hours=$(($(wc -l <"$record") - 2))
else
  echo "Flat wall: skipped, since $record is absent."
  skip=(-e flatWall)
fi
(cd solver && java -cp "target/bench/classes:target/bench/test-classes:$(cat "$scratch/libraries")" \
  org.openjdk.jmh.Main -foe true -prof gc -prof org.frostwatch.solver.bench.CpuTime \
  -rf csv -rff "$scratch/jmh.csv" "${skip[@]}") >"$scratch/jmh.log" ||
  { cat "$scratch/jmh.log" >&2; exit 1; }

echo "Warm, one thread (JMH, mean ± half the 99.9 % interval):"
tr -d '"\r' <"$scratch/jmh.csv" | awk -F, -v hours="$hours" '
  function show(label, per, unit) { printf "  %-44s %7.3f ± %.3f %s, CPU %.3f %s\n", label, mean / per, error / per, unit, $5 / per, unit }
  { sub(/.*SolverBenchmark\./, "", $1) }
  $1 !~ /:/ { mean = $5; error = $6 }
  $1 == "flatWall:cpu" { show("flat wall, a simulated year", 1000 * hours / 8766, "s") }
  $1 == "flatWall:gc.alloc.rate.norm" { printf "  %-44s %7.0f bytes\n", "  allocated for each hour, with the build", $5 / hours }
  $1 == "en15026:cpu" { show("EN 15026", 1000, "s") }
  $1 == "hamstad5:cpu" { show("HAMSTAD 5", 1000, "s") }
  $1 == "paperExample:cpu" { show("example of the paper, first mortar", 1000, "s") }
  $1 == "liveCornerStep:cpu" { show("live step of the default corner", 1, "ms") }
  $1 == "liveCornerStep:p0.99" { printf "  %-44s %7.1f ms\n", "  99th percentile", $5 }
  $1 == "liveCornerStep:p1.00" { printf "  %-44s %7.1f ms\n", "  slowest", $5 }'

whole() {
  local TIMEFORMAT
  TIMEFORMAT=$(printf '  %-44s   %%2R s, CPU %%2U + %%2S s' "$1")
  { time "$root/frostwatch" replay --config "examples/$2" "examples/$3" >"$scratch/out" 2>&1; } 2>&1 ||
    { cat "$scratch/out" >&2; exit 1; }
}
echo "Whole replay process, one run:"
whole "EN 15026" benchmarks/en15026.toml benchmarks/en15026.csv
whole "HAMSTAD 5" benchmarks/hamstad5.toml benchmarks/hamstad5.csv
whole "example of the paper, first mortar" paper/lime-mortar.toml paper/weather.csv
whole "example of the paper, second mortar" paper/lime-mortar-dense.toml paper/weather.csv
