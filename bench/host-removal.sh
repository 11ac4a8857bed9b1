#!/usr/bin/env bash
# Removes human reads from a simulated mixture and prints the table of docs/filter.md.
# Needs Debian's vt-examples and ragout-examples. Exits 1 if the filter misses its targets.
set -euo pipefail
cd "$(dirname "$0")/.."

human=/usr/share/doc/vt/examples/ref/20.fa.gz
species=/usr/share/doc/ragout/examples
bacteria=("$species"/{E.Coli/references/MG1655-K12,H.Pylori/references/G27}.fasta.gz
  "$species"/{S.Aureus/references/COL,V.Cholerae/references/O395}.fasta.gz)
for file in "$human" "${bacteria[@]}"; do
  [ -f "$file" ] || { echo "no $file: apt-get install vt-examples ragout-examples" >&2; exit 1; }
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

gzip -dc "$human" >"$work/human.fa"
for file in "${bacteria[@]}"; do gzip -dc "$file" && echo; done >"$work/bacteria.fa"
"${JAVA_HOME:+$JAVA_HOME/bin/}java" bench/Simulate.java mixture "$work"/{human,bacteria}.fa "$work"
{
  sed '1~4s/^@/@human_/' "$work/host.fq"
  sed '1~4s/^@/@bacterial_/' "$work/other.fq"
} >"$work/mixture.fq"

./submit.sh index --reference "$work/human.fa" --output "$work/human.fw"
for keep in unmatched matched; do
  ./submit.sh filter --index "$work/human.fw" --reads "$work/mixture.fq" \
    --keep "$keep" --single-file --output "$work/$keep"
  gzip -dc "$work/$keep/reads.fastq.gz" >"$work/$keep.fq"
done

records() { cat "$@" | paste - - - - | LC_ALL=C sort; }
cmp <(records "$work/mixture.fq") <(records "$work"/{unmatched,matched}.fq)
echo "The kept and the removed records together are exactly the input."

count() { awk -v kind="@$1_" 'NR % 4 == 1 && index($0, kind) == 1 { n++ } END { print n + 0 }' "$2"; }
echo '| reads | input | kept | removed | share removed | target |'
echo '|---|---|---|---|---|---|'
row() {
  awk -v kind="$1" -v least="$2" -v most="$3" -v target="$4" \
    -v input="$(count "$1" "$work/mixture.fq")" -v kept="$(count "$1" "$work/unmatched.fq")" \
    -v removed="$(count "$1" "$work/matched.fq")" 'BEGIN {
      share = 100 * removed / input
      printf "| %s | %d | %d | %d | %.3f%% | %s |\n", kind, input, kept, removed, share, target
      exit share < least || share > most
    }'
}
status=0
row human 99.9 100 'at least 99.9%' || status=1
row bacterial 0 0.01 'at most 0.01%' || status=1
exit $status
