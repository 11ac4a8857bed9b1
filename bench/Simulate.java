import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Makes the benchmarks' inputs from a seed. Run it with {@code java bench/Simulate.java}.
 *
 * <pre>
 * workload CHR20.fa READS FOLDER     variants and every kind of read for run.sh
 * human CHR20.fa CHRX.fa FOLDER      a synthetic genome of human size, variants and planted reads
 * graph CHR20.fa BASES FOLDER        a start of the genome with variants, as FASTA + VCF and GFA
 * mixture HOST.fa OTHER.fa FOLDER    reads with errors from each, for host-removal.sh
 * </pre>
 */
public final class Simulate {
  private static final String BASES = "ACGT";
  private static final int BASES_PER_VARIANT = 250;

  // Reads from repeats are those that hold one of these.
  private static final Pattern ALU = Pattern.compile("GCCTGTAATCCCAGCACTTT|AAAGTGCTGGGATTACAGGC");
  private static final Pattern SATELLITE =
      Pattern.compile("TTCGTTGGAAACGGGA|TCCCGTTTCCAACGAA|(GGAAT){3}|(ATTCC){3}");

  /** As in a VCF, but the position counts from 0. */
  private record Variant(int position, String ref, String alt) {}

  private final Random random = new Random(20);
  private final Path folder;

  private Simulate(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    Simulate simulate = new Simulate(Path.of(args[3]));
    switch (args[0]) {
      case "workload" -> simulate.workload(readFasta(args[1]), Integer.parseInt(args[2]));
      case "human" -> simulate.human(List.of(readFasta(args[1]), readFasta(args[2])));
      case "graph" -> simulate.graph(readFasta(args[1]), Integer.parseInt(args[2]));
      case "mixture" -> simulate.mixture(readFasta(args[1]), readFasta(args[2]));
      default -> throw new IllegalArgumentException("unknown command " + args[0]);
    }
  }

  private void workload(String genome, int reads) throws IOException {
    List<Variant> variants = variants(genome);
    try (Writer vcf = newVcf();
        Writer snp = create("variants.snp")) {
      for (Variant variant : variants) {
        vcf.write(vcfLine("20", variant));
        snp.write(hisatLine(variant));
      }
    }
    writeReads("reference.fq", reads, () -> window(genome, 150));
    String sample = haplotype(genome, variants);
    writeReads("sample.fq", reads, () -> window(sample, 150));
    int few = reads / 3;
    writeReads("foreign.fq", few, () -> letters(150));
    int[] alus = ALU.matcher(genome).results().mapToInt(MatchResult::start).toArray();
    writeReads("alu.fq", few, () -> windowOver(genome, alus));
    int[] satellites = SATELLITE.matcher(genome).results().mapToInt(MatchResult::start).toArray();
    writeReads("satellite.fq", few, () -> windowOver(genome, satellites));
    writeReads("short.fq", few, () -> window(genome, 20));
    writeReads("long.fq", few / 200, () -> window(genome, 20_000));
    writeReads("errors.fq", few, () -> withErrors(window(genome, 150)));
  }

  private void graph(String chromosome, int bases) throws IOException {
    String genome = chromosome.replace("N", "").substring(0, bases);
    try (Writer fasta = create("genome.fa");
        Writer vcf = newVcf();
        Writer gfa = create("graph.gfa")) {
      fasta.write(">20\n" + genome + "\n");
      int copied = 0;
      for (Variant variant : variants(genome)) {
        if (variant.position > copied) {
          vcf.write(vcfLine("20", variant));
          gfa.write(segment("s" + copied, genome.substring(copied, variant.position)));
          int end = variant.position + variant.ref.length();
          for (String allele : List.of(variant.ref, variant.alt)) {
            String name = allele + variant.position;
            gfa.write(segment(name, allele) + link("s" + copied, name) + link(name, "s" + end));
          }
          copied = end;
        }
      }
      gfa.write(segment("s" + copied, genome.substring(copied)));
    }
  }

  private void mixture(String host, String other) throws IOException {
    writeReads("host.fq", 100_000, () -> withErrors(window(host, 150)));
    writeReads("other.fq", 100_000, () -> withErrors(window(other, 150)));
  }

  /** Each permutation of the bases gives an unrelated copy with real repeat structure. */
  private void human(List<String> chromosomes) throws IOException {
    try (Writer fasta = create("genome.fa");
        Writer vcf = newVcf();
        Writer reads = create("planted.fq")) {
      for (String permutation : permutations(BASES)) {
        for (int i = 0; i < chromosomes.size(); i++) {
          String name = permutation + i;
          String contig = translate(chromosomes.get(i), permutation);
          fasta.write(">" + name + "\n" + contig + "\n");
          for (Variant variant : variants(contig)) {
            vcf.write(vcfLine(name, variant));
          }
          for (int planted = 0; planted < 20_000; planted++) {
            int start = startWithoutN(contig, 150);
            reads.write(fastq(name + ":" + start, contig.substring(start, start + 150)));
          }
        }
      }
    }
  }

