#!/usr/bin/env bash
# Freewheel beside hisat2, bowtie and bwa on human chr20, in one run of about 35 minutes.
# It stops if the answers differ, and prints the tables of docs/performance.md.
# Usage: bench/run.sh [READS]
source "$(dirname "$0")/common.sh"

reads=${1:-3000000}
few=$((reads / 3))
bases=63025520
peers=(hisat2 bowtie bwa)
kinds=(foreign alu satellite short long)
strides=(1 4 6 8)
hisat=(hisat2 -p1 --no-spliced-alignment --no-softclip --score-min C,0,0 -k10)

first_reads() { head -n $((4 * $1)) "$2"; }
matched_in_sam() { awk -F'\t' '!/^@/ && $3 != "*" && $1 != last { n++; last = $1 } END { print n + 0 }' out; }
matched_in_tsv() { awk -F'\t' 'NR > 1 && $5 != "" && $1 != last { n++; last = $1 } END { print n + 0 }' out; }
matched_in_fastmap() { awk '/^SQ/ { first = 1 } /^EM/ && first { n++; first = 0 } END { print n + 0 }' out; }

build_indexes() {
  measure build-hisat2 hisat2-build -q 20.fa hisat2
  measure build-hisat2-graph hisat2-build -q --snp variants.snp 20.fa graph
  measure build-bowtie bowtie-build -q 20.fa bowtie
  measure build-bwa bwa index -p bwa 20.fa
  local index=("$freewheel" index --reference 20.fa --overwrite) stride
  for stride in "${strides[@]}"; do
    measure "build-$stride" "${index[@]}" --threads 1 --stride "$stride" --output "$stride.fw"
  done
  measure build-graph "${index[@]}" --threads 1 --variants variants.vcf --output graph.fw
  on_cores index "${index[@]}" --variants variants.vcf --output again.fw
  cmp graph.fw again.fw
}

# Runs a command on one core and on two. Freewheel uses as many threads as it has cores.
on_cores() {
  measure "$1-one-core" taskset -c 0 "${@:2}"
  measure "$1-two-cores" taskset -c 0,1 "${@:2}"
}

query() { measure "$1" "$freewheel" query --threads 1 --index "$2.fw" --reads "$3.fq" "${@:4}"; }

# Everyone searches one kind of read. bowtie and bwa are exact; hisat2 misses some reads.
race() {
  local kind=$1 length matched
  length=$(awk 'NR == 2 { print length; exit }' "$kind.fq")
  query "freewheel-$kind" 8 "$kind"
  matched=$(matched_in_tsv)
  measure "bwa-$kind" bwa fastmap -l"$length" -w10 bwa "$kind.fq"
  agree "$kind reads matched by Freewheel and bwa" "$matched" "$(matched_in_fastmap)"
  measure "bowtie-$kind" bowtie -p1 -v0 -k10 -S -x bowtie "$kind.fq"
  agree "$kind reads matched by Freewheel and bowtie" "$matched" "$(matched_in_sam)"
  measure "hisat2-$kind" "${hisat[@]}" -x hisat2 -U "$kind.fq"
  echo "$kind $matched $(matched_in_sam)" >>matched
}

# The headline figures are medians of three runs, taken in turn with those of hisat2.
race_again() {
  for _ in 2 3; do
    query freewheel-reference 8 reference
    measure hisat2-reference "${hisat[@]}" -x hisat2 -U reference.fq
  done
}

race_on_graph() {
  for _ in 1 2 3; do
    query freewheel-sample graph sample
    agree "reads from the graph and those matched" "$reads" "$(matched_in_tsv)"
    measure hisat2-sample "${hisat[@]}" -x graph -U sample.fq
  done
  echo "sample $reads $(matched_in_sam)" >>matched
}

