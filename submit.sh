#!/usr/bin/env bash
# Runs Freewheel: submit.sh [spark-submit options] COMMAND [options]. See docs/commands.md.
# Written for bash 3.2, which macOS has; there an empty array counts as unset, so no "set -u".
set -eo pipefail

say() { echo "freewheel: $*" >&2; }

find_home() {
  local script=${BASH_SOURCE[0]} link
  while [ -L "$script" ]; do
    link=$(readlink "$script")
    case $link in
      /*) script=$link ;;
      *) script=$(dirname "$script")/$link ;;
    esac
  done
  home=$(CDPATH='' cd -P "$(dirname "$script")" && pwd)
  if [ -f "$home/pom.xml" ]; then
    jar=$home/spark-job/target/freewheel.jar
    spark=$home/spark-job/dist/target/spark
  else
    jar=$home/freewheel.jar
    spark=$home/spark
  fi
}

# Splits the arguments at the command, and picks out the options that concern the driver's JVM.
parse() {
  while [ $# -gt 0 ]; do
    case $1 in
      -h | --help | -V | --version | [!-]* | '') break ;;
      -v | --verbose | --supervise | --load-spark-defaults) spark_options+=("$1") ;;
      --*=*) spark_option "${1%%=*}" "${1#*=}" ;;
      *)
        [ $# -gt 1 ] || { say "$1 needs a value"; exit 2; }
        spark_option "$1" "$2"
        shift
        ;;
    esac
    shift
  done
  arguments=("$@")
}

spark_option() {
  spark_options+=("$1" "$2")
  case "$1 $2" in
    '--driver-memory '* | '--conf spark.driver.memory='* | '-c spark.driver.memory='*)
      [[ ${2#*=} =~ ^([0-9]+[kKmMgGtT])[bB]?$ ]] || { say "$2 is not a size such as 8g"; exit 2; }
      user_options+=("-Xmx${BASH_REMATCH[1]}")
      ;;
    '--driver-java-options '*) add_words "$2" ;;
    '--conf spark.driver.extraJavaOptions='*) add_words "${2#*=}" ;;
    *) only_for_spark=$1 ;;
  esac
}

add_words() {
  local words
  read -r -a words <<<"$1"
  user_options+=("${words[@]}")
}

is_built() {
  [ -f "$jar" ] && [ -f "$spark/RELEASE" ] || return 1
  [ -z "$(cd "$home" && find pom.xml {core,spark-job}/{pom.xml,src/main} spark-job/dist/pom.xml \
    -newer "$spark/RELEASE")" ]
}

build() {
  command -v mvn >/dev/null || { say "building needs Maven, but mvn is not on the PATH"; exit 1; }
  mkdir -p "$home/target"
  # Jobs that start together must not build together. The lock is a link to its owner's id.
  local lock=$home/target/build.lock log=$home/target/build.log
  until ln -s $$ "$lock" 2>/dev/null; do
    [ -w "$home/target" ] || { say "cannot build, since $home/target is read-only"; exit 1; }
    if ps -p "$(readlink "$lock")" >/dev/null 2>&1; then sleep 1; else rm -f "$lock"; fi
  done
  if ! is_built; then
    say "building; the first time, this downloads Spark and takes a few minutes"
    (cd "$home" && mvn -B -ntp -Dquick -Dmaven.test.skip package) >"$log" 2>&1 </dev/null ||
      { rm -f "$lock"; tail -n 20 "$log" >&2; say "the build failed; see $log"; exit 1; }
  fi
  rm -f "$lock"
}

# Sets the JVM's options and class path, for commands of the kind "plain" or "spark".
configure() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null || { say "needs Java 17 or later, but found no $java"; exit 1; }
  # Nearly all of the heap is a few large arrays that live long, so the young part stays small.
  options=(-XX:+UseParallelGC -XX:MaxRAMPercentage=85 -Xmn256m -XX:-UsePerfData
    -Xlog:disable -XX:+DisplayVMOutputToStderr "$logging")
  case $OSTYPE in linux*) options+=(-XX:+UseTransparentHugePages) ;; esac
  if [ "$1" = spark ]; then
    options+=("@$home/conf/jvm.options" -XX:MaxRAMPercentage=75 -XX:MetaspaceSize=256m)
    classpath=$jar:$spark/jars/*
    launcher=(org.apache.spark.deploy.SparkSubmit)
    export SPARK_HOME=$spark SPARK_CONF_DIR=$home/conf SPARK_SCALA_VERSION=2.13
    export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}
  else
    # These runs are short. Less inlining saves most of the compiler's time and costs the loops none.
    options+=(-XX:MaxRecursiveInlineLevel=0 -XX:InlineSmallCode=1000 -XX:FreqInlineSize=80
      -XX:LoopMaxUnroll=2 -XX:-UseSuperWord)
    classpath=$jar:$spark/jars/com.github.luben.zstd-jni.jar
  fi
}

# A class-data archive halves the time to start. It is made once for each build, place and JVM, and
# carries the jar's time. Java 17 cannot use one if the jars' paths would need escaping in a URL.
use_class_archive() {
  case $jar in *[!A-Za-z0-9/._+@-]*) return ;; esac
  local key archive
  key=$({ ls -lLi "$(command -v "$java")" | sed 's| /.*||'; echo "$jar"; } | cksum)
  archive=$spark/$1-${key%% *}.jsa
  if [ -w "$spark" ] && [[ $archive -ot $jar || $archive -nt $jar ]]; then
    make_class_archive "$1" "$archive"
  fi
  if [ -s "$archive" ]; then options+=(-XX:SharedArchiveFile="$archive"); fi
}

make_class_archive() {
  local scratch rehearsal=(org.freewheel.cli.Rehearsal)
  scratch=$(mktemp -d "$spark/new.XXXXXX") || return 0
  if [ "$1" = spark ]; then
    say "preparing Spark to start faster; this happens once"
    rehearsal=("${launcher[@]}" --class "${rehearsal[@]}" "$jar")
  fi
  # After a failure the archive is empty, which keeps it from being used or tried again.
  "$java" "${options[@]}" -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit="$scratch/classes" \
    -cp "$classpath" "${rehearsal[@]}" "$1" "$home/examples" "$scratch" \
    >/dev/null 2>&1 </dev/null || rm -f "$scratch/classes"
  { touch -r "$jar" "$scratch/classes" && mv -f "$scratch/classes" "$2"; } || true
  rm -rf "$scratch"
}

run_java() {
  add_words "$FREEWHEEL_JAVA_OPTIONS"
  exec "$java" "${options[@]}" "${user_options[@]}" \
    -cp "$classpath${HADOOP_CONF_DIR:+:$HADOOP_CONF_DIR}" "$@" "${arguments[@]}"
}

run_on_spark() {
  local submit=${SPARK_HOME:+$SPARK_HOME/bin/}spark-submit
  local job=("${spark_options[@]}" --class org.freewheel.cli.Main "$jar")
  if [ -z "$FREEWHEEL_EMBEDDED" ] && command -v "$submit" >/dev/null; then
    export SPARK_SUBMIT_OPTS="\"$logging\" $SPARK_SUBMIT_OPTS"
    exec "$submit" "${job[@]}" "${arguments[@]}"
  fi
  configure spark
  use_class_archive spark
  run_java "${launcher[@]}" "${job[@]}"
}

run_without_spark() {
  configure plain
  use_class_archive plain
  # Hadoop's jars are only for URIs, and Spark's only for the help of the commands that use it.
  case "${arguments[*]}" in
    *:/*) classpath=$classpath:$spark/jars/* ;;
    index\ * | query\ * | info\ * | verify\ * | draw\ *) ;;
    *) classpath=$classpath:$spark/jars/* ;;
  esac
  run_java org.freewheel.cli.Main
}

spark_options=() user_options=() only_for_spark=''
find_home
parse "$@"
if [ -f "$home/pom.xml" ] && ! is_built; then build; fi
logging=-Dlog4j2.configurationFile=$home/conf/log4j2.properties
if [ -t 2 ] && [ "$TERM" != dumb ]; then export FREEWHEEL_PROGRESS=${FREEWHEEL_PROGRESS:-bar}; fi
# In the C locale, which schedulers often have, Java 17 garbles arguments that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

case "${arguments[*]} " in
  *' --help '* | *' -h '*) run_without_spark ;;
  search\ * | convert\ * | filter\ *) run_on_spark ;;
  *)
    [ -z "$only_for_spark" ] || say "$only_for_spark has no effect, since this does not use Spark"
    run_without_spark
    ;;
esac
