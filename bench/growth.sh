#!/usr/bin/env bash
# Build time and memory at one and ten times the input, for each kind of graph. Takes a minute.
source "$(dirname "$0")/common.sh"

begin growth vt-examples ragout-examples
zcat "$(packaged vt-examples '/20.fa.gz$')" >20.fa
for size in 1 10; do
  mkdir $size
  simulate graph 20.fa $((size * 5000000)) $size
  # That many tenths of each of 16 real genomes, of four species.
  for strain in $(packaged ragout-examples 'references/.*\.fasta\.gz$'); do
    zcat "$strain" | grep -v '^>' | tr -d '\n' >bases
    echo ">$(basename "$strain")" && head -c $(($(wc -c <bases) * size / 10)) bases && echo
  done >$size/strains.fa
  index=("$freewheel" index --threads 1 --overwrite --output index.fw)
  measure VCF-$size "${index[@]}" --reference $size/genome.fa --variants $size/variants.vcf
  measure GFA-$size "${index[@]}" --graph $size/graph.gfa
  measure strains-$size "${index[@]}" --reference $size/strains.fa
done

heading input 'CPU s, 1×' 'CPU s, 10×' growth 'peak MB, 1×' 'peak MB, 10×' growth
for input in VCF GFA strains; do
  row $input "$(cpu $input-1)" "$(cpu $input-10)" "$(ratio "$(cpu $input-10)" "$(cpu $input-1)")" \
    "$(megabytes $input-1)" "$(megabytes $input-10)" \
    "$(ratio "$(megabytes $input-10)" "$(megabytes $input-1)")"
done
