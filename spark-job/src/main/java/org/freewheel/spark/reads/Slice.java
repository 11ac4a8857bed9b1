package org.freewheel.spark.reads;

import java.io.Serializable;
import java.util.List;
import org.freewheel.base.BadInputException;
import org.freewheel.format.Content;
import org.freewheel.format.PairReader;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;
import org.freewheel.format.split.Split;
import org.jspecify.annotations.Nullable;

/** The reads of one task. */
interface Slice extends Serializable {
  /** The file or files, for messages. */
  String name();

  /** About how many stored bytes the task reads. */
  long bytes();

  ReadReader open(FileAccess files);

  /** A file from start to end. */
  record Whole(ReadFile file) implements Slice {
    @Override
    public String name() {
      return file.name();
    }

    @Override
    public long bytes() {
      return file.length();
    }

    @Override
    public ReadReader open(FileAccess files) {
      return files.reader(Content.open(files.bytes(file).whole()));
    }
  }

  /** A split of a plain or BGZF file. */
  record Part(ReadFile file, Split split) implements Slice {
    @Override
    public String name() {
      return file.name();
    }

    @Override
    public long bytes() {
      return split.bytes();
    }

    @Override
    public ReadReader open(FileAccess files) {
      ReadReader reads = ReadReader.of(split.open(files.bytes(file)));
      return new ReadReader() {
        @Override
        public boolean next(Read read) {
          try {
            return reads.next(read);
          } catch (BadInputException e) {
            throw e.getCause() == null ? placeInFile(e, files) : e;
          }
        }

        @Override
        public void close() {
          reads.close();
        }
      };
    }

    /** A split does not know its line numbers, so the file is read from its start to the fault. */
    private BadInputException placeInFile(BadInputException inSplit, FileAccess files) {
      try {
        count(new Whole(file), files);
      } catch (BadInputException inFile) {
        return inFile;
      }
      return new BadInputException(
          name()
              + ": is sound, but was split inside a record; compress it with gzip to have it"
              + " read in one piece",
          inSplit);
    }
  }

  /** At most {@code take} reads of some slices in a row, after their first {@code skip}. */
  record Window(List<Slice> slices, long skip, long take) implements Slice {
    @Override
    public String name() {
      return slices.get(0).name();
    }

    @Override
    public long bytes() {
      return slices.get(0).bytes();
    }

    @Override
    public ReadReader open(FileAccess files) {
      ReadReader reads = new ChainedReads<>(slices.iterator(), slice -> slice.open(files));
      return new ReadReader() {
        private long taken = -skip;

        @Override
        public boolean next(Read read) {
          while (taken < take && reads.next(read)) {
            if (++taken > 0) {
              return true;
            }
          }
          return false;
        }

        @Override
        public void close() {
          reads.close();
        }
      };
    }
  }

  /** Pairs from two slices, or interleaved in one. */
  record Pairs(Slice firsts, @Nullable Slice seconds, long pairsBefore) implements Slice {
    @Override
    public String name() {
      return seconds == null ? firsts.name() : firsts.name() + " and " + seconds.name();
    }

    @Override
    public long bytes() {
      return firsts.bytes() + (seconds == null ? 0 : seconds.bytes());
    }

    @Override
    public ReadReader open(FileAccess files) {
      ReadReader reads = firsts.open(files);
      return new PairReader(
          reads, seconds == null ? reads : seconds.open(files), name(), pairsBefore);
    }
  }

  static long count(Slice slice, FileAccess files) {
    try (ReadReader reads = slice.open(files)) {
      long count = 0;
      for (Read read = new Read(); reads.next(read); ) {
        count++;
      }
      return count;
    }
  }
}
