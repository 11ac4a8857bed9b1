package org.freewheel.index;

import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.freewheel.automaton.Text;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;

/**
 * Numbers the labels of each length in colexicographic order, for an {@link EdgeTable}. A label is
 * read as a number in base σ, its last letter the most significant, which takes no space of its
 * own. Only where such numbers are too large for a table does a dictionary list the labels.
 */
public final class LabelCoding {
  /** The coding of every compiled genome. */
  public static final LabelCoding DNA =
      new LabelCoding("ACGT".codePoints().toArray(), new Int2ObjectAVLTreeMap<>());

  private static final int KEY_BITS = 62;

  /** The codes from {@code first} up to {@code limit}. If none, they mark a place in the order. */
  public record Codes(long first, long limit) {
    public boolean isEmpty() {
      return first == limit;
    }
  }

  private final int[] alphabet;
  private final Int2ObjectSortedMap<LabelDictionary> dictionaries;

  private LabelCoding(int[] alphabet, Int2ObjectSortedMap<LabelDictionary> dictionaries) {
    this.alphabet = alphabet;
    this.dictionaries = dictionaries;
  }

  public static LabelCoding of(Index index) {
    return index instanceof AutomatonIndex given ? given.labels() : DNA;
  }

  /** For distinct labels in colexicographic order. */
  static LabelCoding of(List<String> labels, int states) {
    int[] alphabet = labels.stream().flatMapToInt(String::codePoints).distinct().sorted().toArray();
    LabelCoding coding = new LabelCoding(alphabet, new Int2ObjectAVLTreeMap<>());
    labels.stream()
        .collect(Collectors.groupingBy(Text::length))
        .forEach(
            (length, group) -> {
              if (!coding.fitsDirectly(length, states)) {
                List<int[]> spelled = group.stream().map(coding::letters).toList();
                coding.dictionaries.put(length.intValue(), LabelDictionary.of(spelled, length));
              }
            });
    return coding;
  }

  public int alphabetSize() {
    return alphabet.length;
  }

  /**
   * Each character's rank in the alphabet. One that is not there gives the complement ({@code ~})
   * of the number of smaller letters, which keeps its place in the order.
   */
  public int[] letters(String text) {
    return text.codePoints().map(letter -> Arrays.binarySearch(alphabet, letter)).toArray();
  }

  /** The labels of this length that end with {@code letters[from, to)}, which is no longer. */
  public Codes endingWith(int labelLength, int[] letters, int from, int to) {
    LabelDictionary dictionary = dictionaries.get(labelLength);
    if (dictionary != null) {
      return dictionary.endingWith(letters, from, to);
    }
    long code = 0;
    for (int i = to - 1; i >= from; i--) {
      if (letters[i] < 0) {
        long place = (code * alphabet.length + ~letters[i]) * power(labelLength - (to - i));
        return new Codes(place, place);
      }
      code = code * alphabet.length + letters[i];
    }
    long beginnings = power(labelLength - (to - from));
    return new Codes(code * beginnings, (code + 1) * beginnings);
  }

  /** The number of codes for labels of this length. */
  public long codes(int labelLength) {
    LabelDictionary dictionary = dictionaries.get(labelLength);
    return dictionary != null ? dictionary.size() : power(labelLength);
  }

  public String label(int labelLength, long code) {
    LabelDictionary dictionary = dictionaries.get(labelLength);
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < labelLength; i++) {
      long letter =
          dictionary != null ? dictionary.letter(code, i) : code / power(i) % alphabet.length;
      label.appendCodePoint(alphabet[(int) letter]);
    }
    return label.toString();
  }

  long code(String label) {
    int[] letters = letters(label);
    return endingWith(letters.length, letters, 0, letters.length).first();
  }

  void write(BinaryOutput out) throws IOException {
    out.writeInts(alphabet);
    out.writeInt(dictionaries.size());
    for (LabelDictionary dictionary : dictionaries.values()) {
      dictionary.write(out);
    }
  }

  static LabelCoding read(BinaryInput in) throws IOException {
    LabelCoding coding = new LabelCoding(in.readInts(), new Int2ObjectAVLTreeMap<>());
    for (int left = in.readInt(); left > 0; left--) {
      LabelDictionary dictionary = LabelDictionary.read(in);
      coding.dictionaries.put(dictionary.labelLength(), dictionary);
    }
    return coding;
  }

  private boolean fitsDirectly(int labelLength, int states) {
    return labelLength <= KEY_BITS
        && BigInteger.valueOf(alphabet.length)
                .pow(labelLength)
                .multiply(BigInteger.valueOf(states))
                .bitLength()
            <= KEY_BITS;
  }

  private long power(int exponent) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= alphabet.length;
    }
    return power;
  }
}
