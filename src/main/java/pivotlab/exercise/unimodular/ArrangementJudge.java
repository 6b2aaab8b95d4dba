package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Fault;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Subsets;
import pivotlab.messages.Message;

/** Verifies a split or an order of a matrix's rows or columns. An order is one group of lines. */
final class ArrangementJudge {
    static final Mistake SPLIT = new Mistake("split");
    static final Mistake NOT_CONSECUTIVE = new Mistake("not-consecutive");
    static final Mistake INDEX = new Mistake("index");

    private final Arrangement kind;
    private final Matrix matrix;
    private final Structure core;
    private final List<Integer> lines;

    ArrangementJudge(Arrangement kind, Matrix matrix) {
        this.kind = kind;
        this.matrix = matrix;
        core = Structure.core(kind.turn(matrix));
        lines = IndexLists.all(core.matrix().height());
    }

    /** With so few lines, a guess is often one move from a proof, so such a near miss is doubtful. */
    Check<List<List<Integer>>> expect(Check<List<List<Integer>>> check) {
        ArrangementJudge crosswise = new ArrangementJudge(kind, matrix.transpose());
        return check.validIf(this::proves)
                .trivialIf(groups -> guesses().contains(inFull(groups)))
                .slipIf(Fault.of(Mistake.SWAPPED, "unimodular.other-lines"), crosswise::proves)
                .nearIf(groups -> isNear(inFull(groups)))
                .doubtfulIf(groups -> !crosswise.proves(groups))
                .explain(this::explain)
                .praise(Message.of("unimodular.arranged"));
    }

    boolean canBeGuessed() {
        return guesses().stream().anyMatch(this::proves);
    }

    /** Whether it is an order that moves nothing and proves nothing. */
    boolean isIdle(List<List<Integer>> groups) {
        return !kind.isSplit()
                && groups.get(0).equals(IndexLists.all(groups.get(0).size()))
                && !proves(groups);
    }

    /** The order as printed or backwards; a split between two neighbours, or into odd and even. */
    private List<List<List<Integer>>> guesses() {
        if (!kind.isSplit()) {
            return List.of(
                    List.of(lines),
                    List.of(lines.stream().sorted(Comparator.reverseOrder()).toList()));
        }
        return Stream.concat(
                        lines.stream().map(IndexLists::all),
                        Stream.of(IndexLists.where(lines.size(), line -> line % 2 == 0)))
                .flatMap(group -> Stream.of(List.of(group, without(group)), List.of(without(group), group)))
                .toList();
    }

    /** A split with both of its groups, each in order. */
    private List<List<Integer>> inFull(List<List<Integer>> groups) {
        if (!kind.isSplit()) {
            return groups;
        }
        return (groups.size() == 1 ? List.of(groups.get(0), without(groups.get(0))) : groups)
                .stream().map(group -> group.stream().sorted().toList()).toList();
    }

    private List<Integer> without(List<Integer> group) {
        return lines.stream().filter(line -> !group.contains(line)).toList();
    }

    private boolean proves(List<List<Integer>> groups) {
        return listsEachOnce(groups) && spoilt(groups).isEmpty() && matrix.all(Submatrix::isAllowed);
    }

    private boolean listsEachOnce(List<List<Integer>> groups) {
        List<Integer> listed = inFull(groups).stream().flatMap(List::stream).toList();
        return listed.containsAll(core.rows())
                && lines.containsAll(listed)
                && Set.copyOf(listed).size() == listed.size();
    }

    private List<Integer> spoilt(List<List<Integer>> groups) {
        return kind.isSplit() ? core.againstSplit(groups.get(0)) : core.againstOrder(groups.get(0));
    }

    /** Whether taking out one number, putting one in, or both would make it a proof. Of an order, most must fit. */
    private boolean isNear(List<List<Integer>> groups) {
        boolean isFarOff = listsEachOnce(groups)
                ? !kind.isSplit() && 2 * spoilt(groups).size() >= core.columns().size()
                : groups.stream().mapToInt(List::size).sum() > lines.size() + 1;
        return !isFarOff
                && edits(groups, ArrangementJudge::shortened).stream()
                        .flatMap(shorter -> edits(shorter, this::lengthened).stream())
                        .anyMatch(this::proves);
    }

    /** The groups as they are, and with each change to one of them. */
    private static List<List<List<Integer>>> edits(
            List<List<Integer>> groups, Function<List<Integer>, List<List<Integer>>> changes) {
        List<List<List<Integer>>> edits = new ArrayList<>(List.of(groups));
        for (int k = 0; k < groups.size(); k++) {
            for (List<Integer> changed : changes.apply(groups.get(k))) {
                List<List<Integer>> edit = new ArrayList<>(groups);
                edit.set(k, changed);
                edits.add(edit);
            }
        }
        return edits;
    }

    private static List<List<Integer>> shortened(List<Integer> group) {
        return group.isEmpty() ? List.of() : Subsets.of(group, group.size() - 1);
    }

    private List<List<Integer>> lengthened(List<Integer> group) {
        List<List<Integer>> longer = new ArrayList<>();
        for (int line : without(group)) {
            for (int place = 0; place <= group.size(); place++) {
                List<Integer> changed = new ArrayList<>(group);
                changed.add(place, line);
                longer.add(changed);
            }
        }
        return longer;
    }

    private Fault explain(List<List<Integer>> groups) {
        Mistake mistake = kind.isSplit() ? SPLIT : NOT_CONSECUTIVE;
        if (!matrix.all(Submatrix::isAllowed)) {
            return Fault.of(mistake, "unimodular.large-entry");
        }
        if (!listsEachOnce(groups)) {
            return Fault.of(INDEX, kind.isOfRows() ? "unimodular.each-row" : "unimodular.each-column", lines.size());
        }
        int crossLine = spoilt(groups).get(0);
        Message place = Message.of(kind.isOfRows() ? "unimodular.column" : "unimodular.row", crossLine + 1);
        boolean hasOneSign = core.hasOneSign(crossLine);
        if (!kind.isSplit()) {
            return Fault.of(mistake, hasOneSign ? "unimodular.gap" : "unimodular.mixed-signs", place);
        }
        if (core.support(crossLine).size() > 2) {
            return Fault.of(mistake, "unimodular.three-entries", place);
        }
        return Fault.of(mistake, hasOneSign ? "unimodular.equal-together" : "unimodular.opposite-apart", place);
    }
}
