package org.freewheel.api;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.freewheel.automaton.Gnfa;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.format.dot.DotReader;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.IndexFile;
import org.freewheel.search.Acceptance;
import org.freewheel.search.PaperSearch;

/** An indexed automaton, searched in its compressed form. Immutable, so threads can share it. */
public final class WheelerAutomaton {
  private final AutomatonIndex index;
  private final List<String> notices;

  private WheelerAutomaton(AutomatonIndex index, List<String> notices) {
    this.index = index;
    this.notices = List.copyOf(notices);
  }

  /**
   * Reads a DOT file, finds a Wheeler order and builds the index.
   *
   * @throws BadInputException if the file cannot be read, or as {@link AutomatonBuilder#index} does
   */
  public static WheelerAutomaton readDot(Path file) {
    return of(DotReader.read(Input.of(file)));
  }

  /**
   * Opens what {@link #save} or the command {@code index --automaton} wrote.
   *
   * @throws BadInputException if the file cannot be read, is damaged, or holds a genome
   */
  public static WheelerAutomaton load(Path file) {
    if (IndexFile.load(Input.of(file)).index() instanceof AutomatonIndex index) {
      return new WheelerAutomaton(index, List.of());
    }
    throw new BadInputException(file + ": the index is of a genome, not of an automaton");
  }

  static WheelerAutomaton of(Gnfa gnfa) {
    List<String> notices = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void notice(String message) {
            notices.add(message);
          }
        };
    return new WheelerAutomaton(AutomatonIndex.of(gnfa, listener), notices);
  }

  /** Writes an index file that every command takes. A file of that name is replaced in one step. */
  public void save(Path file) throws IOException {
    Path unfinished = file.resolveSibling(".freewheel-unfinished-" + UUID.randomUUID());
    try {
      try (OutputStream out = Files.newOutputStream(unfinished)) {
        IndexFile.write(index, out);
      }
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }

  /** Exactly the states at which a path that spells the pattern ends. It may start anywhere. */
  public Interval search(String pattern) {
    PaperSearch search = new PaperSearch(index.automaton(), index.labels(), pattern);
    return new Interval(search.lo(search.length()), search.hi(search.length()));
  }

  /** Whether a path from the initial state to a final state spells the string. */
  public boolean accepts(String string) {
    return Acceptance.accepts(index, string);
  }

  /** The names of all states, in Wheeler order. */
  public List<String> states() {
    return states(new Interval(0, index.automaton().states()));
  }

  /** The names of an interval's states, in Wheeler order. */
  public List<String> states(Interval interval) {
    Objects.checkFromToIndex(interval.lo(), interval.hi(), index.automaton().states());
    return IntStream.range(interval.lo(), interval.hi()).mapToObj(index.names()::get).toList();
  }

  /** What indexing had to report, such as states that it removed. They are not saved. */
  public List<String> notices() {
    return notices;
  }
}
