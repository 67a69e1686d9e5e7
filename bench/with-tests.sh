#!/usr/bin/env bash
# For the benchmarks that are written beside the tests. It builds both, and makes the folder $scratch.
./frostwatch --version
# Not under /tmp, which may be in memory and count no writes.
scratch=$(mktemp -d "$PWD/agent/target/bench.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
mvn -B -q -Dquick -pl agent -am test-compile dependency:build-classpath -Dmdep.outputFile=target/test.path >&2
tests=$(tr : '\n' <agent/target/test.path | grep -E 'junit|opentest4j' | paste -sd :)

with_tests() {
  java -XX:+UseSerialGC -cp "agent/target/test-classes:agent/target/frostwatch.jar:$tests" "$@"
}
