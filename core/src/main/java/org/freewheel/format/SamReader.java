package org.freewheel.format;

/** Reads the name, flags, bases and quality of each SAM record. The header is not needed. */
final class SamReader implements ReadReader {
  private static final int FIELDS = 11;
  private static final int FLAG = 1;
  private static final int SEQ = 9;
  private static final int QUAL = 10;
  private static final int MAX_FLAG = 0xFFFF;

  private final LineReader lines;
  private final AlignedRead aligned;
  // Field i lies between the tabs at tabs[i] and tabs[i + 1].
  private final int[] tabs = new int[FIELDS + 1];

  SamReader(LineReader lines) {
    this.lines = lines;
    aligned = new AlignedRead(lines::error);
  }

  @Override
  public boolean next(Read read) {
    do {
      if (!lines.next()) {
        return false;
      }
    } while (lines.isEmpty() || lines.startsWith('@'));
    byte[] text = lines.array();
    findTabs(text);
    aligned.start(flags(text), text, lines.start(), tabs[1]);
    if (!isAbsent(text, SEQ)) {
      takeBases(text);
    }
    aligned.finish(read);
    return true;
  }

  @Override
  public void close() {
    lines.close();
  }

  private void findTabs(byte[] text) {
    tabs[0] = lines.start() - 1;
    for (int field = 0; field < FIELDS; field++) {
      if (tabs[field] >= lines.end()) {
        throw lines.error("a SAM record has " + FIELDS + " fields, but this has " + field);
      }
      int end = ByteScan.endOfWord(text, tabs[field] + 1);
      if (end < lines.end() && text[end] != '\t') {
        throw lines.error("white space in field " + (field + 1) + ", where a tab should be");
      }
      tabs[field + 1] = end;
    }
  }

  private int flags(byte[] text) {
    int flags = length(FLAG) == 0 ? -1 : 0;
    for (int i = tabs[FLAG] + 1; i < tabs[FLAG + 1] && flags >= 0 && flags <= MAX_FLAG; i++) {
      flags = text[i] >= '0' && text[i] <= '9' ? 10 * flags + text[i] - '0' : -1;
    }
    if (flags < 0 || flags > MAX_FLAG) {
      throw lines.error("FLAG is not a number from 0 to " + MAX_FLAG);
    }
    return flags;
  }

  private void takeBases(byte[] text) {
    int end = Sequences.endOfRun(text, tabs[SEQ] + 1, tabs[SEQ + 1]);
    if (end < tabs[SEQ + 1]) {
      throw lines.error(Sequences.unexpected(text[end]));
    }
    aligned.bases(text, tabs[SEQ] + 1, end);
    if (!isAbsent(text, QUAL)) {
      if (length(QUAL) != length(SEQ)) {
        throw lines.error(length(QUAL) + " quality values for " + length(SEQ) + " bases");
      }
      aligned.quality(text, tabs[QUAL] + 1, '!');
    }
  }

  private boolean isAbsent(byte[] text, int field) {
    return length(field) == 1 && text[tabs[field] + 1] == '*';
  }

  private int length(int field) {
    return tabs[field + 1] - tabs[field] - 1;
  }
}
