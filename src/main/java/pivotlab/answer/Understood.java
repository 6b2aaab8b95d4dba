package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/**
 * What a reader made of an entry.
 *
 * @param values one, unless the entry gives several that differ
 * @param hedged whether a word such as "or" stands between them
 * @param doubt why the reading may not be what was meant; if the entry then loses marks, a person looks at it
 * @param hasSpare whether numbers were passed over that could be the answer to something else
 */
public record Understood<T>(List<Value<T>> values, boolean hedged, Optional<Message> doubt, boolean hasSpare) {
    /**
     * One value, and the lines that it stands on.
     *
     * @param text the value as it was written, without the words round it
     * @param shown the value as it was understood, in the handout's notation
     * @param named whether the words before it say that it is this entry
     * @param telling whether it shows by itself which entry it is, as {@code x1 = 2, x2 = 3} does
     */
    public record Value<T>(
            T value,
            Supplier<String> text,
            Supplier<String> shown,
            int firstLine,
            int lastLine,
            boolean named,
            boolean telling) {
        static <T> Value<T> of(T value, Phrase source, Supplier<String> shown, boolean named) {
            return new Value<>(
                    value,
                    source::text,
                    shown,
                    source.first().line(),
                    source.last().line(),
                    named,
                    false);
        }

        Value<T> telling(boolean tells) {
            return new Value<>(value, text, shown, firstLine, lastLine, named, tells);
        }

        <R> Value<R> with(R other) {
            return new Value<>(other, text, shown, firstLine, lastLine, named, telling);
        }
    }

    static <T> Understood<T> of(Value<T> value) {
        return new Understood<>(List.of(value), false, Optional.empty(), false);
    }

    /** The one value; {@link Unreadable} if there are several. */
    public Value<T> only() {
        if (values.size() > 1) {

            throw new Unreadable(
                    values.get(1).firstLine(),
                    Message.of(
                            "reading.second-value",
                            Unreadable.quote(values.get(0).text().get()),
                            Unreadable.quote(values.get(1).text().get())));
        }
        return values.get(0);
    }

    /** Whether it gives one value, with no doubt. */
    boolean isClear() {
        return values.size() == 1 && doubt.isEmpty();
    }

    int lastLine() {
        return values.stream().mapToInt(Value::lastLine).max().orElseThrow();
    }

    Understood<T> doubting(Optional<Message> reason) {
        return new Understood<>(values, hedged, doubt.or(() -> reason), hasSpare);
    }

    <R> Understood<R> map(Function<T, R> change) {
        List<Value<R>> changed = new ArrayList<>();
        for (Value<T> each : values) {
            R value = change.apply(each.value());
            if (changed.stream().noneMatch(earlier -> earlier.value().equals(value))) {
                changed.add(each.with(value));
            }
        }
        return new Understood<>(changed, hedged, doubt, hasSpare);
    }
}
