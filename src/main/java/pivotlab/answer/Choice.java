package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** Chooses, among the phrases that have an entry's shape, those that the entry gives as its answer. */
final class Choice<V> {
    private static final Set<String> OPERATIONS = Words.set("plus minus times less add adding subtract subtracting");
    private static final Set<String> VERBS = Words.set("is are has have only fails");

    private final Gleaning<V> gleaning;
    private final Form<V> form;
    private final boolean isStep;
    private final Set<Candidate<V>> used = new LinkedHashSet<>();
    private final List<Candidate<V>> answers;
    private boolean hedged;

    Choice(Gleaning<V> gleaning) {
        this.gleaning = gleaning;
        form = gleaning.form();
        isStep = gleaning.subject().key().repeated();
        ItemList<V> list = new ItemList<>(form, gleaning.subject(), admitted());
        used.addAll(list.items());
        answers = agreed(strongest(list.withItemsJoined()));
    }

    /** One for each different value. */
    List<Candidate<V>> answers() {
        return answers;
    }

    /** Every candidate that went into an answer. */
    Set<Candidate<V>> used() {
        return used;
    }

    /** Whether a word such as "or" stands between the answers. */
    boolean isHedged() {
        return hedged;
    }

    int lastLine() {
        return answers.stream()
                .mapToInt(answer -> answer.source().last().line())
                .max()
                .orElseThrow();
    }

    /** Whether the first answer takes some of its entries to be 0 because it does not name them. */
    boolean leavesOut() {
        V value = answers.get(0).value();
        return form.assumes(value) && !form.isWhole(value);
    }

    /** The candidates that may be the answer. A value after "or" counts as much as the one before it. */
    private List<Candidate<V>> admitted() {
        List<Candidate<V>> all = gleaning.candidates();
        boolean isAllRemarks = all.stream()
                .allMatch(each -> each.clause().opener().is("since")
                        || each.clause().opener().is("because"));
        List<Candidate<V>> kept = new ArrayList<>();
        for (Candidate<V> candidate : all) {
            boolean isOutshone = all.size() > 1 && form.isFaint(candidate.value(), candidate.source());
            if (isOutshone || candidate.island().isDenied()) {
                continue;
            }
            Clause clause = candidate.clause();
            if (clause.opener().is("except") && kept.isEmpty()) {
                throw new Unreadable(candidate.source().first().line(), Message.of("reading.only-what-is-left-out"));
            }
            if (gleaning.isHedge(clause)) {
                hedged |= !kept.isEmpty();
                kept.add(candidate.with(candidate.value(), candidate.source(), Candidate.Standing.NAMED));
            } else if (!clause.isRemark()) {
                kept.add(candidate);
            } else if (isAllRemarks
                    && !form.assumes(candidate.value())
                    && form.namesItself(candidate.value(), candidate.source())) {
                // "Yes, since Q = 1/5 P1 + 4/5 P2" gives the weights.
                kept.add(candidate);
            } else if (kept.isEmpty() ? isOnlyStatement(candidate) : isOwnRemark(candidate, kept)) {
                hedged |= !kept.isEmpty();
                kept.add(candidate);
            }
        }
        return kept;
    }

    /** As in "subtract t d, which gives (0, 1)", and in "when b1 = 1 the value is 41", which lacks its comma. */
    private boolean isOnlyStatement(Candidate<V> remark) {
        if (gleaning.clauses().size() == 1 && remark.standing() == Candidate.Standing.NAMED) {
            return true;
        }
        Token opener = remark.clause().opener();
        boolean states = opener.word().startsWith("giv")
                || (opener.is("which") && remark.island().lead().folded().equals("is"));
        return states && gleaning.candidates().size() == 1;
    }

    /** A remark that names the entry gives a value for it, and so does one that goes on with named values. */
    private boolean isOwnRemark(Candidate<V> remark, List<Candidate<V>> earlier) {
        if (form.isPart(remark.value())) {
            return form.assumes(remark.value()) && earlier.stream().allMatch(other -> form.isPart(other.value()));
        }
        boolean isStated = remark.source().find(Working::isSign) >= 0
                || remark.island().lead().hasAny(Words.COPULAS)
                || remark.island().isRevision();
        return isStated && remark.standing() == Candidate.Standing.NAMED;
    }

    private List<Candidate<V>> strongest(List<Candidate<V>> candidates) {
        if (candidates.size() <= 1) {
            return candidates;
        }
        List<Candidate<V>> afterWorking = afterWorking(candidates);
        if (!afterWorking.isEmpty()) {
            return afterWorking;
        }
        boolean hasNamed = candidates.stream().anyMatch(each -> each.standing() == Candidate.Standing.NAMED);
        List<Candidate<V>> stated = new ArrayList<>();
        for (Candidate<V> each : candidates) {
            if (each.isAtLeast(Candidate.Standing.BARE)
                    || isStatedWithUnit(each, candidates.get(0), hasNamed)
                    || isFurtherStep(each, stated)) {
                stated.add(each);
            }
        }
        if (!stated.isEmpty()) {
            return stated;
        }
        Candidate.Standing best =
                Collections.max(candidates.stream().map(Candidate::standing).toList());
        List<Candidate<V>> tied =
                candidates.stream().filter(each -> each.standing() == best).toList();
        Candidate<V> last = tied.get(tied.size() - 1);
        return last.clause().role() == Clause.Role.RESULT ? List.of(last) : tied;
    }

