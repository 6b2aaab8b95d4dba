package pivotlab.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** How a reader has read one place in a file, and the places under it. It is kept only when somebody asks for that. */
public final class Usage {
    /** Keeps nothing, so that every ordinary reading can share it. */
    static final Usage UNRECORDED = new Usage(false, new ArrayList<>());

    /** The ways in which {@link Field} reads a value. */
    enum Kind {
        TEXT,
        NUMBER,
        INTEGER,
        RANGE,
        FLAG,
        CHOICE,
        LIST,
        SECTION
    }

    final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    final Set<String> choices = new TreeSet<>();
    final Set<String> defaults = new TreeSet<>();

    /** The values shown when a key that must be there is not. */
    final Set<String> examples = new TreeSet<>();

    final Map<String, Usage> keys = new TreeMap<>();

    /** The values that errors have pointed at, anywhere in the file. */
    final List<Node> blamed;

    private final boolean recording;
    private Optional<Usage> item = Optional.empty();
    private Optional<Usage> anyKey = Optional.empty();

    Usage() {
        this(true, new ArrayList<>());
    }

    private Usage(boolean recording, List<Node> blamed) {
        this.recording = recording;
        this.blamed = blamed;
    }

    void readAs(Kind kind) {
        note(kinds, kind);
    }

    void offer(Collection<String> spellings) {
        if (recording) {
            kinds.add(Kind.CHOICE);
            choices.addAll(spellings);
        }
    }

    void defaultTo(String value) {
        note(defaults, value);
    }

    void require(String example) {
        note(examples, example);
    }

    void blame(Node node) {
        note(blamed, node);
    }

    Usage key(String key) {
        return recording ? keys.computeIfAbsent(key, unused -> child()) : this;
    }

    /** The usage of this list's items. */
    Usage item() {
        if (recording && item.isEmpty()) {
            kinds.add(Kind.LIST);
            item = Optional.of(child());
        }
        return item.orElse(this);
    }

    /** The usage of the values whose keys the user chooses. */
    Usage anyKey() {
        if (recording && anyKey.isEmpty()) {
            anyKey = Optional.of(child());
        }
        return anyKey.orElse(this);
    }

    boolean takesAnyKey() {
        return anyKey.isPresent();
    }

    private Usage child() {
        return new Usage(true, blamed);
    }

    private <T> void note(Collection<T> known, T value) {
        if (recording) {
            known.add(value);
        }
    }
}
