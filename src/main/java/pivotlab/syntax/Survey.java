package pivotlab.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Learns what a reader of settings accepts. It reads sample files, and reads them again with a single value, a list and
 * a section at each key that was asked for, so that it also learns of keys and forms that no sample has.
 */
public final class Survey {
    private static final Node SCALAR = Node.of("1");
    private static final Set<Usage.Kind> COLLECTIONS = Set.of(Usage.Kind.LIST, Usage.Kind.SECTION);

    private final Consumer<Field> reader;
    private final Usage root = new Usage();
    private final Set<Usage> probed = new HashSet<>();

    public Survey(Consumer<Field> reader) {
        this.reader = reader;
    }

    /** Learns from a file that the reader accepts. */
    public void learnFrom(Node sample) {
        explore(UnaryOperator.identity(), sample, root);
    }

    /** The choices that have been offered for a key at the top of the file. */
    public List<String> choices(String key) {
        return root.keys.containsKey(key) ? List.copyOf(root.key(key).choices) : List.of();
    }

    /** Lets a key under a section of the file stand for another one, if that has been asked for. */
    public void alias(String section, String alias, String key) {
        Map<String, Usage> keys = root.key(section).keys;
        if (keys.containsKey(key)) {
            keys.put(alias, keys.get(key));
        }
    }

    /** Leaves one choice for a key at the top of the file. */
    public void fix(String key, String choice) {
        root.key(key).choices.retainAll(Set.of(choice));
    }

    /** What has been learnt, as a JSON Schema. In the sections named, which keys are needed depends on the task. */
    public Node.Mapping schema(Set<String> varyingSections) {
        return new JsonSchema(varyingSections).of(root);
    }

    /** {@code place} gives the whole file with a value at the place in question. */
    private void explore(UnaryOperator<Node> place, Node value, Usage usage) {
        read(place.apply(value));
        if (value instanceof Node.Sequence list
                && usage.kinds.contains(Usage.Kind.LIST)
                && !list.items().isEmpty()) {
            explore(item -> place.apply(withFirst(list, item)), list.items().get(0), usage.item());
        }
        if (!(value instanceof Node.Mapping mapping)) {
            return;
        }
        Map<String, Usage> keys = new TreeMap<>(usage.keys);
        if (usage.takesAnyKey()) {
            keys.put(
                    mapping.members().stream().map(Node.Member::key).findFirst().orElse("1"), usage.anyKey());
        }
        keys.forEach((key, inner) -> {
            UnaryOperator<Node> under = other -> place.apply(with(mapping, key, other));
            mapping.members().stream()
                    .filter(member -> member.key().equals(key))
                    .forEach(member -> explore(under, member.value(), inner));
            probe(under, inner);
        });
    }

    private void probe(UnaryOperator<Node> place, Usage usage) {
        // A reader may keep a single value for later, and read nothing of it now.
        if (read(place.apply(SCALAR)) && COLLECTIONS.containsAll(usage.kinds)) {
            usage.readAs(Usage.Kind.TEXT);
        }
        read(place.apply(new Node.Sequence(List.of(SCALAR), 0)));
        if (usage.kinds.contains(Usage.Kind.LIST)) {
            probe(item -> place.apply(new Node.Sequence(List.of(item), 0)), usage.item());
        }
        read(place.apply(Node.mapping()));
        if (usage.kinds.contains(Usage.Kind.SECTION) && probed.add(usage)) {
            explore(place, filled(place, usage), usage);
        }
    }

    /** A section with the examples of its required keys, which a reader must have before it asks for the rest. */
    private Node filled(UnaryOperator<Node> place, Usage usage) {
        Node.Mapping section = Node.mapping();
        int known = -1;
        while (known < section.members().size()) {
            known = section.members().size();
            for (Map.Entry<String, Usage> key : usage.keys.entrySet()) {
                for (String example : key.getValue().examples) {
                    section = with(
                            section,
                            key.getKey(),
                            NodeReader.yaml("example", example).node());
                }
            }
            read(place.apply(section));
        }
        return section;
    }

    /** Whether the file is accepted. Most trials are refused, but by then the reader has shown what it wanted. */
    private boolean read(Node file) {
        try {
            reader.accept(new Field("sample", "the file", file, 0, root));
            return true;
        } catch (InputException refusal) {
            root.blamed.clear();
            return false;
        }
    }

    private static Node withFirst(Node.Sequence list, Node first) {
        return new Node.Sequence(
                Stream.concat(Stream.of(first), list.items().stream().skip(1)).toList(), 0);
    }

    /** The mapping with this value for a key, in place of any that it had. */
    private static Node.Mapping with(Node.Mapping mapping, String key, Node value) {
        List<Node.Member> others = mapping.members().stream()
                .filter(member -> !member.key().equals(key))
                .toList();
        return new Node.Mapping(others, 0).with(key, value);
    }
}