    /** What an entry gives that opens with one value and works its way to another; nothing if it does not. */
    private List<Candidate<V>> afterWorking(List<Candidate<V>> candidates) {
        Candidate<V> opening = candidates.get(0);
        Candidate<V> closing = candidates.get(candidates.size() - 1);
        if (isStep) {
            return List.of();
        }
        boolean hasWords = opening.standing() == Candidate.Standing.COUNTING;
        boolean isResult = closing.clause().role() == Clause.Role.RESULT;
        boolean isLast = closing.island().rest().isEmpty();
        // "7 moves and one more = 8", and "1-2 is too short, so 2-5".
        boolean isSum = closing.source().first().is("=") && closing.island().trailing() && candidates.size() == 2;
        boolean isChosen = isResult
                && closing.standing() == Candidate.Standing.BARE
                && opening.island().rest().first().isIn(VERBS);
        if (hasWords && isLast && (isSum || isChosen) && closing.mayConclude()) {
            return List.of(closing);
        }
        // A sum that goes on after its result: "73, plus 1 for the third = 74".
        boolean goesOn = candidates.stream()
                .anyMatch(each -> each.island().lead().first().isIn(OPERATIONS));
        if (goesOn && isLast && closing.source().first().is("=")) {
            return List.of(opening, closing);
        }
        // "83 from the tableau and 32 more gives 115 in all", and "I got 2 at first, but the sign changes: -2".
        boolean isContrast = closing.clause().opener().isIn(Words.CONTRASTS)
                && !opening.clause().equals(closing.clause());
        return ((hasWords && isResult) || isContrast) && closing.mayConclude() ? List.of(opening, closing) : List.of();
    }

    /** In "2 pivots give z = 23" the first number counts something else, but in "23 at (2, 3)" it does not. */
    private boolean isStatedWithUnit(Candidate<V> value, Candidate<V> first, boolean hasNamed) {
        if (value.standing() != Candidate.Standing.COUNTING) {
            return false;
        }
        Token next = value.island().rest().first();
        boolean hasNoNoun = next.isIn(Words.PREPOSITIONS) || next.isIn(Words.NEUTRAL);
        return (!hasNamed || hedged || hasNoNoun) && (value.equals(first) || isLike(value, first));
    }

    /** As in "23 dollars, 24 dollars" and "36 before the change, and 37 with b1 = 5". */
    private boolean isLike(Candidate<V> value, Candidate<V> first) {
        Island island = value.island();
        Token next = island.rest().first();
        if (next.isIn(Words.COPULAS) && first.source().isEnclosed()) {
            return false;
        }
        boolean isParallel = form.isCompact()
                && next.isIn(Words.PREPOSITIONS)
                && !next.is("of")
                && island.math().first().separates();
        return isParallel
                || island.equals(first.island())
                || next.is(first.island().rest().first().word());
    }

    /** Of "C1 = ..., C2 = ...", only the first follows the words that name them all. */
    private boolean isFurtherStep(Candidate<V> value, List<Candidate<V>> stated) {
        if (!isStep) {
            return false;
        }
        boolean isBesideStated = !stated.isEmpty() && stated.get(0).island().equals(value.island());
        boolean tells = !form.assumes(value.value()) && form.namesItself(value.value(), value.source());
        return tells || (isBesideStated && value.standing() == Candidate.Standing.OF_ANOTHER_NAME);
    }

    private List<Candidate<V>> agreed(List<Candidate<V>> stated) {
        List<Candidate<V>> different = new ArrayList<>();
        // The sources of each value are joined once, since a long line may repeat it thousands of times.
        List<List<Phrase>> sources = new ArrayList<>();
        for (Candidate<V> next : stated) {
            used.add(next);
            int last = different.size() - 1;
            Optional<V> same = last < 0 || isNextStep(next)
                    ? Optional.empty()
                    : form.same(different.get(last).value(), next.value());
            if (same.isEmpty()) {
                different.add(next);
                sources.add(new ArrayList<>());
            } else {
                Candidate<V> earlier = different.get(last);
                Candidate.Standing standing = Collections.max(List.of(earlier.standing(), next.standing()));
                different.set(last, earlier.with(same.get(), earlier.source(), standing));
            }
            sources.get(sources.size() - 1).add(next.source());
        }
        for (int i = 0; i < different.size(); i++) {
            Candidate<V> first = different.get(i);
            if (sources.get(i).size() > 1) {
                different.set(i, first.with(first.value(), Phrase.ofLines(sources.get(i)), first.standing()));
            }
        }
        return different;
    }

    /** A step may well repeat the one before it. */
    private boolean isNextStep(Candidate<V> next) {
        boolean isPlain =
                next.standing() == Candidate.Standing.BARE && next.clause().role() == Clause.Role.MAIN;
        return isStep && isPlain && !hedged && !form.isPart(next.value());
    }
}
