package org.freewheel.cli;

import java.io.IOException;
import org.freewheel.automaton.Budget;
import org.freewheel.automaton.Gnfa;
import org.freewheel.automaton.Text;
import org.freewheel.automaton.Trimming;
import org.freewheel.automaton.Verdict;
import org.freewheel.automaton.WheelerOrder;
import org.freewheel.automaton.Witness;
import org.freewheel.base.Input;
import org.freewheel.format.dot.DotReader;
import org.freewheel.index.IndexFile;
import org.freewheel.spark.storage.Storage;
import org.freewheel.verify.IndexCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Checks an index file, or says whether an automaton is Wheeler. */
@Command(description = "Check an index, or print an automaton's Wheeler order or why it has none.")
final class VerifyCommand extends Subcommand {
  @Option(
      names = "--index",
      paramLabel = "FILE",
      description = "Check the checksum and the structure, and replay sampled paths.")
  private @Nullable String index;

  @Option(
      names = "--automaton",
      paramLabel = "DOT",
      description = "Print a Wheeler order and exit with 0, or a witness and exit with 1.")
  private @Nullable String automaton;

  @Override
  int run(Console console) throws IOException {
    if (index != null && automaton == null) {
      return verifyIndex(Storage.standalone().input(index), console);
    }
    if (automaton != null && index == null) {
      return verifyAutomaton(Storage.standalone().input(automaton), console);
    }
    throw badUsage("give either --index or --automaton");
  }

  private static int verifyIndex(Input file, Console console) throws IOException {
    IndexFile.Loaded loaded = IndexFile.load(file);
    int paths = IndexCheck.run(loaded.index(), file.name(), console);
    console.close();
    console.print(
        "ok: the checksum is %s, the structure is sound, and the search found all %d sampled paths\n"
            .formatted(loaded.stamp().checksum(), paths));
    return Main.DONE;
  }

  private static int verifyAutomaton(Input file, Console console) throws IOException {
    console.stage("Ordering the states", -1);
    Gnfa gnfa = Trimming.apply(DotReader.read(file), console);
    Verdict verdict = WheelerOrder.find(gnfa, Budget.DEFAULT);
    console.close();
    if (verdict instanceof Verdict.Wheeler wheeler) {
      console.print(order(wheeler.ordered()));
      return Main.DONE;
    }
    if (verdict instanceof Witness witness) {
      String facts = String.join("\n  ", witness.facts());
      console.print("not Wheeler\n" + witness.claim() + ":\n  " + facts + "\n");
      console.error(file.name() + ": the automaton is not Wheeler");
    } else {
      console.print("undecided\n");
      console.error(file.name() + ": " + verdict.summary());
    }
    return Main.FAILED;
  }

  private static String order(Gnfa ordered) {
    StringBuilder text = new StringBuilder("Wheeler order\n");
    for (int state = 0; state < ordered.states(); state++) {
      text.append(state).append('\t').append(Text.name(ordered.name(state))).append('\n');
    }
    return text.toString();
  }
}
