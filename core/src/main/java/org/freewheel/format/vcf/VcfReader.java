package org.freewheel.format.vcf;

import static org.freewheel.format.FieldReader.quote;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;
import org.freewheel.format.FieldReader;
import org.freewheel.format.FileFormat;

/**
 * Reads the eight fixed columns of VCF records into reused buffers. It needs nothing from the
 * header and never splits the samples. Alleles come in upper case.
 */
public final class VcfReader implements AutoCloseable {
  private final FieldReader fields;
  private final Bytes field = new Bytes();
  private final Bytes contigBytes = new Bytes();
  private final Bytes ref = new Bytes();
  private final Bytes alts = new Bytes();
  private final IntArrayList altEnds = new IntArrayList();
  private String contig = "";
  private long position;
  private boolean passes;

  public VcfReader(Input input) {
    fields = new FieldReader(input, FileFormat.VCF);
  }

  public boolean next() {
    if (!fields.nextLine()) {
      return false;
    }
    readContig();
    readPosition();
    moveTo("ID");
    readRef();
    readAlts();
    moveTo("QUAL");
    moveTo("FILTER");
    passes = FieldReader.is(fields.read(field), "PASS") || FieldReader.is(field, ".");
    moveTo("INFO");
    return true;
  }

  public String contig() {
    return contig;
  }

  /** POS, which counts from 1; 0 is a telomere. */
  public long position() {
    return position;
  }

  public Bytes ref() {
    return ref;
  }

  public int altCount() {
    return altEnds.size();
  }

  public Bytes appendAlt(Bytes out, int alt) {
    return out.append(alts.array(), altStart(alt), altEnds.getInt(alt));
  }

  public AltKind altKind(int alt) {
    int from = altStart(alt);
    int to = altEnds.getInt(alt);
    if (isBases(alts, from, to)) {
      return AltKind.SEQUENCE;
    }
    String text = appendAlt(new Bytes(), alt).toString();
    if (text.equals(".")) {
      return AltKind.MISSING;
    }
    if (text.equals("*")) {
      return AltKind.SPANNING_DELETION;
    }
    if (text.contains("<") && text.endsWith(">")) {
      return AltKind.SYMBOLIC;
    }
    if (text.contains("[") || text.contains("]") || text.startsWith(".") || text.endsWith(".")) {
      return AltKind.BREAKEND;
    }
    throw error("ALT " + quote(text) + " is neither bases, a symbolic allele nor a breakend");
  }

  /** Whether FILTER is PASS or missing. */
  public boolean passes() {
    return passes;
  }

  /**
   * Each ALT's frequency, from INFO's AF or else AC over AN, and NaN where that is missing. Reads
   * INFO, so it can be called once for a record.
   */
  public double[] readFrequencies() {
    String info = ";" + fields.read(field) + ";";
    if (info.contains(";AF=")) {
      return numbers(info, "AF", altCount());
    }
    double total = numbers(info, "AN", 1)[0];
    return Arrays.stream(numbers(info, "AC", altCount())).map(count -> count / total).toArray();
  }

  public BadInputException error(String cause) {
    return fields.error(cause);
  }

  public long line() {
    return fields.line();
  }

  @Override
  public void close() {
    fields.close();
  }

  private void readContig() {
    fields.read(field);
    if (!Arrays.equals(
        field.array(), 0, field.length(), contigBytes.array(), 0, contigBytes.length())) {
      contig = contigBytes.clear().append(field).toString();
    }
  }

  private void readPosition() {
    moveTo("POS");
    position = FieldReader.number(fields.read(field), 0, field.length());
    if (position < 0) {
      throw error("POS " + quote(field) + " is not a position");
    }
  }

  private void readRef() {
    moveTo("REF");
    toUpperCase(fields.read(ref));
    if (!isBases(ref, 0, ref.length())) {
      throw error("REF " + quote(ref) + " is not a sequence of bases");
    }
  }

  private void readAlts() {
    moveTo("ALT");
    toUpperCase(fields.read(alts));
    altEnds.clear();
    for (int i = 0; i < alts.length(); i++) {
      if (alts.array()[i] == ',') {
        altEnds.add(i);
      }
    }
    altEnds.add(alts.length());
  }

  private void moveTo(String column) {
    if (!fields.nextField()) {
      throw error("the record has no " + column + "; VCF has at least 8 tab-separated columns");
    }
  }

  private int altStart(int alt) {
    return alt == 0 ? 0 : altEnds.getInt(alt - 1) + 1;
  }

  private double[] numbers(String info, String key, int count) {
    double[] numbers = new double[count];
    Arrays.fill(numbers, Double.NaN);
    int at = info.indexOf(";" + key + "=");
    String list = at < 0 ? "." : info.substring(at + key.length() + 2, info.indexOf(';', at + 1));
    if (list.equals(".")) {
      return numbers;
    }
    String[] values = list.split(",", -1);
    if (values.length != count) {
      throw error("INFO/%s has %d values, expected %d".formatted(key, values.length, count));
    }
    try {
      Arrays.setAll(
          numbers, i -> values[i].equals(".") ? Double.NaN : Double.parseDouble(values[i]));
    } catch (NumberFormatException e) {
      throw error("INFO/" + key + " " + quote(list) + " is not made of numbers");
    }
    return numbers;
  }

  private static void toUpperCase(Bytes text) {
    for (int i = 0; i < text.length(); i++) {
      byte letter = text.array()[i];
      if (letter >= 'a' && letter <= 'z') {
        text.array()[i] = (byte) (letter - 'a' + 'A');
      }
    }
  }

  private static boolean isBases(Bytes text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (Iupac.bases(text.array()[i]) == 0) {
        return false;
      }
    }
    return from < to;
  }
}
