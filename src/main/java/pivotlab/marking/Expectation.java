package pivotlab.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pivotlab.exercise.Mistake;
import pivotlab.messages.Message;

/** All that a {@link Check} has been told. Its methods say what each field means. */
final class Expectation<T> {
    /** How a replayed mistake is priced and carried forward. */
    enum Kind {
        SLIP,
        WRITING,
        METHOD
    }

    /** A named mistake: a test for its results, some of those results, or else a rewriting of the expected value. */
    record Replay<T>(
            Fault fault, Kind kind, Predicate<T> shows, Supplier<List<T>> results, Optional<UnaryOperator<T>> change) {}

    final List<T> known = new ArrayList<>();
    final List<T> carried = new ArrayList<>();
    final List<Checked<?>> sources = new ArrayList<>();
    final List<Replay<T>> replays = new ArrayList<>();
    Predicate<T> valid = value -> false;
    Predicate<T> follows = value -> false;
    Predicate<T> near = value -> false;
    Predicate<T> trivial = value -> false;
    Predicate<T> doubtful = value -> false;
    Optional<Function<T, Tally>> tally = Optional.empty();
    Optional<Function<T, Fault>> explanation = Optional.empty();
    Optional<Message> correction = Optional.empty();
    Function<T, Object> printer = String::valueOf;
    Message hint = Message.none();
    Message praise = Message.of("shared.right");
    Mistake unexplained = Mistake.UNEXPLAINED;
    boolean isUnique;
    boolean isGuessable;

    /** What the student may have been aiming at: their own work comes before the truth. */
    List<T> targets() {
        return Stream.concat(carried.stream(), known.stream()).distinct().toList();
    }
}
