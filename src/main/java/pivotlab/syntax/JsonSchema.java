package pivotlab.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes a {@link Usage} as JSON Schema, draft 7, which is the one that editors know best.
 *
 * @param varyingSections keys under which nothing is marked as required
 */
record JsonSchema(Set<String> varyingSections) {
    // Json writes a numeric scalar bare.
    private static final Node TRUE = new Node.Scalar("true", true, 0);
    private static final Node FALSE = new Node.Scalar("false", true, 0);

    private static final String RANGE = "^[-+]?\\d+(\\s*(\\.{2,3}|to|-)\\s*[-+]?\\d+)?$";

    Node.Mapping of(Usage usage) {
        return of(usage, true);
    }

    private Node.Mapping of(Usage usage, boolean withRequired) {
        List<Node.Mapping> forms = usage.kinds.stream()
                .flatMap(kind -> forms(kind, usage, withRequired).stream())
                .distinct()
                .toList();
        Node.Mapping schema = Node.mapping();
        if (forms.size() == 1) {
            schema = forms.get(0);
        } else if (!forms.isEmpty()) {
            schema = schema.with("anyOf", Node.list(forms, form -> form));
        }
        if (usage.defaults.size() == 1) {
            schema = schema.with("default", value(usage.defaults.iterator().next()));
        }
        return schema;
    }

    private List<Node.Mapping> forms(Usage.Kind kind, Usage usage, boolean withRequired) {
        return switch (kind) {
            case TEXT -> List.of(type("string", "number", "boolean"));
            case NUMBER -> List.of(type("number", "string"));
            case INTEGER -> List.of(type("integer"));
            case RANGE -> List.of(type("integer", "string", "array").with("pattern", Node.of(RANGE)));
            case FLAG -> List.of(choices(List.of("yes", "no", "on", "off", "true", "false")));
            case CHOICE -> List.of(choices(usage.choices));
            case LIST -> List.of(type("array").with("items", of(usage.item())));
            case SECTION -> List.of(section(usage, withRequired));
        };
    }

    private Node.Mapping section(Usage usage, boolean withRequired) {
        List<String> required = usage.keys.keySet().stream()
                .filter(key -> withRequired && !usage.key(key).examples.isEmpty())
                .toList();
        // A heading with nothing under it is an empty section.
        Node.Mapping schema = required.isEmpty()
                ? type("object", "null")
                : type("object").with("required", Node.list(required, Node::of));
        Map<String, Node> properties = new TreeMap<>();
        usage.keys.forEach((key, inner) -> properties.put(key, of(inner, !varyingSections.contains(key))));
        if (!properties.isEmpty()) {
            schema = schema.with("properties", Node.mapping(properties, property -> property));
        }
        return schema.with("additionalProperties", usage.takesAnyKey() ? of(usage.anyKey()) : FALSE);
    }

    /** An editor may take a bare yes or no for a truth value. */
    private static Node.Mapping choices(Collection<String> spellings) {
        List<Node> values =
                new ArrayList<>(spellings.stream().map(JsonSchema::value).toList());
        if (spellings.contains("yes")) {
            values.addAll(List.of(TRUE, FALSE));
        }
        return Node.mapping().with("enum", Node.list(values, value -> value));
    }

    private static Node value(String text) {
        return new Node.Scalar(text, text.matches("-?\\d+"), 0);
    }

    private static Node.Mapping type(String... names) {
        return Node.mapping().with("type", names.length == 1 ? Node.of(names[0]) : Node.list(List.of(names), Node::of));
    }
}
