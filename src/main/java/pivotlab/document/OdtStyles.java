package pivotlab.document;

import java.util.HashMap;
import java.util.Map;
import pivotlab.document.Characters.Shift;

/** OpenDocument's styles. It marks struck and raised text in no other way. */
final class OdtStyles {
    /** How text is set, as far as that changes what it says. */
    record Look(boolean struck, boolean hidden, Shift shift) {
        static final Look PLAIN = new Look(false, false, Shift.NONE);

        boolean isWithdrawn() {
            return struck || hidden;
        }
    }

    private static final int LONGEST_CHAIN = 20;

    private final Map<String, Xml> styles = new HashMap<>();
    private final Map<String, Xml> lists = new HashMap<>();
    private Xml outline = Xml.NONE;

    void add(Xml group) {
        for (Xml style : group.children()) {
            switch (style.name()) {
                case "style" -> styles.put(style.attribute("family") + " " + style.attribute("name"), style);
                case "list-style" -> lists.put(style.attribute("name"), style);
                case "outline-style" -> outline = style;
                default -> {}
            }
        }
    }

    /** The look inside an element, given the look around it. */
    Look look(String family, Xml element, Look outer) {
        String name = element.attribute("style-name");
        String line = property(family, name, "text-line-through-style");
        String display = property(family, name, "display");
        String position = property(family, name, "text-position");
        Shift shift = outer.shift();
        if (position.startsWith("sub") || position.startsWith("-")) {
            shift = Shift.LOWERED;
        } else if (!position.isEmpty()) {
            shift = position.startsWith("0") ? Shift.NONE : Shift.RAISED;
        }
        return new Look(
                line.isEmpty() ? outer.struck() : !line.equals("none"),
                display.isEmpty() ? outer.hidden() : display.equals("none"),
                shift);
    }

    private String property(String family, String name, String property) {
        Xml style = styles.getOrDefault(family + " " + name, Xml.NONE);
        for (int i = 0; i < LONGEST_CHAIN && style.exists(); i++) {
            String value = style.child("text-properties").attribute(property);
            if (!value.isEmpty()) {
                return value;
            }
            style = styles.getOrDefault(family + " " + style.attribute("parent-style-name"), Xml.NONE);
        }
        return "";
    }

    Xml listLevel(String style, int depth) {
        return level(lists.getOrDefault(style, Xml.NONE), depth);
    }

    Xml outlineLevel(int depth) {
        return level(outline, depth);
    }

    private static Xml level(Xml style, int depth) {
        return style.children().stream()
                .limit(LONGEST_CHAIN * 2L)
                .filter(level -> level.number("level", 0) == depth)
                .findFirst()
                .orElse(Xml.NONE);
    }

    static String label(Xml level, int count) {
        String format = level.attribute("num-format");
        return format.isEmpty()
                ? ""
                : level.attribute("num-prefix") + ListLabels.format(count, format) + level.attribute("num-suffix");
    }
}
