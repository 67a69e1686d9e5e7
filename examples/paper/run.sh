#!/bin/sh
# Solves the paper's example for both mortars. Histories and fields go to the given folder, by default paper-results.
set -eu
here=$(dirname "$(readlink -f "$0")")
results=${1:-paper-results}
mkdir -p "$results"
for mortar in lime-mortar lime-mortar-dense; do
  "$here/../../frostwatch" replay --config "$here/$mortar.toml" "$here/weather.csv" \
    --out "$results/$mortar.csv" --vtk "$results/$mortar.vtk" --vtk-every 372
  echo
done
echo "Histories and fields are in $results."
