package pivotlab.exercise.maxflow;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.network.Edge;
import pivotlab.network.Flow;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/**
 * Follows a student's paths and judges each. It keeps two flows: the student's own, with its near misses, and the
 * sound one that gets only as much of each amount as there is room for.
 */
final class Ledger {
    static final Mistake OVER_CAPACITY = new Mistake("over-capacity");
    static final Mistake RUNNING_TOTAL = new Mistake("running-total");

    /** A path, with its amount unless that was left out. */
    record Move(List<Integer> path, Optional<Numeral> amount) {}

    /** At most one of the two is wrong. The amount of a wrong path is not judged. */
    record Outcome(Judgement path, Optional<Judgement> amount) {
        boolean isWrong() {
            return path.isWrong() || amount.filter(Judgement::isWrong).isPresent();
        }
    }

    private final NamedFlow start;
    private final PathJudge paths;
    private final Decimals decimals;
    private Flow sound;
    private Flow own;
    private boolean lostStep;

    Ledger(NamedFlow start, Decimals decimals) {
        this.start = start;
        this.decimals = decimals;
        paths = new PathJudge(start);
        sound = start.flow();
        own = start.flow();
    }

    Flow sound() {
        return sound;
    }

    Flow own() {
        return own;
    }

    /** Whether some step was too far off to enter either flow. */
    boolean hasLostStep() {
        return lostStep;
    }

    Outcome take(Move move) {
        List<Integer> path = move.path();
        Optional<Judgement> broken = paths.broken(path);
        if (broken.isPresent()) {
            lostStep = true;
            return new Outcome(broken.get(), Optional.empty());
        }
        Rational soundRoom = sound.bottleneck(path);
        Rational ownRoom = own.bottleneck(path);
        if (soundRoom.isZero() && ownRoom.isZero()) {
            return takeBlocked(move);
        }
        Judgement onPath = soundRoom.isZero()
                ? Judgement.followThrough("This path has room in your own flow.")
                : Judgement.correct("This is an augmenting path.");
        if (move.amount().isEmpty()) {
            send(path, ownRoom.isZero() ? soundRoom : ownRoom);
            return new Outcome(onPath, Optional.empty());
        }
        return new Outcome(onPath, Optional.of(takeAmount(path, move.amount().get(), soundRoom, ownRoom)));
    }

    /** Overlooking one blocked arc is a near miss, if the amount fits the rest of the path. */
    private Outcome takeBlocked(Move move) {
        Rational amount = move.amount().map(decimals::simplest).orElse(Rational.ZERO);
        List<Rational> rooms = own.rooms(move.path());
        boolean near = amount.signum() > 0
                && rooms.size() > 1
                && rooms.stream().filter(room -> room.isLessThan(amount)).count() == 1;
        Judgement judgement = paths.blocked(own, move.path(), near);
        if (near) {
            send(move.path(), amount);
        } else {
            lostStep = true;
        }
        return new Outcome(judgement, Optional.empty());
    }

    private Judgement takeAmount(List<Integer> path, Numeral typed, Rational soundRoom, Rational ownRoom) {
        Rational room = ownRoom.isZero() ? soundRoom : ownRoom;
        Rational amount = Stream.of(soundRoom, ownRoom)
                .filter(each -> each.signum() > 0 && decimals.accepts(typed, each))
                .findFirst()
                .orElseGet(() -> decimals.simplest(typed));
        String correction = "The path has room for " + room + ".";
        if (!amount.equals(room) && !room.hasDenominatorAtMost(2) && Decimals.isRough(typed, room)) {
            send(path, room);
            return Judgement.rounded("The amount is", decimals).withCorrection(correction);
        }
        if (amount.signum() < 0) {
            send(path, amount.abs().min(room));
            return Judgement.slip(
                            Mistake.SIGN, "An amount is positive, even where the path goes backward along an arc.")
                    .asHabit("negative amounts")
                    .withCorrection(correction);
        }
        if (soundRoom.max(ownRoom).isLessThan(amount)) {
            return takeExcess(path, amount, ownRoom.isZero() ? sound : own).withCorrection(correction);
        }
        send(path, amount);
        if (soundRoom.isLessThan(amount)) {
            return Judgement.followThrough("This amount fits your own flow.");
        }
        return Judgement.correct(
                amount.isLessThan(room)
                        ? "This amount fits, though the path has room for more."
                        : "This amount fills the path.");
    }

    private Judgement takeExcess(List<Integer> path, Rational amount, Flow flow) {
        List<Rational> rooms = flow.rooms(path);
        Rational room = Collections.min(rooms);
        Rational total = own.value().add(room);
        boolean isTotal = amount.equals(total)
                || amount.equals(total.subtract(start.flow().value()));
        // An amount that is some arc's room or capacity is more likely that than a running total.
        if (isTotal && !rooms.contains(amount) && !amount.equals(leastCapacity(path))) {
            send(path, room);
            return Judgement.slip(RUNNING_TOTAL, "This is the total so far. Give only what this path adds.")
                    .asHabit("running totals");
        }
        int step = rooms.indexOf(room);
        int from = path.get(step);
        int to = path.get(step + 1);
        String message = start.network().hasArc(from, to)
                ? "The arc " + start.names().arc(from, to) + " has no room for " + amount
                        + (amount.equals(leastCapacity(path)) ? ": take off the flow that it already carries." : ".")
                : "The path goes backward along " + start.names().arc(to, from) + ", which carries less than " + amount
                        + ".";
        Rational plausible = Collections.max(rooms).max(leastCapacity(path)).max(room.add(Rational.ONE));
        boolean near = !plausible.isLessThan(amount);
        send(path, near ? amount : room);
        return Judgement.fault(near, OVER_CAPACITY, message);
    }

    /** The amount of someone who forgets the flow that is already there. */
    private Rational leastCapacity(List<Integer> path) {
        Flow empty = Flow.zero(start.network());
        return Edge.along(path).stream()
                .map(step -> empty.spare(step.low(), step.high()).max(empty.spare(step.high(), step.low())))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private void send(List<Integer> path, Rational amount) {
        own = own.push(path, amount);
        sound = sound.push(path, amount.min(sound.bottleneck(path)));
    }
}
