package org.freewheel.index;

import java.io.IOException;
import java.util.List;
import java.util.function.LongPredicate;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.index.LabelCoding.Codes;
import org.freewheel.succinct.PackedArray;

/** The labels of one length in colexicographic order, end to end. A label's code is its place. */
record LabelDictionary(int labelLength, PackedArray text) {
  static LabelDictionary of(List<int[]> labels, int labelLength) {
    int size = Math.multiplyExact(labels.size(), labelLength);
    return new LabelDictionary(
        labelLength, PackedArray.of(size, i -> labels.get(i / labelLength)[i % labelLength]));
  }

  long size() {
    return text.size() / labelLength;
  }

  long letter(long code, int index) {
    return text.get(code * labelLength + index);
  }

  Codes endingWith(int[] letters, int from, int to) {
    return new Codes(
        count(code -> compareEnd(code, letters, from, to) < 0),
        count(code -> compareEnd(code, letters, from, to) <= 0));
  }

  void write(BinaryOutput out) throws IOException {
    out.writeInt(labelLength);
    text.write(out);
  }

  static LabelDictionary read(BinaryInput in) throws IOException {
    return new LabelDictionary(in.readInt(), PackedArray.read(in));
  }

  private int compareEnd(long code, int[] letters, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      long own = letter(code, labelLength - (to - i));
      if (letters[i] < 0) {
        return own < ~letters[i] ? -1 : 1;
      }
      if (own != letters[i]) {
        return Long.compare(own, letters[i]);
      }
    }
    return 0;
  }

  /** The number of codes that pass a test which only the first ones pass. */
  private long count(LongPredicate test) {
    long low = 0;
    long high = size();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
