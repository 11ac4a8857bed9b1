#!/usr/bin/env bash
# Runs the JMH benchmarks of the search step, locating and the parsers. Arguments go to JMH.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn -B -q -ntp test-compile -pl bench -am >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "bench/target/test-classes:$(cat bench/target/classpath)" \
  org.openjdk.jmh.Main -f 1 -wi 2 -w 1s -i 3 -r 1s -bm avgt -tu ns -jvmArgs -XX:+UseParallelGC "$@"
