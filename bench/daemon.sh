#!/usr/bin/env bash
# Measures the daemon as the launcher starts it: memory, CPU a sample, bytes written, database size and start-up.
# Takes the simulated year's interval in seconds. The default needs a quarter of an hour, and 60 about half an hour.
# Needs Linux, Mosquitto and OpenSSL.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
./frostwatch --version
# Not under /tmp, which may be in memory and count no writes.
scratch=$(mktemp -d "$PWD/agent/target/bench.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
mvn -B -q -Dquick -pl agent -am test-compile dependency:build-classpath -Dmdep.outputFile=target/test.path >&2
tests=$(tr : '\n' <agent/target/test.path | grep -E 'junit|opentest4j' | paste -sd :)

{
  echo "Main-Class: org.frostwatch.agent.daemon.SimulatedRun"
  echo "Class-Path: ../test-classes/ ../frostwatch.jar"
} >"$scratch/manifest"
jar --create --file "$scratch/frostwatch.jar" --manifest "$scratch/manifest"
java -XX:+UseSerialGC -cp "agent/target/test-classes:agent/target/frostwatch.jar:$tests" \
  org.frostwatch.agent.daemon.DaemonBench "$PWD" "$scratch" "${1:-3600}"