  /** A tenth are indels of 1 to 4 bases. None overlap. */
  private List<Variant> variants(String genome) {
    List<Variant> variants = new ArrayList<>();
    for (int at = gap(); at + 5 < genome.length(); at += gap()) {
      String base = genome.substring(at, at + 1);
      int kind = random.nextInt(20);
      int length = 1 + random.nextInt(4);
      if (!isBases(genome.substring(at, at + 5))) {
        continue;
      }
      if (kind == 0) {
        variants.add(new Variant(at, base, base + letters(length)));
      } else if (kind == 1) {
        variants.add(new Variant(at, genome.substring(at, at + 1 + length), base));
        at += length + 1;
      } else {
        variants.add(new Variant(at, base, String.valueOf(otherBase(base.charAt(0)))));
      }
    }
    return variants;
  }

  private int gap() {
    return 1 + (int) (random.nextExponential() * (BASES_PER_VARIANT - 0.5));
  }

  /** The genome with a random half of the variants. */
  private String haplotype(String genome, List<Variant> variants) {
    StringBuilder haplotype = new StringBuilder();
    int copied = 0;
    for (Variant variant : variants) {
      if (random.nextBoolean()) {
        haplotype.append(genome, copied, variant.position).append(variant.alt);
        copied = variant.position + variant.ref.length();
      }
    }
    return haplotype.append(genome, copied, genome.length()).toString();
  }

  private void writeReads(String file, int count, Supplier<String> reads) throws IOException {
    try (Writer out = create(file)) {
      for (int i = 0; i < count; i++) {
        String read = reads.get();
        out.write(fastq("r" + i, random.nextBoolean() ? read : reverseComplement(read)));
      }
    }
  }

  private String window(String genome, int length) {
    int start = startWithoutN(genome, length);
    return genome.substring(start, start + length);
  }

  private int startWithoutN(String genome, int length) {
    while (true) {
      int start = random.nextInt(genome.length() - length);
      if (isBases(genome.substring(start, start + length))) {
        return start;
      }
    }
  }

  private String windowOver(String genome, int[] motifs) {
    int motif = motifs[random.nextInt(motifs.length)];
    return window(genome.substring(motif - 130, motif + 150), 150);
  }

  private String withErrors(String read) {
    char[] bases = read.toCharArray();
    for (int i = 0; i < bases.length; i++) {
      bases[i] = random.nextInt(100) == 0 ? otherBase(bases[i]) : bases[i];
    }
    return new String(bases);
  }

  private char otherBase(char base) {
    return BASES.charAt((BASES.indexOf(base) + 1 + random.nextInt(3)) % 4);
  }

  private String letters(int count) {
    StringBuilder letters = new StringBuilder();
    while (letters.length() < count) {
      letters.append(BASES.charAt(random.nextInt(4)));
    }
    return letters.toString();
  }

  private static boolean isBases(String text) {
    return text.indexOf('N') < 0;
  }

  private static String reverseComplement(String read) {
    return new StringBuilder(translate(read, "TGCA")).reverse().toString();
  }

  private static String translate(String text, String newBases) {
    char[] table = "N".repeat(128).toCharArray();
    for (int code = 0; code < BASES.length(); code++) {
      table[BASES.charAt(code)] = newBases.charAt(code);
    }
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = table[letters[i]];
    }
    return new String(letters);
  }

  private static List<String> permutations(String letters) {
    List<String> all = new ArrayList<>(letters.isEmpty() ? List.of("") : List.of());
    for (String first : letters.chars().mapToObj(Character::toString).toList()) {
      permutations(letters.replace(first, "")).forEach(rest -> all.add(first + rest));
    }
    return all;
  }

  private static String readFasta(String file) throws IOException {
    StringBuilder sequence = new StringBuilder();
    try (BufferedReader lines = Files.newBufferedReader(Path.of(file))) {
      lines.lines().filter(line -> !line.startsWith(">")).forEach(sequence::append);
    }
    return translate(sequence.toString().toUpperCase(), BASES);
  }

  private static String fastq(String name, String read) {
    return "@" + name + "\n" + read + "\n+\n" + "I".repeat(read.length()) + "\n";
  }

  private static String segment(String name, String bases) {
    return "S\t" + name + "\t" + bases + "\n";
  }

  private static String link(String from, String to) {
    return "L\t" + from + "\t+\t" + to + "\t+\t0M\n";
  }

  private static String vcfLine(String contig, Variant variant) {
    String position = Integer.toString(variant.position + 1);
    return String.join("\t", contig, position, ".", variant.ref, variant.alt, ".", ".", ".\n");
  }

  private static String hisatLine(Variant variant) {
    int at = variant.position;
    String change;
    if (variant.ref.length() > 1) {
      change = "deletion\t20\t" + (at + 1) + "\t" + (variant.ref.length() - 1);
    } else if (variant.alt.length() > 1) {
      change = "insertion\t20\t" + (at + 1) + "\t" + variant.alt.substring(1);
    } else {
      change = "single\t20\t" + at + "\t" + variant.alt;
    }
    return "v" + at + "\t" + change + "\n";
  }

  private Writer newVcf() throws IOException {
    Writer vcf = create("variants.vcf");
    vcf.write("##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n");
    return vcf;
  }

  private Writer create(String file) throws IOException {
    return Files.newBufferedWriter(folder.resolve(file));
  }
}
