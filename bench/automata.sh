#!/usr/bin/env bash
# Prints the tables of docs/automata.md: search time, index size, and time to index epsilon chains.
set -euo pipefail
cd "$(dirname "$0")/.."
./submit.sh --version >&2 # builds the jar if it is out of date
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx3g -XX:+UseParallelGC -Dfile.encoding=UTF-8 \
  -Duser.language=en -cp spark-job/target/freewheel.jar bench/AutomatonScaling.java
