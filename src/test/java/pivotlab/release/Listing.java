package pivotlab.release;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What other code can see of some classes, by their names, and the text in which that is stored. */
record Listing(SortedMap<String, Outline> classes) {
    private static final String BAR = " | ";
    private static final String INDENT = "  ";

    /** One class. {@code parts} has the modifiers of each supertype, field, constructor and method, by signature. */
    record Outline(Set<String> modifiers, SortedMap<String, Set<String>> parts) {}

    /** A line for each class, then an indented one for each part: {@code signature | modifiers}. */
    String text() {
        StringBuilder text = new StringBuilder();
        classes.forEach((name, outline) -> {
            text.append(line(name, outline.modifiers()));
            outline.parts().forEach((part, modifiers) -> text.append(INDENT).append(line(part, modifiers)));
        });
        return text.toString();
    }

    static Listing parse(String text) {
        SortedMap<String, Outline> classes = new TreeMap<>();
        SortedMap<String, Set<String>> parts = new TreeMap<>();
        for (String line : text.lines().filter(each -> !each.startsWith("#")).toList()) {
            Map.Entry<String, Set<String>> entry = entry(line.strip());
            if (line.startsWith(INDENT)) {
                parts.put(entry.getKey(), entry.getValue());
            } else {
                parts = new TreeMap<>();
                classes.put(entry.getKey(), new Outline(entry.getValue(), parts));
            }
        }
        return new Listing(classes);
    }

    private static String line(String name, Set<String> modifiers) {
        return name + (modifiers.isEmpty() ? "" : modifiers.stream().sorted().collect(Collectors.joining(" ", BAR, "")))
                + "\n";
    }

    private static Map.Entry<String, Set<String>> entry(String line) {
        int bar = line.indexOf(BAR);
        return bar < 0
                ? Map.entry(line, Set.of())
                : Map.entry(
                        line.substring(0, bar),
                        new TreeSet<>(List.of(line.substring(bar + BAR.length()).split(" ", -1))));
    }
}
