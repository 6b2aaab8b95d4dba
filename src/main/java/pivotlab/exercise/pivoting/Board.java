package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import pivotlab.answer.NamedPivot;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Pairs;
import pivotlab.exercise.pivoting.tableau.WrittenTableau;
import pivotlab.lp.Notation;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotPath;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.Printer;

/**
 * What a student's steps are played on.
 *
 * @param names every spelling of the variables of {@code start}
 * @param length the pivots of the worked solution, which is the unit of marks however long the student's path is
 * @param earlier the board of an earlier stage, whose further columns a student may keep
 */
public record Board(
        Tableau start,
        Notation notation,
        PivotRule rule,
        Names names,
        int length,
        Procedure procedure,
        Optional<Board> earlier) {
    public static final Key PIVOT = Key.line("pivot").forEachStep();
    private static final Key TABLEAU = Key.matrix(
                    "tableau",
                    "table",
                    "tableaux",
                    "initial tableau",
                    "final tableau",
                    "optimal tableau",
                    "new tableau")
            .forEachStep();
    private static final Key DICTIONARY = Key.equations(
                    "dictionary",
                    "dict",
                    "tableau",
                    "initial dictionary",
                    "final dictionary",
                    "optimal dictionary",
                    "new dictionary")
            .forEachStep();

    /** A board for the primal simplex method. */
    public Board(Tableau start, Notation notation, PivotRule rule, Names names, int length) {
        this(start, notation, rule, names, length, new PrimalSimplex(rule));
    }

    public Board(Tableau start, Notation notation, PivotRule rule, Names names, int length, Procedure procedure) {
        this(start, notation, rule, names, length, procedure, Optional.empty());
    }

    public Board after(Board stage) {
        return new Board(start, notation, rule, names, length, procedure, Optional.of(stage));
    }

    /** The same board for a job of so many steps. */
    @API(status = API.Status.INTERNAL)
    public Board withLength(int steps) {
        return new Board(start, notation, rule, names, steps, procedure, earlier);
    }

    /** A key of its own for the state that a stage of the work opens with. */
    public static Key openingKey(Notation notation, String name, String... aliases) {
        return notation == Notation.DICTIONARY ? Key.equations(name, aliases) : Key.matrix(name, aliases);
    }

    /** The steps on a sheet in the order written, with each state under an opening key as a step of its own. */
    public List<Pairs.Pair> steps(Marking marking, Key... openings) {
        List<Entry> opened = marking.entries(openings);
        List<Pairs.Pair> steps = new ArrayList<>();
        for (Pairs.Pair pair : Pairs.inOrder(marking, PIVOT, stateKey(notation))) {
            int end = pair.second().map(Entry::line).orElse(0);
            if (!opened.isEmpty()
                    && opened.stream().anyMatch(opening -> pair.line() < opening.line() && opening.line() < end)) {
                steps.add(new Pairs.Pair(pair.first(), Optional.empty()));
                steps.add(new Pairs.Pair(Optional.empty(), pair.second()));
            } else {
                steps.add(pair);
            }
        }
        for (Entry opening : opened) {
            steps.add(new Pairs.Pair(Optional.empty(), Optional.of(opening)));
        }
        steps.sort(Comparator.comparingInt(Pairs.Pair::line));
        return steps;
    }

    /** Whether an entry has the shape and the variables of a state on this board. */
    public boolean fits(Entry entry) {
        return peek(entry).isPresent();
    }

    /** The basis that an entry's state shows, if it can be read and shows one. Nothing is recorded. */
    public Optional<List<Integer>> basisShownBy(Entry entry) {
        return peek(entry).flatMap(state -> state.basis(start.width()));
    }

    private Optional<WrittenTableau> peek(Entry entry) {
        return WrittenTableau.shape(this).peek(entry);
    }

    @API(status = API.Status.INTERNAL)
    public Slot<NamedPivot> pivots() {
        return new Slot<>(PIVOT, Shapes.pivot(names, start.height()));
    }

    @API(status = API.Status.INTERNAL)
    public Slot<?> states() {
        return opening(stateKey(notation));
    }

    /** The entry for a state on this board. */
    @API(status = API.Status.INTERNAL)
    public Slot<?> opening(Key key) {
        return new Slot<>(key, WrittenTableau.outline(this, 0));
    }

    /** The same, where a later stage goes on without so many of the variables. */
    @API(status = API.Status.INTERNAL)
    public Slot<?> opening(Key key, int dropped) {
        return new Slot<>(key, WrittenTableau.outline(this, dropped));
    }

    public Voice voice() {
        return Voice.of(notation);
    }

    /** The key under which a state is written. */
    public static Key stateKey(Notation notation) {
        return notation == Notation.DICTIONARY ? DICTIONARY : TABLEAU;
    }

    /** A path as it stands on a filled-in sheet. */
    public static List<ModelEntry> modelSteps(PivotPath path, Notation notation) {
        List<ModelEntry> entries = new ArrayList<>();
        for (int k = 0; k < path.length(); k++) {
            Tableau next = path.tableaux().get(k + 1);
            entries.add(ModelEntry.of(PIVOT, describe(path.pivots().get(k), next)));
            entries.add(ModelEntry.of(stateKey(notation), Printer.state(next, notation)));
        }
        return entries;
    }

    public static String describe(Pivot pivot, Tableau tableau) {
        return tableau.variables().get(pivot.entering()) + " enters, "
                + tableau.variables().get(pivot.leaving()) + " leaves";
    }

    /** A pivot within a message. On a sheet it is as {@link #describe} has it. */
    @API(status = API.Status.INTERNAL)
    public static Message phrase(Pivot pivot, Tableau tableau) {
        return Message.of(
                "pivoting.pivot",
                tableau.variables().get(pivot.entering()),
                tableau.variables().get(pivot.leaving()));
    }

    /** "tableau" or "dictionary". */
    public String noun() {
        return stateKey(notation).name();
    }
}
