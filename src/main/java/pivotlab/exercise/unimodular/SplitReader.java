package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.exercise.IndexLists;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.WordReader;

/**
 * Reads the one or two groups of a split.
 *
 * @param line "row" or "column"
 */
record SplitReader(String line, int count) {
    private static final Pattern BETWEEN_GROUPS = Pattern.compile(
            "(?i)[|;/\\n]|\\b(?:vs|versus|against)\\b\\.?|(?<=[)}\\]])\\s*+(?:,|and|&)?\\s*+(?=[({\\[]|\\w+\\s*=)"
                    + "|(?<=\\d)\\s*+(?:,|and|&)?\\s*+(?=(?:rows|columns)\\b|\\p{L}\\w*+\\s*+=)");
    private static final Pattern GROUP_NAME = Pattern.compile("\\p{L}\\w*+\\s*+=");
    private static final Pattern AND = Pattern.compile("(?i)\\band\\b|&");

    /** "1 3 5, 2 4" and "135, 24", where the one comma parts more than the spaces do. */
    private static final Pattern ONE_COMMA = Pattern.compile("(?=.*\\d ?\\d)[\\d ]++,[\\d ]++");

    List<List<Integer>> read(Passage passage) {
        String text = passage.text();
        String[] parts = BETWEEN_GROUPS.split(text, -1);
        if (parts.length == 1 && count < 10 && ONE_COMMA.matcher(text).matches()) {
            parts = text.split(",", -1);
        }
        List<List<Integer>> groups = parts.length == 1 && AND.matcher(text).find() ? roundAnd(text) : groups(parts);
        if (groups.isEmpty() || groups.size() > 2) {
            throw new Unreadable("give one group of " + line + "s, or two with a bar between them, as in 1, 4 | 2, 3");
        }
        return groups;
    }

    /** An "and" may part two groups, or bring in the last member of one. */
    private List<List<Integer>> roundAnd(String text) {
        List<List<Integer>> pieces = groups(AND.split(text, -1));
        List<Integer> all = pieces.stream().flatMap(List::stream).toList();
        if (pieces.size() == 2 && pieces.get(1).size() > 1) {
            return pieces;
        }
        if (pieces.size() < 2) {
            return pieces;
        }
        if (all.size() < count) {
            return List.of(all);
        }
        String apart = pieces.stream().map(IndexLists::listed).collect(Collectors.joining(" | "));
        throw new Unreadable("this could be one group, `" + IndexLists.listed(all) + "`, or be split as `" + apart
                + "`; use commas within a group, and a bar between two");
    }

    private List<List<Integer>> groups(String[] parts) {
        List<List<Integer>> groups = new ArrayList<>();
        for (String part : parts) {
            Passage group = Passage.of(GROUP_NAME.matcher(part).replaceAll("").replaceAll("[(){}\\[\\]]", " "));
            if (group.text().matches("(?i)all(?: \\p{L}+)*")) {
                groups.add(IndexLists.all(count));
            } else if (!group.isEmpty() && !group.text().equalsIgnoreCase("empty") && !WordReader.saysNone(group)) {
                groups.add(Positions.read(group, count));
            }
        }
        return groups;
    }
}
