package org.freewheel.genome;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.base.Bytes;
import org.freewheel.graph.GraphBuilder;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.Texts;

/**
 * The distinct pairs {@code REF>ALT}, and what trimming leaves of each. Millions of alleles share a
 * few of them, so an allele is just a position and the number of its edit.
 *
 * @param prefixes the bases trimmed from the start of both
 * @param removed the length of REF after trimming
 */
record Edits(Texts labels, PackedArray prefixes, PackedArray removed) {
  /** Appends {@code POS:REF>ALT}, for an edit whose trimmed span starts here on its contig. */
  void appendAllele(Bytes out, int edit, long start) {
    if (!out.isEmpty()) {
      out.appendByte(',');
    }
    labels.appendTo(out.appendNumber(start - prefixes.get(edit) + 1).appendByte(':'), edit);
  }

  void write(BinaryOutput out) throws IOException {
    labels.write(out);
    prefixes.write(out);
    removed.write(out);
  }

  static Edits read(BinaryInput in) throws IOException {
    return new Edits(Texts.read(in), PackedArray.read(in), PackedArray.read(in));
  }

  /** Trims and numbers edits. */
  static final class Builder {
    private final Texts.Builder labels = new Texts.Builder("the distinct alleles of the VCF files");
    private final IntArrayList refLengths = new IntArrayList();
    private final IntArrayList prefixes = new IntArrayList();
    private final IntArrayList suffixes = new IntArrayList();

    int size() {
      return labels.size();
    }

    /** The number of the edit with this label, {@code REF>ALT}. */
    int intern(Bytes label, int refLength) {
      int edit = labels.intern(label);
      if (edit == refLengths.size()) {
        trim(label, refLength);
      }
      return edit;
    }

    int prefix(int edit) {
      return prefixes.getInt(edit);
    }

    int removed(int edit) {
      return refLengths.getInt(edit) - prefix(edit) - suffixes.getInt(edit);
    }

    int added(int edit) {
      return addedEnd(edit) - addedStart(edit);
    }

    void appendAdded(GraphBuilder graph, int edit) {
      graph.append(labels.array(), addedStart(edit), addedEnd(edit));
    }

    /** Orders edits by what they do, insertions first. Equal ones differ only in their padding. */
    int compareEffects(int a, int b) {
      byte[] text = labels.array();
      return removed(a) != removed(b)
          ? Integer.compare(removed(a), removed(b))
          : Arrays.compare(text, addedStart(a), addedEnd(a), text, addedStart(b), addedEnd(b));
    }

    /** The same edits, numbered by effect and then by padding, whatever order they came in. */
    Builder sorted(int[] newNumbers) {
      IntArrayList order = new IntArrayList(size());
      for (int edit = 0; edit < size(); edit++) {
        order.add(edit);
      }
      order.sort(this::compare);
      Builder sorted = new Builder();
      Bytes label = new Bytes();
      for (int edit : order) {
        label.clear().append(labels.array(), labels.start(edit), labels.end(edit));
        newNumbers[edit] = sorted.intern(label, refLengths.getInt(edit));
      }
      return sorted;
    }

    Edits build() {
      return new Edits(
          labels.build(),
          PackedArray.of(size(), this::prefix),
          PackedArray.of(size(), this::removed));
    }

    private int compare(int a, int b) {
      int order = compareEffects(a, b);
      if (order == 0) {
        order = Integer.compare(refLengths.getInt(a), refLengths.getInt(b));
      }
      if (order == 0) {
        order = Integer.compare(prefix(b), prefix(a));
      }
      byte[] text = labels.array();
      return order != 0
          ? order
          : Arrays.compare(
              text, labels.start(a), labels.end(a), text, labels.start(b), labels.end(b));
    }

    /** The end first, leaving a base, so that an indel stays left-aligned; the start; the end. */
    private void trim(Bytes label, int refLength) {
      byte[] text = label.array();
      int shorter = Math.min(refLength, label.length() - refLength - 1);
      int sharedEnd = 0;
      while (sharedEnd < shorter
          && text[refLength - 1 - sharedEnd] == text[label.length() - 1 - sharedEnd]) {
        sharedEnd++;
      }
      int prefix = 0;
      while (prefix < shorter - Math.min(sharedEnd, shorter - 1)
          && text[prefix] == text[refLength + 1 + prefix]) {
        prefix++;
      }
      refLengths.add(refLength);
      prefixes.add(prefix);
      suffixes.add(Math.min(sharedEnd, shorter - prefix));
    }

    private int addedStart(int edit) {
      return labels.start(edit) + refLengths.getInt(edit) + 1 + prefix(edit);
    }

    private int addedEnd(int edit) {
      return labels.end(edit) - suffixes.getInt(edit);
    }
  }
}
