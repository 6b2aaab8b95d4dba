package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.answer.Route;
import pivotlab.answer.Shapes;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Pairs;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Puts each path of a sheet together with its amount. */
final class StepReader {
    private final NamedFlow start;
    private final Marking marking;
    private boolean hasGap;

    StepReader(NamedFlow start, Marking marking) {
        this.start = start;
        this.marking = marking;
    }

    /** Whether some step that was read is incomplete or unreadable. */
    boolean hasGap() {
        return hasGap;
    }

    List<Step> read() {
        List<Step> steps = new ArrayList<>();
        for (Pairs.Pair pair : pairs()) {
            if (pair.first().isPresent()) {
                read(pair.first().get(), pair.second()).ifPresent(steps::add);
            } else if (isZero(pair.second().flatMap(Shapes.number()::peek))) {
                marking.note(pair.line(), Message.of("max-flow.sends-nothing"));
            } else {
                marking.missing(AugmentProblem.PATH, pair.line(), Optional.empty(), Message.of("max-flow.no-path"));
                hasGap = true;
            }
        }
        return steps;
    }

    /** With as many amounts as paths, they belong together in order, however they are interleaved. */
    private List<Pairs.Pair> pairs() {
        List<Entry> paths = marking.entries(AugmentProblem.PATH);
        List<Entry> amounts = marking.entries(AugmentProblem.AMOUNT);
        if (paths.size() != amounts.size()) {
            return Pairs.inOrder(marking, AugmentProblem.PATH, AugmentProblem.AMOUNT);
        }
        return IntStream.range(0, paths.size())
                .mapToObj(i -> new Pairs.Pair(Optional.of(paths.get(i)), Optional.of(amounts.get(i))))
                .toList();
    }

    /** A path may have its amount in brackets after it, as in "1-2-5-7 (2)". */
    private Optional<Step> read(Entry path, Optional<Entry> amount) {
        Optional<Route> route = marking.read(path, start.route()).map(Answer::value);
        Optional<Answer<Numeral>> below = amount.flatMap(entry -> marking.read(entry, Shapes.number()));
        if (route.isEmpty() || below.isPresent() != amount.isPresent()) {
            hasGap = true;
            return Optional.empty();
        }
        Optional<Numeral> beside = route.get().amount();
        if (beside.isPresent() && below.isPresent() && !beside.equals(below.map(Answer::value))) {
            marking.unreadable(path, Message.of("max-flow.two-amounts"));
            hasGap = true;
            return Optional.empty();
        }
        Optional<Answer<Numeral>> sent = below.or(() -> beside.map(
                number -> new Answer<>(new Entry(AugmentProblem.AMOUNT, path.line(), path.passage()), number)));
        if (isZero(sent.map(Answer::value))) {
            marking.note(path.line(), Message.of("max-flow.sends-nothing"));
            return Optional.empty();
        }
        return Optional.of(new Step(new Answer<>(path, route.get().nodes()), sent, hasGap));
    }

    private static boolean isZero(Optional<Numeral> amount) {
        return amount.filter(sent -> sent.value().isZero()).isPresent();
    }
}