compare_occurrences() {
  { first_reads $((reads / 15)) reference.fq && first_reads 10000 alu.fq &&
    first_reads 5000 satellite.fq && first_reads 20000 short.fq; } |
    awk 'NR % 4 == 1 { $0 = "@" NR } 1' >mixed.fq
  "$freewheel" query --index 8.fw --reads mixed.fq --max-locations all 2>>log |
    awk -F'\t' 'NR > 1 && $5 != "" { print $1, $5, $10 }' | sort >ours
  bowtie -p2 -v0 -a -x bowtie mixed.fq 2>>log | awk -F'\t' '{ print $1, $2, $4 }' | sort >theirs
  cmp ours theirs
  echo "All $(wc -l <ours) occurrences of $(($(wc -l <mixed.fq) / 4)) reads equal bowtie's." >>checks
}

# bwa fills Ns with random bases, so the comparison is on a genome without them.
compare_smems() {
  mkdir plain && simulate graph 20.fa 10000000 plain
  bwa index plain/genome.fa 2>>log
  first_reads $((reads / 30)) errors.fq >some.fq
  "$freewheel" query --reference plain/genome.fa --reads some.fq --mode smem 2>>log |
    awk -F'\t' 'NR > 1 && $5 != "" { print $1, $3, $4 }' | uniq >ours
  bwa fastmap -l31 plain/genome.fa some.fq 2>>log |
    awk '/^SQ/ { name = $2 } /^EM/ { print name, $2, $3 }' >theirs
  cmp ours theirs
  echo "All $(wc -l <ours) SMEMs of $((reads / 30)) reads equal bwa's." >>checks
}

# The cost of a further read is the difference between ten copies of some reads and one.
search_on_spark() {
  local index=$1 kind=$2 copy
  first_reads "$few" "$kind.fq" >some.fq
  mkdir "$kind-10"
  "$freewheel" convert --reads some.fq --output "$kind-1" 2>>log
  for copy in {1..10}; do cp -rl "$kind-1" "$kind-10/copy=$copy"; done
  local search=(search --index "$index.fw" --output hits --overwrite --reads)
  measure "spark-$kind-1" "$freewheel" --driver-memory 2g "${search[@]}" "$kind-1"
  if [ "$kind" = reference ]; then
    measure spark-one-core taskset -c 0 "$freewheel" --driver-memory 2g "${search[@]}" "$kind-10"
  fi
  measure "spark-$kind-10" taskset -c 0,1 "$freewheel" --driver-memory 2g "${search[@]}" "$kind-10"
  grep -Eq "\"matched\" ?: ?$((10 * few))," hits/_summary.json
}

measure_all() {
  local kind stride
  build_indexes
  compare_occurrences
  compare_smems
  for kind in reference "${kinds[@]}"; do race "$kind"; done
  race_again
  race_on_graph
  query freewheel-errors 8 errors --mode smem
  measure bwa-errors bwa fastmap -l31 bwa errors.fq
  for stride in 1 4 6; do query "stride-$stride" "$stride" reference; done
  first_reads $((reads / 10)) reference.fq >tenth.fq
  query freewheel-tenth 8 tenth
  on_cores query "$freewheel" query --index 8.fw --reads reference.fq
  measure bowtie-one-core taskset -c 0 bowtie -p1 -v0 -k10 -S -x bowtie tenth.fq
  measure bowtie-two-cores taskset -c 0,1 bowtie -p2 -v0 -k10 -S -x bowtie tenth.fq
  search_on_spark 8 reference
  search_on_spark graph sample
}

per_read() { calculate 1 "$(cpu "$1") / $2 * 1e6"; }
per_base() { calculate 2 "$(cat "$@" | wc -c) / $bases"; }
automaton_bits() { calculate 2 "8 * $(info "$1" automaton_bytes) / $bases"; }
further_read() { calculate 2 "($(cpu "spark-$1-10") - $(cpu "spark-$1-1")) / 9 / $few * 1e6"; }
fastest() { for peer in "${peers[@]}"; do cpu "$peer-$1" && echo; done | sort -g | sed -n 1p; }
speed_up() { calculate 2 "$(wall "$1-one-core") / $(wall "${2:-$1-two-cores}")" && echo ×; }

