#!/usr/bin/env bash
# Indexes a synthetic genome of human size with its variants, broadcasts the index to an executor in
# its own JVM, and checks that every planted read is found where it was planted.
# Needs 24 GB of memory, 10 GB of disk and about a quarter of an hour.
source "$(dirname "$0")/common.sh"

begin human vt-examples smalt-examples
zcat "$(packaged vt-examples '/20.fa.gz$')" >20.fa
zcat "$(packaged smalt-examples '/hs37chrXtrunc.fa.gz$')" >X.fa
simulate human 20.fa X.fa .

measure index "$freewheel" --driver-memory 18g index \
  --reference genome.fa --variants variants.vcf --output human.fw
measure search "$freewheel" --master 'local-cluster[1,2,10752]' \
  --driver-memory 10752m --conf spark.executor.memory=10752m search \
  --index human.fw --reads planted.fq --max-locations all --format tsv --output hits

# A read's name is its contig and start. Contigs lie in the index in the order of the file.
planted=$(($(wc -l <planted.fq) / 4))
grep -b '^>' genome.fa | tr -d '>' | awk -F: '$1 > 2^31 + 1000 { print $2 }' >far-contigs
cat hits/part-* | awk -F'\t' '$5 == "+" && $1 == $9 ":" $10 && $12 == "" { print $1 }' | sort -u >found
agree "planted reads and those found" "$(awk 'NR % 4 == 1' planted.fq | sort -u | wc -l)" "$(wc -l <found)"

query=("$freewheel" query --threads 1 --index human.fw --reads)
measure query-1 "${query[@]}" planted.fq
measure query-4 "${query[@]}" planted.fq planted.fq planted.fq planted.fq

heading measure value
for key in bases alleles_indexed states epsilon_edges stop_words bytes; do
  row "$key" "$(info human.fw $key)"
done
row 'build, minutes' "$(calculate 1 "$(wall index) / 60")"
row 'build, peak GB' "$(calculate 1 "$(megabytes index) / 1024")"
row 'search with the broadcast, s' "$(wall search)"
row 'distinct planted reads, all found' "$(wc -l <found)"
row 'of those, past position 2^31' "$(cut -d: -f1 found | grep -cxFf far-contigs)"
row 'query, µs of CPU a further read' "$(calculate 1 "($(cpu query-4) - $(cpu query-1)) / 3 / $planted * 1e6")"
