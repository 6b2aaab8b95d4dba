package pivotlab.document;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Counts Word's numbered paragraphs, whose labels are not stored with them. */
final class DocxNumbering {
    private static final int LEVELS = 9;
    private static final int NOT_STARTED = -1;
    private static final int LONGEST_PATTERN = 100;
    private static final Map<String, String> STYLES =
            Map.of("lowerLetter", "a", "upperLetter", "A", "lowerRoman", "i", "upperRoman", "I");

    private final Map<String, String> definitionOfList = new HashMap<>();
    private final Map<String, Xml> levels = new HashMap<>();
    private final Map<String, Xml> overrides = new HashMap<>();
    /** Lists with one definition count on from each other, unless one says where to start. */
    private final Map<String, int[]> counts = new HashMap<>();

    private final Set<String> started = new HashSet<>();

    DocxNumbering(Xml part) {
        for (Xml definition : part.all("abstractNum")) {
            definition
                    .all("lvl")
                    .forEach(level ->
                            levels.put(key(definition.attribute("abstractNumId"), level.number("ilvl", 0)), level));
        }
        for (Xml list : part.all("num")) {
            definitionOfList.put(list.attribute("numId"), list.setting("abstractNumId"));
            list.all("lvlOverride")
                    .forEach(level -> overrides.put(key(list.attribute("numId"), level.number("ilvl", 0)), level));
        }
    }

    /** The label of the next paragraph in a list, or nothing for a bullet. */
    String next(String list, int depth) {
        String definition = definitionOfList.get(list);
        if (definition == null || depth >= LEVELS) {
            return "";
        }
        int[] count = counts.computeIfAbsent(definition, any -> {
            int[] fresh = new int[LEVELS];
            Arrays.fill(fresh, NOT_STARTED);
            return fresh;
        });
        Xml level = level(list, depth);
        int restart = overrides
                .getOrDefault(key(list, depth), Xml.NONE)
                .child("startOverride")
                .number("val", NOT_STARTED);
        if (started.add(key(list, depth)) && restart != NOT_STARTED) {
            count[depth] = restart;
        } else {
            count[depth] = count[depth] == NOT_STARTED ? level.child("start").number("val", 1) : count[depth] + 1;
        }
        Arrays.fill(count, depth + 1, LEVELS, NOT_STARTED);
        String label = level.setting("lvlText");
        if (level.setting("numFmt").equals("bullet") || label.length() > LONGEST_PATTERN) {
            return "";
        }
        for (int i = 0; i <= depth; i++) {
            String style = STYLES.getOrDefault(level(list, i).setting("numFmt"), "1");
            label = label.replace("%" + (i + 1), ListLabels.format(count[i] == NOT_STARTED ? 1 : count[i], style));
        }
        return label;
    }

    private Xml level(String list, int depth) {
        Xml own = overrides.getOrDefault(key(list, depth), Xml.NONE).child("lvl");
        return own.exists() ? own : levels.getOrDefault(key(definitionOfList.getOrDefault(list, ""), depth), Xml.NONE);
    }

    private static String key(String id, int depth) {
        return id + " " + depth;
    }
}
