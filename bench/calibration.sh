#!/usr/bin/env bash
# With no argument, times `calibrate` on four months of hourly probes. Needs GNU time and ../shared.
# With arguments, scores it on simulated walls:
#   calibration.sh mortar|masonry espoo|aberdeen|generated FIRST_SEED WALLS [PROBE…]
# A probe is a name such as probe_water_kg_m3_30mm, and one drill sample if it ends in "!".
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
./frostwatch --version

if [ $# -gt 0 ]; then
  mvn -B -q -Dquick -pl agent -am test-compile >&2
  exec java -XX:+UseSerialGC -cp 'agent/target/test-classes:agent/target/frostwatch.jar:agent/target/lib/*' \
    org.frostwatch.agent.monitor.calibration.CalibrationTrials "$@"
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
measure() {
  /usr/bin/time -f '%e %U %S %M' -o "$scratch/time" ./frostwatch calibrate "$2/log.csv" --config "${3:-$2/site.toml}" \
    --out "$scratch/fitted.toml" --report "$scratch/report.html" >/dev/null 2>&1
  awk -v name="$1" '{ printf "%-36s %4.1f s, %4.1f s of CPU, %3d MB resident\n", name, $1, $2 + $3, $4 / 1024 }' "$scratch/time"
}
for wall in wetter as-guessed drier; do
  measure "$wall" "../shared/calibration/$wall"
done
sed 's/^\[\[wall.layer\]\]/&\nmaterial = "lime-plaster"\nthickness_mm = 20\n\n&/' ../shared/calibration/drier/site.toml \
  >"$scratch/rendered.toml"
measure "drier, guessed to have two layers" ../shared/calibration/drier "$scratch/rendered.toml"
measure "Tampere: six layers, every 10 minutes" ../shared/measured/tampere
