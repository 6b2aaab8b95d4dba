package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.messages.Message;

/** The one order in which an entry is judged: right, carried forward, rounded, trivial, named, near, unexplained. */
record Examiner<T>(Expectation<T> expected, Written<T> written, Scheme scheme) {
    Checked<T> judge() {
        return written.find(expected.valid, expected.known)
                .map(this::right)
                .or(() -> written.find(expected.follows, expected.carried).map(this::carried))
                .or(this::rounded)
                .or(() -> isTrivial() ? Optional.empty() : named().or(this::near))
                .orElseGet(this::unexplained);
    }

    private Checked<T> right(T value) {
        Judgement judgement = Judgement.correct(expected.praise);
        boolean isSupported = expected.sources.stream().anyMatch(Checked::isEvidence);
        if (expected.isGuessable && !isSupported) {
            judgement = Judgement.correct(expected.praise.then(Message.of("shared.bare")))
                    .worth(scheme.bareCredit());
        }
        boolean mayBeLuck =
                !isSupported && (expected.isGuessable || (written.isEasyToHit() && !expected.sources.isEmpty()));
        return new Checked<>(
                Optional.of(judgement), Optional.of(value), mayBeLuck ? Optional.empty() : Optional.of(value));
    }

    private Checked<T> carried(T value) {
        Message truth = expected.correction.orElseGet(
                () -> expected.isUnique ? knownValue("shared.without-slip") : knownValue("shared.one-answer"));
        Judgement judgement = Judgement.followThrough(Message.of("shared.follows"));
        return new Checked<>(Optional.of(judgement.withCorrection(truth)), Optional.of(value), Optional.of(value));
    }

    private Optional<Checked<T>> rounded() {
        return written.findRoughly(expected.valid.or(expected.follows), expected.targets())
                .map(value -> fault(Judgement.rounded(scheme.decimals()), Optional.of(value)));
    }

    private boolean isTrivial() {
        return written.isTrivial() || expected.trivial.test(written.meant());
    }

    private Optional<Checked<T>> named() {
        for (Expectation.Replay<T> replay : expected.replays) {
            Optional<T> own = replayed(replay);
            if (own.isPresent()) {
                Fault fault = replay.fault();
                Judgement judgement = replay.kind() == Expectation.Kind.METHOD
                        ? Judgement.wrongMethod(fault.mistake(), fault.message())
                        : fault.asSlip();
                return Optional.of(fault(judgement.asHabit(fault.toString()), own));
            }
        }
        return Optional.empty();
    }

    /** What later work goes on from, if the mistake gives what the student wrote. */
    private Optional<T> replayed(Expectation.Replay<T> replay) {
        if (replay.change().isEmpty()) {
            return written.find(replay.shows(), replay.results().get());
        }
        return expected.targets().stream()
                .filter(target -> {
                    T rewritten = replay.change().get().apply(target);
                    return written.find(rewritten::equals, List.of(rewritten)).isPresent();
                })
                .findFirst();
    }

    private Optional<Checked<T>> near() {
        boolean worked =
                !expected.sources.isEmpty() && expected.sources.stream().allMatch(Checked::isSound);
        for (T target : expected.targets()) {
            Optional<Written.Slip<T>> slip = written.slipFrom(target, worked);
            if (slip.isPresent()) {
                Judgement judgement = slip.get().judgement();
                // Among many right values, the condition that it breaks says more than a place does.
                if (!expected.isUnique
                        && !expected.carried.contains(target)
                        && judgement.mistake().equals(Optional.of(Mistake.ARITHMETIC))) {
                    judgement = explanation().map(Fault::asSlip).orElse(judgement);
                }
                return Optional.of(fault(
                        judgement.withMessage(judgement.says().then(expected.hint)),
                        Optional.of(slip.get().own())));
            }
        }
        T value = written.meant();
        if (expected.near.test(value)) {
            Fault fault = explanation().orElse(Fault.of(Mistake.ARITHMETIC, "shared.near"));
            return Optional.of(fault(fault.asSlip(), Optional.of(value)));
        }
        return expected.tally.flatMap(tally -> inPart(tally.apply(value)));
    }

    /** Later work may go on from a list that is worth as much as a slip. */
    private Optional<Checked<T>> inPart(Tally tally) {
        Rational credit = tally.faults() == 0 ? scheme.prices().of(Price.SLIP) : tally.credit(scheme.prices());
        if (credit.isZero()) {
            return Optional.empty();
        }
        Fault fault = explanation().orElse(Fault.of(expected.unexplained, "shared.near"));
        boolean isNear = tally.faults() <= 1 || Checked.isMostlyRight(credit);
        return Optional.of(fault(
                Judgement.wrong(fault.mistake(), fault.message()).worth(credit),
                Optional.of(written.meant()).filter(value -> isNear)));
    }

    private Checked<T> unexplained() {
        Fault fault = explanation().orElse(new Fault(expected.unexplained, expected.hint));
        return fault(
                Judgement.wrong(fault.mistake(), Message.of("shared.wrong").then(fault.message())), Optional.empty());
    }

    private Optional<Fault> explanation() {
        return expected.explanation.map(explanation -> explanation.apply(written.meant()));
    }

    private Checked<T> fault(Judgement judgement, Optional<T> own) {
        Message truth = expected.correction.orElseGet(
                () -> expected.isUnique ? knownValue("shared.should-be") : knownValue("shared.one-answer"));
        Judgement priced = judgement.withCorrection(truth).at(scheme.prices());
        return new Checked<>(Optional.of(priced), Optional.of(written.meant()), own);
    }

    private Message knownValue(String id) {
        if (expected.known.isEmpty()) {
            return Message.none();
        }
        Message shown = Message.verbatim(expected.printer.apply(expected.known.get(0)));
        boolean isTable =
                shown instanceof Message.Verbatim verbatim && verbatim.text().contains("\n");
        return isTable ? Message.of("shared.should-be-table", shown) : Message.of(id, shown);
    }
}