print_searches() {
  local kind count
  heading 'µs of CPU a read' reads Freewheel "${peers[@]}" 'fastest peer ÷ Freewheel'
  for kind in reference "${kinds[@]}"; do
    count=$(($(wc -l <"$kind.fq") / 4))
    row "$kind" "$count" "$(per_read "freewheel-$kind" "$count")" \
      "$(per_read "hisat2-$kind" "$count")" "$(per_read "bowtie-$kind" "$count")" \
      "$(per_read "bwa-$kind" "$count")" "$(ratio "$(fastest "$kind")" "$(cpu "freewheel-$kind")")"
  done
  row 'with variants' "$reads" "$(per_read freewheel-sample "$reads")" \
    "$(per_read hisat2-sample "$reads")" '' '' "$(ratio "$(cpu hisat2-sample)" "$(cpu freewheel-sample)")"
  row SMEMs "$few" "$(per_read freewheel-errors "$few")" '' '' "$(per_read bwa-errors "$few")" \
    "$(ratio "$(cpu bwa-errors)" "$(cpu freewheel-errors)")"
  row 'Spark, reference' $((9 * few)) "$(further_read reference)" '' '' '' \
    "$(ratio "$(fastest reference) / $reads * 1e6" "$(further_read reference)")"
  row 'Spark, with variants' $((9 * few)) "$(further_read sample)" '' '' '' \
    "$(ratio "$(cpu hisat2-sample) / $reads * 1e6" "$(further_read sample)")"
}

print_build() { row "$1" "$(cpu "build-$2")" "$(megabytes "build-$2")" "$(per_base "${@:3}")"; }

print_indexes() {
  local stride
  heading index 'build, CPU s' 'build, peak MB' 'bytes a base'
  print_build Freewheel 8 8.fw
  print_build hisat2 hisat2 hisat2.*.ht2
  print_build bowtie bowtie bowtie.*.ebwt
  print_build bwa bwa bwa.*
  print_build 'Freewheel, with variants' graph graph.fw
  print_build 'hisat2, with variants' hisat2-graph graph.*.ht2
  echo && echo "The automaton with variants takes $(automaton_bits graph.fw) bits a base."
  heading stride 'µs a read' 'bytes a base' 'automaton, bits a base' 'build, CPU s'
  for stride in "${strides[@]}"; do
    row "$stride" "$(per_read "$([ "$stride" = 8 ] && echo freewheel-reference || echo "stride-$stride")" "$reads")" \
      "$(per_base "$stride.fw")" "$(automaton_bits "$stride.fw")" "$(cpu "build-$stride")"
  done
}

print_growth() {
  row "$1" "$(cpu "$2")" "$(cpu "$3")" "$(megabytes "$2")" "$(megabytes "$3")"
}

print_scaling() {
  heading 'two cores against one' index query search bowtie
  row 'speed-up in wall time' "$(speed_up index)" "$(speed_up query)" \
    "$(speed_up spark spark-reference-10)" "$(speed_up bowtie)"
  heading 'ten times the reads' 'CPU s, 1×' 'CPU s, 10×' 'peak MB, 1×' 'peak MB, 10×'
  print_growth query freewheel-tenth freewheel-reference
  print_growth search spark-reference-1 spark-reference-10
  echo && cat checks
  awk '$2 != $3 { print "hisat2 matched " $3 " of the " $2 " " $1 " reads that occur." }' matched
}

begin peers hisat2 bowtie bwa vt-examples
zcat "$(packaged vt-examples '/20.fa.gz$')" >20.fa
simulate workload 20.fa "$reads" .
measure_all
print_searches
print_indexes
print_scaling
