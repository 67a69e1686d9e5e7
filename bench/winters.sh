#!/usr/bin/env bash
# Lives through seeded winters of faults, and sums up what they found. Takes the number of winters and the first seed.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
log=$(mktemp)
trap 'rm -f "$log"' EXIT
status=0
mvn -B -Dquick test -pl agent -am -Dtest=WinterOfFaultsTest -Dsurefire.failIfNoSpecifiedTests=false \
  -Dwinters="${1:-500}" -DfirstWinter="${2:-1}" >"$log" || status=$?
grep '^\[ERROR\]   Winter' "$log" || true
awk '$1 == "winter" {
  k = $3; n[k]++; danger[k] += $5; ok[k] += $7; solved[k] += $13; fell[k] += $15
  over[k] += $9 > $11 + 0.02; under[k] += $9 < $11 - 0.02
} END {
  for (k in n) printf "%s: %d winters; ok in %d of %d dangerous samples; %.0f %% of the rain solved;" \
    " damage over the truth in %d, under it in %d\n", k, n[k], ok[k], danger[k], 100 * solved[k] / fell[k], over[k], under[k]
}' "$log"
exit "$status"
