package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Numeral;

/**
 * The values that a phrase gives for a vector, by position. Each is linear in the parameter, and mostly a number.
 *
 * @param complete whether the phrase speaks of every position, if only as "the rest are 0"
 * @param listed whether the values were in a list, and so need no others
 */
record Components(
        SortedMap<Integer, LinearForm> values,
        boolean complete,
        boolean listed,
        boolean byOwnNames,
        Optional<Integer> subject) {
    static Components listed(List<LinearForm> cells, List<Integer> positions) {
        SortedMap<Integer, LinearForm> values = new TreeMap<>();
        for (int i = 0; i < cells.size(); i++) {
            values.put(positions.isEmpty() ? i : positions.get(i), cells.get(i));
        }
        return new Components(values, true, true, false, Optional.empty());
    }

    static Components named(SortedMap<Integer, LinearForm> values, boolean complete, boolean byOwnNames) {
        return new Components(values, complete, false, byOwnNames, Optional.empty());
    }

    Components giving(int position) {
        return new Components(values, complete, listed, byOwnNames, Optional.of(position));
    }

    /** Both sets of values as one; nothing if they disagree. */
    Optional<Components> merged(Components later) {
        SortedMap<Integer, LinearForm> both = new TreeMap<>(values);
        for (Map.Entry<Integer, LinearForm> each : later.values.entrySet()) {
            LinearForm earlier = both.putIfAbsent(each.getKey(), each.getValue());
            Optional<LinearForm> agreed =
                    earlier == null ? Optional.of(each.getValue()) : same(earlier, each.getValue());
            if (agreed.isEmpty()) {
                return Optional.empty();
            }
            both.put(each.getKey(), agreed.get());
        }
        if (subject.isPresent() && later.subject.isPresent() && !subject.equals(later.subject)) {
            return Optional.empty();
        }
        return Optional.of(new Components(
                both,
                complete || later.complete,
                listed || later.listed,
                byOwnNames && later.byOwnNames,
                subject.or(() -> later.subject)));
    }

    static Optional<LinearForm> same(LinearForm first, LinearForm later) {
        if (first.isConstant() && later.isConstant()) {
            return Numerals.moreExact(first.constant(), later.constant()).map(LinearForm::of);
        }
        return Optional.of(first).filter(later::equals);
    }

    List<Numeral> constants(int size) {
        return numerals(size, LinearForm::constant);
    }

    List<Numeral> numerals(int size, Function<LinearForm, Numeral> part) {
        List<Numeral> numerals = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            LinearForm value = values.get(i);
            numerals.add(value == null ? Numeral.ZERO : part.apply(value));
        }
        return List.copyOf(numerals);
    }
}
