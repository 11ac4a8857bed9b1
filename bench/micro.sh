#!/usr/bin/env bash
# Runs the JMH benchmarks of the search step, locating and the parsers. Arguments go to JMH.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn -B -q -ntp test-compile -pl bench -am >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "bench/target/test-classes:$(cat bench/target/classpath)" \
  org.openjdk.jmh.Main "$@"
