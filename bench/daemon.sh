#!/usr/bin/env bash
# Measures the daemon as the launcher starts it: memory, CPU a sample, bytes written, database size and start-up.
# Takes the simulated year's interval in seconds. The default needs a quarter of an hour, and 60 about half an hour.
# Needs Linux, Mosquitto and OpenSSL.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
# shellcheck source=bench/with-tests.sh
. bench/with-tests.sh

{
  echo "Main-Class: org.frostwatch.agent.daemon.SimulatedRun"
  echo "Class-Path: ../test-classes/ ../frostwatch.jar"
} >"$scratch/manifest"
jar --create --file "$scratch/frostwatch.jar" --manifest "$scratch/manifest"
with_tests org.frostwatch.agent.daemon.DaemonBench "$PWD" "$scratch" "${1:-3600}"
