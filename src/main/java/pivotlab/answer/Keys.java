package pivotlab.answer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import pivotlab.syntax.Key;
import pivotlab.syntax.Spelling;

/** The keys of one problem, and what its lines show about their use. Lines are known here by their index. */
final class Keys {
    /** The aliases are the same for every sheet. */
    private static final Map<String, String> FOLDED = new ConcurrentHashMap<>();

    private final Map<String, Slot<?>> slots = new LinkedHashMap<>();

    /** The last line on which each key stands with a colon and a value. */
    private final Map<Key, Integer> lastWithColon = new HashMap<>();

    /** The keys that stand so under their own names, and not only under aliases. */
    private final Set<Key> byOwnName = new HashSet<>();

    Keys(List<Slot<?>> asked, List<Optional<KeyedLine>> lines) {
        asked.forEach(slot -> slots.put(Words.fold(slot.key().name()), slot));
        for (Slot<?> slot : asked) {
            slot.key().aliases().forEach(alias -> slots.putIfAbsent(FOLDED.computeIfAbsent(alias, Words::fold), slot));
        }
        for (int i = 0; i < lines.size(); i++) {
            Optional<KeyedLine> line = lines.get(i).filter(found -> found.sign() == KeyedLine.Sign.COLON);
            Optional<Slot<?>> slot = line.flatMap(this::slotOf);
            if (slot.isPresent() && (!line.orElseThrow().value().isEmpty() || hasValueBelow(lines, i))) {
                lastWithColon.put(slot.get().key(), i);
                if (line.orElseThrow().isNameOf(slot.get())) {
                    byOwnName.add(slot.get().key());
                }
            }
        }
    }

    private boolean hasValueBelow(List<Optional<KeyedLine>> lines, int index) {
        return index + 1 < lines.size()
                && lines.get(index + 1).flatMap(this::slotOf).isEmpty();
    }

    Optional<Slot<?>> named(String folded) {
        return Optional.ofNullable(slots.get(folded));
    }

    /** Only a key that is repeated may have a number after it. */
    Optional<Slot<?>> slotOf(KeyedLine line) {
        Optional<Slot<?>> exact = named(line.name() + line.number());
        return exact.isPresent() || line.number().isEmpty()
                ? exact
                : named(line.name()).filter(slot -> slot.key().repeated());
    }

    /** The one key that a name could be a misspelling of, unless that entry stands elsewhere. */
    Optional<Slot<?>> meantBy(KeyedLine line) {
        if (line.name().length() < 3 || Words.SCRATCH.contains(line.name())) {
            return Optional.empty();
        }
        return Spelling.meant(line.name(), slots.keySet())
                .flatMap(this::named)
                .filter(slot -> slot.key().repeated() || (line.number().isEmpty() && !hasColon(slot)));
    }

    boolean hasColon(Slot<?> slot) {
        return lastWithColon.containsKey(slot.key());
    }

    /** Where an entry has its own key, "z = ..." on the way to it is working. After it, that is a second answer. */
    boolean isWorking(Slot<?> slot, KeyedLine line, int index) {
        Integer keyedAt = lastWithColon.get(slot.key());
        if (keyedAt == null || (line.isNameOf(slot) && !line.isSymbol())) {
            return false;
        }
        return slot.key().repeated() || index < keyedAt || !slot.shape().fits(line.value(), slot.key());
    }

    /** Beside a {@code y:} entry, "dual: 33 - 11 = 22" is a check, since it holds no vector. */
    boolean isLabelOfWorking(Slot<?> slot, KeyedLine line) {
        boolean isAlias = !line.isNameOf(slot) && byOwnName.contains(slot.key());
        return isAlias && !line.value().isEmpty() && !slot.shape().fits(line.value(), slot.key());
    }
}
