package pivotlab.exercise.maxflow;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Pairs;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Passage;
import pivotlab.syntax.SeveralAnswers;

/** Finds each path on a sheet, and the amount that belongs to it. */
record StepEntries(NamedFlow start, Marking marking) {
    private static final Pattern WITH_AMOUNT =
            Pattern.compile("(.*\\S)\\h*+\\((?:(?:bottleneck|amount)\\h*+[=:]?\\h*+|\\+)?(\\d[\\d./]*+)\\)\\.?");

    /** With as many amounts as paths, they belong together in order, however they are interleaved. */
    List<Pairs.Pair> pairs() {
        List<Entry> paths = SeveralAnswers.in(
                marking.entries(AugmentProblem.PATH), passage -> isPath(passage) || hasAmount(passage));
        List<Entry> amounts = SeveralAnswers.in(
                marking.entries(AugmentProblem.AMOUNT),
                passage -> passage.text().matches("[\\d./]++"));
        List<Pairs.Pair> pairs = amounts.isEmpty() || paths.size() == amounts.size()
                ? IntStream.range(0, paths.size())
                        .mapToObj(i -> new Pairs.Pair(
                                Optional.of(paths.get(i)),
                                amounts.stream().skip(i).findFirst()))
                        .toList()
                : Pairs.inOrder(marking, AugmentProblem.PATH, AugmentProblem.AMOUNT);
        return pairs.stream().map(this::withAmountApart).toList();
    }

    /** "1-2-5-7 (2)" is a path and its amount. If an entry gives another amount, the path is left to be refused. */
    private Pairs.Pair withAmountApart(Pairs.Pair pair) {
        Optional<Entry> path = pair.first().filter(entry -> SeveralAnswers.holds(entry.passage(), this::hasAmount));
        Matcher parts =
                WITH_AMOUNT.matcher(path.map(entry -> entry.passage().text()).orElse(""));
        if (!parts.matches()
                || pair.second()
                        .filter(entry -> !entry.passage().text().equals(parts.group(2)))
                        .isPresent()) {
            return pair;
        }
        int line = pair.line();
        return new Pairs.Pair(
                Optional.of(new Entry(AugmentProblem.PATH, line, Passage.of(parts.group(1), line))),
                pair.second()
                        .or(() ->
                                Optional.of(new Entry(AugmentProblem.AMOUNT, line, Passage.of(parts.group(2), line)))));
    }

    /** Only after a whole path is a number in brackets sure not to be a node. */
    private boolean hasAmount(Passage passage) {
        Matcher parts = WITH_AMOUNT.matcher(passage.text());
        return parts.matches() && isPath(Passage.of(parts.group(1)));
    }

    private boolean isPath(Passage passage) {
        return SeveralAnswers.holds(passage, typed -> {
            List<Integer> path = start.readPath(typed);
            return path.get(0) == start.network().source()
                    && path.get(path.size() - 1) == start.network().sink();
        });
    }
}
