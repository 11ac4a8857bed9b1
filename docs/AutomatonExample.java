import java.io.IOException;
import java.nio.file.Path;
import org.freewheel.api.AutomatonBuilder;
import org.freewheel.api.Interval;
import org.freewheel.api.WheelerAutomaton;

/** Builds the paper's Figure 2, saves its index to the file given, loads it and queries it. */
public class AutomatonExample {
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    new AutomatonBuilder()
        .edge("start", "middle", "b")
        .edge("middle", "left", "a")
        .edge("middle", "right", "c")
        .edge("middle", "right", "")
        .accepting("left", "right")
        .index()
        .save(file);

    WheelerAutomaton automaton = WheelerAutomaton.load(file);
    System.out.println("order " + automaton.states());
    for (String pattern : new String[] {"b", "a", "bb"}) {
      Interval found = automaton.search(pattern);
      System.out.printf(
          "%s %s %s %b%n", pattern, found, automaton.states(found), automaton.accepts(pattern));
    }
  }
}
