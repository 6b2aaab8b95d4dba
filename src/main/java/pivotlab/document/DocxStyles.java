package pivotlab.document;

import java.util.HashMap;
import java.util.Map;

/** Word's styles, each of which may be based on another. */
final class DocxStyles {
    private static final int LONGEST_CHAIN = 20;

    private final Map<String, Xml> styles = new HashMap<>();
    private final Map<String, Xml> known = new HashMap<>();

    DocxStyles(Xml part) {
        part.all("style").forEach(style -> styles.put(style.attribute("styleId"), style));
    }

    /** A property of a paragraph, from its own properties or else from its style. */
    Xml ofParagraph(Xml properties, String name) {
        Xml own = properties.child(name);
        return own.exists() ? own : inherited(properties.setting("pStyle"), "pPr", name);
    }

    /** A property of a run, from its own properties, its style, or the style of its paragraph. */
    Xml ofRun(Xml properties, String paragraphStyle, String name) {
        Xml found = properties.child(name);
        found = found.exists() ? found : inherited(properties.setting("rStyle"), "rPr", name);
        return found.exists() ? found : inherited(paragraphStyle, "rPr", name);
    }

    boolean isWithdrawn(Xml properties, String paragraphStyle) {
        return ofRun(properties, paragraphStyle, "strike").isOn()
                || ofRun(properties, paragraphStyle, "dstrike").isOn()
                || ofRun(properties, paragraphStyle, "vanish").isOn();
    }

    private Xml inherited(String id, String group, String name) {
        return known.computeIfAbsent(name + " " + id, any -> {
            Xml style = styles.getOrDefault(id, Xml.NONE);
            for (int i = 0; i < LONGEST_CHAIN && !style.child(group).child(name).exists(); i++) {
                style = styles.getOrDefault(style.setting("basedOn"), Xml.NONE);
            }
            return style.child(group).child(name);
        });
    }
}
