#!/usr/bin/env bash
# Scores the look-ahead on the Espoo record, with its later weather as the forecast, and times one look-ahead.
# Takes the hours between forecasts and the number of seeds with forecast errors. Needs ../shared.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
./frostwatch --version
mvn -B -q -Dquick -pl agent -am test-compile >&2
java -XX:+UseSerialGC -cp 'agent/target/test-classes:agent/target/frostwatch.jar:agent/target/lib/*' \
  org.frostwatch.agent.daemon.forecast.Hindcast ../shared/reference/espoo-mortar.toml \
  ../shared/logs/real/fmi_espoo_2010-2012_hourly.csv "${1:-6}" "${2:-5}"
