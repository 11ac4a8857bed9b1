package org.freewheel.format;

import java.util.Arrays;
import org.freewheel.base.Bytes;

/** Reads FASTQ as Cock et al. (2010) define it, wrapped lines and empty reads included. */
final class FastqReader implements ReadReader {
  private final LineReader lines;
  private final Bytes packed = new Bytes();

  FastqReader(LineReader lines) {
    this.lines = lines;
  }

  @Override
  public boolean next(Read read) {
    return takeInPlace(read) || takeLineByLine(read);
  }

  @Override
  public void close() {
    lines.close();
  }

  /**
   * Takes a record of four clean lines that is wholly in the buffer, as nearly all are, without
   * copying. One scan both checks a line and finds its end. It declines whatever else it meets.
   */
  private boolean takeInPlace(Read read) {
    byte[] text = lines.array();
    int limit = lines.limit();
    int name = lines.position() + 1;
    if (text[name - 1] != '@') {
      return false;
    }
    int nameEnd = ByteScan.endOfWord(text, name);
    int headerEnd = text[nameEnd] == '\n' ? nameEnd : ByteScan.lineFeed(text, nameEnd);
    if (headerEnd == limit || ByteScan.isSpace(text[headerEnd - 1])) {
      return false;
    }
    int sequence = headerEnd + 1;
    int sequenceEnd = ByteScan.endOfLetters(text, sequence);
    if (sequenceEnd == limit || text[sequenceEnd] != '\n' || text[sequenceEnd + 1] != '+') {
      return false;
    }
    int plus = sequenceEnd + 2;
    int quality = (text[plus] == '\n' ? plus : ByteScan.lineFeed(text, plus)) + 1;
    int qualityEnd = quality + sequenceEnd - sequence;
    if (qualityEnd >= limit
        || text[qualityEnd] != '\n'
        || ByteScan.endOfVisible(text, quality) != qualityEnd
        || (quality > plus + 1 && !Arrays.equals(text, name, headerEnd, text, plus, quality - 1))) {
      return false;
    }
    lines.skipLines(4, qualityEnd + 1);
    read.text = text;
    read.nameStart = name;
    read.nameEnd = nameEnd;
    read.headerEnd = headerEnd;
    read.sequenceStart = sequence;
    read.sequenceEnd = sequenceEnd;
    read.qualityStart = quality;
    read.mate = 0;
    read.skipped = null;
    return true;
  }

  private boolean takeLineByLine(Read read) {
    do {
      if (!lines.nextPiece()) {
        return false;
      }
    } while (lines.isEmpty());
    if (!lines.startsWith('@')) {
      byte found = lines.array()[lines.start()];
      throw lines.error("expected '@' to start a FASTQ record, not " + LineReader.describe(found));
    }
    lines.completeLine();
    int from = lines.start() + 1;
    int name = ByteScan.endOfWord(lines.array(), from) - from;
    int header = packed.clear().append(lines.array(), from, lines.end()).length();
    int length = appendSequence();
    checkPlusLine(name, header);
    appendQuality(length);
    read.wrap(packed.array(), name, header, length, true);
    return true;
  }

  private int appendSequence() {
    for (int length = 0; ; ) {
      if (!lines.nextPiece()) {
        throw lines.error("the file ends inside a record, before its '+' line");
      }
      if (lines.startsLine() && lines.startsWith('+')) {
        return length;
      }
      if (lines.startsLine() && lines.startsWith('@')) {
        throw lines.error("a record starts before the '+' line of the one above");
      }
      int end = Sequences.endOfRun(lines.array(), lines.start(), lines.end());
      if (end < lines.end()) {
        throw lines.error(Sequences.unexpected(lines.array()[end]));
      }
      length += end - lines.start();
      if (length > Read.MAX_LENGTH) {
        throw lines.error(Read.TOO_LONG);
      }
      packed.append(lines.array(), lines.start(), end);
    }
  }

  private void checkPlusLine(int name, int header) {
    lines.completeLine();
    int from = lines.start() + 1;
    int length = lines.end() - from;
    boolean repeats =
        (length == 0 || length == name || length == header)
            && Arrays.equals(packed.array(), 0, length, lines.array(), from, lines.end());
    if (!repeats) {
      throw lines.error("the '+' line names another read than the '@' line");
    }
  }

  private void appendQuality(int length) {
    long firstLine = lines.number() + 1;
    int have = 0;
    while (have < length || !lines.endsLine()) {
      if (!lines.nextPiece()) {
        throw lines.error("the file ends after " + have + " of " + length + " quality values");
      }
      int more = lines.end() - lines.start();
      int end = ByteScan.endOfVisible(lines.array(), lines.start());
      boolean isFaulty = have + more > length || end < lines.end();
      if (isFaulty && lines.number() > firstLine && lines.startsWith('@')) {
        throw lines.error(firstLine, have + " quality values for " + length + " bases");
      }
      if (end < lines.end()) {
        throw lines.error(
            "unexpected " + LineReader.describe(lines.array()[end]) + " in a quality");
      }
      if (isFaulty) {
        throw lines.error("the quality is longer than the sequence of " + length + " bases");
      }
      have += more;
      packed.append(lines.array(), lines.start(), lines.end());
    }
  }
}
