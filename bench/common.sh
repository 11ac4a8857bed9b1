# Shared by the benchmarks, which need Debian or Ubuntu. They work in $BENCH_WORK, or bench/work.
set -euo pipefail

home=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
freewheel=$home/submit.sh
export FREEWHEEL_EMBEDDED=1 LC_ALL=C.UTF-8

# Installs the given packages, and enters an empty folder for the benchmark $1.
begin() {
  local work=${BENCH_WORK:-$home/bench/work}/$1 packages=(time "${@:2}") sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    "${sudo[@]}" apt-get update >&2
    "${sudo[@]}" apt-get install -y "${packages[@]}" >&2
  fi
  rm -rf "$work"
  mkdir -p "$work"
  cd "$work"
  # The build and the class archives are made on first use, and are no part of any measurement.
  local example=(--reference "$home/examples/genome.fa" --reads "$home/examples/reads.fq")
  "$freewheel" query "${example[@]}" >/dev/null 2>>log
  "$freewheel" search "${example[@]}" --output warm-up 2>>log
}

packaged() { dpkg -L "$1" | grep -E "$2"; }
simulate() { java -Xmx4g "$home/bench/Simulate.java" "$@"; }
calculate() { awk "BEGIN { printf \"%.$1f\", $2 }"; }
row() { printf '| %s ' "$@" && echo '|'; }
heading() { echo && row "$@" && row "${@/*/---}"; }

# Runs a command as the measurement $1. Its output is left in the file "out".
measure() {
  echo "$1" >&2
  sync # Writing out what the last command left would slow this one.
  /usr/bin/time -f "$1 %U %S %e %M" -a -o measurements "${@:2}" >out 2>>log ||
    { tail -n 5 log >&2; exit 1; }
}

# The median over the runs of the measurement $1, with $2 decimals, of the expression $3.
figure() {
  awk -v name="$1" "\$1 == name { printf \"%.$2f\n\", $3 }" measurements | sort -g |
    awk '{ runs[NR] = $0 } END { printf "%s", runs[int((NR + 1) / 2)] }'
}
cpu() { figure "$1" 2 '$2 + $3'; }
wall() { figure "$1" 2 '$4'; }
megabytes() { figure "$1" 0 '$5 / 1024'; }
ratio() { calculate 1 "$1 / $2" && echo ×; }

info() { "$freewheel" info --index "$1" --json | tr -d ' ,' | awk -F: "/^\"$2\"/ { print \$2 }"; }

agree() {
  [ "$2" = "$3" ] || { echo "$1 differ: $2 against $3" >&2; exit 1; }
}
