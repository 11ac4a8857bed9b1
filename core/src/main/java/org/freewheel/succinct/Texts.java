package org.freewheel.succinct;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHash;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.freewheel.base.BadInputException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.base.Bytes;

/** Distinct UTF-8 strings, numbered from 0 and laid end to end in one array. Immutable. */
public final class Texts {
  private final byte[] bytes;
  private final MonotoneSequence bounds;

  private Texts(byte[] bytes, MonotoneSequence bounds) {
    this.bytes = bytes;
    this.bounds = bounds;
  }

  public static Texts of(int size, IntFunction<String> texts) {
    Bytes bytes = new Bytes();
    int[] bounds = new int[size + 1];
    for (int id = 0; id < size; id++) {
      bounds[id + 1] = bytes.append(texts.apply(id)).length();
    }
    return new Texts(bytes.toArray(), MonotoneSequence.of(bounds));
  }

  public int size() {
    return bounds.size() - 1;
  }

  public Bytes appendTo(Bytes out, int id) {
    return out.append(bytes, bounds.get(id), bounds.get(id + 1));
  }

  public String get(int id) {
    return appendTo(new Bytes(), id).toString();
  }

  public void write(BinaryOutput out) throws IOException {
    out.writeBytes(bytes);
    bounds.write(out);
  }

  public static Texts read(BinaryInput in) throws IOException {
    return new Texts(in.readBytes(), MonotoneSequence.read(in));
  }

  /** Numbers strings in the order of their first appearance, with no object for each. */
  public static final class Builder {
    private static final int MAX_BYTES = 2_000_000_000;

    private final String subject;
    private final Bytes bytes = new Bytes();
    private final IntArrayList bounds = IntArrayList.of(0);
    private final Int2IntMap ids = new Int2IntOpenCustomHashMap(new SameText());

    /** The subject says what the strings are, should they be too many. */
    public Builder(String subject) {
      this.subject = subject;
    }

    public int size() {
      return bounds.size() - 1;
    }

    /** The string's number, which is {@link #size()} if it is new. */
    public int intern(Bytes text) {
      if (text.length() > MAX_BYTES - bytes.length()) {
        throw new BadInputException(subject + " take more than the limit of 2 GB");
      }
      int candidate = size();
      bounds.add(bytes.append(text).length());
      int id = ids.getOrDefault(candidate, candidate);
      if (id == candidate) {
        ids.put(id, id);
      } else {
        bounds.popInt();
        bytes.truncate(bounds.topInt());
      }
      return id;
    }

    /** The array that holds each string, from its {@link #start} to its {@link #end}. */
    public byte[] array() {
      return bytes.array();
    }

    public int start(int id) {
      return bounds.getInt(id);
    }

    public int end(int id) {
      return bounds.getInt(id + 1);
    }

    public String get(int id) {
      return new Bytes().append(array(), start(id), end(id)).toString();
    }

    public Texts build() {
      return new Texts(bytes.toArray(), MonotoneSequence.of(bounds.toIntArray()));
    }

    private final class SameText implements IntHash.Strategy {
      @Override
      public int hashCode(int id) {
        int hash = 0;
        for (int i = start(id); i < end(id); i++) {
          hash = hash * 0x01000193 + array()[i];
        }
        return hash;
      }

      @Override
      public boolean equals(int a, int b) {
        return Arrays.equals(array(), start(a), end(a), array(), start(b), end(b));
      }
    }
  }
}
