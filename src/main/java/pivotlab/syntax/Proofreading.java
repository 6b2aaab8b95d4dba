package pivotlab.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A file of settings, read for all its faults. A reader stops at the first, so the setting that it blames is left out
 * and the rest is read again.
 *
 * @param value what the reader makes of the settings that are sound, if they are enough
 */
public record Proofreading<T>(Optional<T> value, List<String> faults) {
    private static final int MOST_READINGS = 200;

    /** Without one of the {@code decisive} keys the others cannot be judged, so a fault there ends the reading. */
    public static <T> Proofreading<T> of(Field file, Set<String> decisive, Function<Field, T> reader) {
        List<String> faults = new ArrayList<>();
        Pruning pruning = new Pruning();
        Node rest = file.node();
        for (int reading = 0; reading < MOST_READINGS; reading++) {
            Usage usage = new Usage();
            try {
                T value = reader.apply(new Field(file.file(), file.name(), rest, file.line(), usage));
                return new Proofreading<>(Optional.of(value), faults);
            } catch (InputException fault) {

                Node blamed = usage.blamed.isEmpty() ? rest : usage.blamed.get(usage.blamed.size() - 1);
                if (!pruning.explains(blamed, fault)) {
                    faults.add(String.valueOf(fault.getMessage()));
                }
                Node smaller = pruning.without(blamed, rest);
                if (smaller.equals(rest) || !Collections.disjoint(pruning.keys, decisive)) {
                    break;
                }
                rest = smaller;
            }
        }
        return new Proofreading<>(Optional.empty(), faults);
    }

    /** Leaves values out, and remembers enough to know a fault that comes only of that. */
    private static final class Pruning {
        private final Set<Node> shortened = Collections.newSetFromMap(new IdentityHashMap<>());
        private final Set<String> keys = new HashSet<>();

        /** A part may be blamed for lacking what was left out, or a mend may ask for it back. */
        /** A part may be blamed for lacking what was left out, or another setting may need it. */
        boolean explains(Node blamed, InputException fault) {
            return (shortened.contains(blamed) && !fault.isOfUnknownKey()) || keys.contains(fault.wantedKey());
        }

        @SuppressWarnings("ReferenceEquality") // Equal values may stand in two places on one line.
        Node without(Node blamed, Node node) {
            Node rest = node;
            if (node instanceof Node.Sequence list) {
                rest = new Node.Sequence(
                        list.items().stream()
                                .filter(item -> item != blamed)
                                .map(item -> without(blamed, item))
                                .toList(),
                        list.line());
            } else if (node instanceof Node.Mapping mapping) {
                List<Node.Member> members = new ArrayList<>();
                for (Node.Member member : mapping.members()) {
                    if (member.value() == blamed) {
                        keys.add(Section.fold(member.key()));
                    } else {
                        members.add(new Node.Member(member.key(), without(blamed, member.value()), member.line()));
                    }
                }
                rest = new Node.Mapping(members, mapping.line());
            }
            if (rest.equals(node)) {
                return node;
            }
            shortened.add(rest);
            return rest;
        }
    }
}
