package org.freewheel.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;

/** Gives mate 1 and mate 2 of each pair in turn, and refuses mates that are out of step. */
public final class PairReader implements ReadReader {
  private final ReadReader firsts;
  private final ReadReader seconds;
  private final String files;
  private final Bytes firstName = new Bytes();
  private long pair;
  private boolean atSecond;

  /**
   * For an interleaved file, both readers are the same.
   *
   * @param files how messages name the file or files
   * @param pairsBefore how many pairs of the files come before those of these readers
   */
  public PairReader(ReadReader firsts, ReadReader seconds, String files, long pairsBefore) {
    this.firsts = firsts;
    this.seconds = seconds;
    this.files = files;
    pair = pairsBefore;
  }

  /** Whether the names are equal, or differ just as in x/1 and x/2, x.1 and x.2, or x_1 and x_2. */
  public static boolean areMates(String first, String second) {
    byte[] text = second.getBytes(StandardCharsets.UTF_8);
    return areMates(new Bytes().append(first), text, 0, text.length);
  }

  private static boolean areMates(Bytes firstName, byte[] second, int start, int end) {
    byte[] first = firstName.array();
    int last = firstName.length() - 1;
    if (last < 1) {
      return Arrays.equals(first, 0, last + 1, second, start, end);
    }
    if (end - 1 - start != last || !Arrays.equals(first, 0, last, second, start, end - 1)) {
      return false;
    }
    byte separator = first[last - 1];
    byte one = first[last];
    byte two = second[end - 1];
    if (separator == '/' && Character.isDigit(one) && Character.isDigit(two)) {
      return one != two;
    }
    return one == two || ((separator == '.' || separator == '_') && one == '1' && two == '2');
  }

  @Override
  public boolean next(Read read) {
    if (atSecond) {
      takeSecond(read);
    } else if (!takeFirst(read)) {
      return false;
    }
    read.mate = atSecond ? 2 : 1;
    atSecond = !atSecond;
    return true;
  }

  @Override
  public void close() {
    firsts.close();
    seconds.close();
  }

  private boolean takeFirst(Read read) {
    pair++;
    if (firsts.next(read)) {
      firstName.clear().append(read.text, read.nameStart, read.nameEnd);
      return true;
    }
    if (seconds.next(read)) {
      throw error("the first file ends, so " + read.name() + " has no mate");
    }
    return false;
  }

  private void takeSecond(Read read) {
    if (!seconds.next(read)) {
      throw error("the reads end before the mate of " + firstName);
    }
    if (!areMates(firstName, read.text, read.nameStart, read.nameEnd)) {
      throw error("mates are out of step: " + firstName + " and " + read.name());
    }
  }

  private BadInputException error(String cause) {
    return new BadInputException(files + ", pair " + pair + ": " + cause);
  }
}
