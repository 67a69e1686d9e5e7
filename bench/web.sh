#!/usr/bin/env bash
# Measures the agent's page under load, and `fleet` with simulated sites, as the launcher starts them.
# Takes "plain" or "full" for an agent, or a number of sites, for each measurement. The default needs 14 minutes.
# Needs Linux, Mosquitto and OpenSSL.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
# shellcheck source=bench/with-tests.sh
. bench/with-tests.sh
[ $# -gt 0 ] || set -- plain full 1000 2000
with_tests org.frostwatch.agent.daemon.WebBench "$PWD" "$scratch" "$@"
