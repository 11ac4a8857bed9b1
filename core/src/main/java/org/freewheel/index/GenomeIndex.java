package org.freewheel.index;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.genome.Genome;
import org.freewheel.succinct.PackedArray;
import org.jspecify.annotations.Nullable;

/**
 * A genome with the automaton compiled from it.
 *
 * <p>A pattern's interval holds a state for every match that ends on a checkpoint. Up to {@link
 * #exactLength()} it holds nothing else. A longer pattern may also reach states by changing repeat
 * copy at a hub, so each location is confirmed on the graph before it is reported.
 */
public final class GenomeIndex implements Index {
  private final WheelerIndex automaton;
  private final PackedArray positions;
  private final Genome genome;
  private final int exactLength;
  private final int stopWords;
  private @Nullable DnaAutomaton steps;

  public GenomeIndex(
      WheelerIndex automaton,
      PackedArray positions,
      Genome genome,
      int exactLength,
      int stopWords) {
    this.automaton = automaton;
    this.positions = positions;
    this.genome = genome;
    this.exactLength = exactLength;
    this.stopWords = stopWords;
  }

  @Override
  public WheelerIndex automaton() {
    return automaton;
  }

  /** For each state but the initial state 0, the position of the last base read. */
  public PackedArray positions() {
    return positions;
  }

  public Genome genome() {
    return genome;
  }

  public int stride() {
    return automaton.tables().get(automaton.tables().size() - 1).labelLength();
  }

  /** {@link Integer#MAX_VALUE} if intervals are exact at every length. */
  public int exactLength() {
    return exactLength;
  }

  public int stopWords() {
    return stopWords;
  }

  /** Made on first use, and shared by all threads. */
  public synchronized DnaAutomaton steps() {
    if (steps == null) {
      steps = new DnaAutomaton(automaton);
    }
    return steps;
  }

  @Override
  public Map<String, Object> info() {
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("stride", stride());
    info.put("stop_words", stopWords);
    info.putAll(genome.info());
    return info;
  }

  @Override
  public void write(BinaryOutput out) throws IOException {
    automaton.write(out);
    positions.write(out);
    genome.write(out);
    out.writeInt(exactLength);
    out.writeInt(stopWords);
  }

  static GenomeIndex read(BinaryInput in) throws IOException {
    return new GenomeIndex(
        WheelerIndex.read(in), PackedArray.read(in), Genome.read(in), in.readInt(), in.readInt());
  }
}
