#!/usr/bin/env bash
# Measures the accuracy figures of docs/verification.md, prints them, and redraws the plots there and in examples/paper.
# It needs ../shared and Python with Matplotlib; PYTHON names another interpreter.
set -euo pipefail
cd "$(dirname "$0")/.."
[ -d ../shared/benchmarks ] || { echo "The public benchmark data must be in ../shared." >&2; exit 2; }
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mvn -B -q -Dquick -Dfrostwatch.thorough=true -Dsurefire.failIfNoSpecifiedTests=false \
  -Dtest=StandardBenchmarksTest,StefanTest,ConvergenceOrderTest,CornerMeshTest,ReducedMeshTest,MeasuredWallsTest test >&2
cp solver/target/verification/*.csv agent/target/verification/*.csv "$scratch"
./frostwatch replay --config ../shared/reference/espoo-mortar.toml ../shared/reference/espoo-facade.csv \
  --out "$scratch/espoo.csv" >/dev/null
examples/paper/run.sh "$scratch" >/dev/null
"${PYTHON:-python3}" bench/plots.py "$scratch"
