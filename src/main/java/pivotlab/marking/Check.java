package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.messages.Message;

/**
 * What a type knows about one entry: what is valid, what it follows from, and which mistakes to replay. {@link #mark}
 * hands that to the {@link Examiner}, which decides alike for every type.
 */
public final class Check<T> {
    private final Marking marking;
    private final Optional<Answer<Written<T>>> answer;
    private final Expectation<T> expected = new Expectation<>();

    private Function<T, Optional<Judgement>> unread = right -> Optional.empty();

    Check(Marking marking, Optional<Answer<Written<T>>> answer) {
        this.marking = marking;
        this.answer = answer;
    }

    /** The one right value. */
    public Check<T> is(T truth) {
        expected.valid = truth::equals;
        expected.known.add(0, truth);
        expected.isUnique = true;
        return this;
    }

    /** Every value that passes is right. */
    public Check<T> validIf(Predicate<T> valid) {
        expected.valid = valid;
        expected.isUnique = false;
        return this;
    }

    /** One of many right values. It serves as the correction, and as what a rounding or a slip may come from. */
    public Check<T> suchAs(T right) {
        expected.known.add(right);
        return this;
    }

    /** The entries that this one is worked out from. They are its evidence. */
    public Check<T> restsOn(Checked<?>... sources) {
        expected.sources.addAll(List.of(sources));
        return this;
    }

    /** Rests on an earlier entry, from whose value this one is computed. */
    public <S> Check<T> followsFrom(Checked<S> source, Function<S, T> consequence) {
        source.own().filter(own -> !source.isRight()).map(consequence).ifPresent(this::carried);
        return restsOn(source);
    }

    /** Rests on an earlier entry, with whose value many values of this one would fit. */
    public <S> Check<T> fits(Checked<S> source, BiPredicate<S, T> fit) {
        source.own().filter(own -> !source.isRight()).ifPresent(own -> carriedIf(value -> fit.test(own, value)));
        return restsOn(source);
    }

    /** A value that follows from several earlier entries, each taken with {@link Checked#ownOr}. */
    public Check<T> carried(T value) {
        expected.carried.add(value);
        return carriedIf(value::equals);
    }

    public Check<T> carriedIf(Predicate<T> follows) {
        expected.follows = expected.follows.or(follows);
        return this;
    }

    /** A named mistake and what it gives. Entries that show the same fault are charged once. */
    public Check<T> slip(Fault fault, T replayed) {
        return replay(fault, Expectation.Kind.SLIP, replayed::equals, () -> List.of(replayed));
    }

    /** A named mistake that can be told from its result. The test must be one that chance is unlikely to pass. */
    public Check<T> slipIf(Fault fault, Predicate<T> shows) {
        return replay(fault, Expectation.Kind.SLIP, shows, List::of);
    }

    /** A named mistake that changes the expected value, be that the true one or one carried forward. */
    public Check<T> slipBy(Fault fault, UnaryOperator<T> change) {
        Supplier<List<T>> replayed =
                () -> expected.targets().stream().map(change).toList();
        return replay(fault, Expectation.Kind.SLIP, value -> replayed.get().contains(value), replayed);
    }

    /** Another way to write the expected value, such as another book's signs. Later work goes on from the value. */
    public Check<T> miswritten(Fault fault, UnaryOperator<T> change) {
        expected.replays.add(new Expectation.Replay<>(
                fault, Expectation.Kind.WRITING, value -> false, List::of, Optional.of(change)));
        return this;
    }

    /** A wrong method and what it gives. It is one finding, but each entry that it spoils pays its price. */
    public Check<T> wrongMethod(Fault fault, T replayed) {
        return replay(fault, Expectation.Kind.METHOD, replayed::equals, () -> List.of(replayed));
    }

    public Check<T> wrongMethodIf(Fault fault, Predicate<T> shows) {
        return replay(fault, Expectation.Kind.METHOD, shows, List::of);
    }

    private Check<T> replay(Fault fault, Expectation.Kind kind, Predicate<T> shows, Supplier<List<T>> results) {
        expected.replays.add(new Expectation.Replay<>(fault, kind, shows, results, Optional.empty()));
        return this;
    }

    /** One slip away from a right value, where the rule for numbers cannot tell. Chance must be unlikely to pass. */
    public Check<T> nearIf(Predicate<T> near) {
        expected.near = expected.near.or(near);
        return this;
    }

    /** The near misses that a guess would give now and then. After one, the problem earns only its price. */
    public Check<T> doubtfulIf(Predicate<T> doubtful) {
        expected.doubtful = expected.doubtful.or(doubtful);
        return this;
    }

    /** The statement copied back, or a choice that takes no work. Unless it is right, it earns nothing. */
    public Check<T> trivialIf(Predicate<T> trivial) {
        expected.trivial = expected.trivial.or(trivial);
        return this;
    }

    /** For an answer made of items, which keeps the share of them that is right. */
    public Check<T> tallied(Function<T, Tally> tally) {
        expected.tally = Optional.of(tally);
        return this;
    }

    /** Says what is wrong with a value that is not valid, where no replayed mistake gives it. */
    public Check<T> explain(Function<T, Fault> explanation) {
        expected.explanation = Optional.of(explanation);
        return this;
    }

    /** How the value is found. It follows a message that would not say so. */
    public Check<T> hint(Message hint) {
        expected.hint = hint;
        return this;
    }

    /** What is said of a right value. */
    public Check<T> praise(Message praise) {
        expected.praise = praise;
        return this;
    }

    /** What feedback shows after the deadline, in place of "It should be" and the known value. */
    public Check<T> correction(Message correction) {
        expected.correction = Optional.of(correction);
        return this;
    }

    /** How a correction prints a value. */
    public Check<T> shownAs(Function<T, Object> printer) {
        expected.printer = printer;
        return this;
    }

    /** The code of a wrong value that nothing explains. */
    public Check<T> otherwise(Mistake mistake) {
        expected.unexplained = mistake;
        return this;
    }

    /** For a value with so few choices that it shows no work by itself. It needs an entry to rest on. */
    public Check<T> guessable() {
        expected.isGuessable = true;
        return this;
    }

    /** For an entry with no reading: the recorded judgement, if it turns out to be a miswriting of a right value. */
    Check<T> ifUnread(Function<T, Optional<Judgement>> miswritten) {
        unread = miswritten;
        return this;
    }

    /** Judges the entry, and records the finding. */
    public Checked<T> mark() {
        if (answer.isEmpty()) {
            Optional<T> right = expected.known.stream().findFirst();
            return right.flatMap(unread)
                    .map(slip -> new Checked<>(Optional.of(slip), right, right))
                    .orElseGet(Checked::absent);
        }
        Checked<T> checked = judge();
        Optional<Judgement> standing = checked.judgement()
                .map(judgement -> marking.record(answer.orElseThrow().entry(), judgement));
        if (!checked.isSound()
                && !checked.isRight()
                && checked.own().filter(this::isDoubtful).isPresent()) {
            marking.limitTo(Price.DOUBTFUL_SLIP);
        }
        return new Checked<>(standing, checked.written(), checked.own());
    }

    private boolean isDoubtful(T own) {
        return expected.doubtful.test(own) || answer.orElseThrow().value().isDoubtful();
    }

    /** Judges the entry and records nothing, so that a marker can compare two readings of it. */
    public Checked<T> judge() {
        return answer.map(read -> new Examiner<>(expected, read.value(), marking.scheme()).judge())
                .orElseGet(Checked::absent);
    }
}
