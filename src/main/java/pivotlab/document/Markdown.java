package pivotlab.document;

import java.util.List;

/** A notebook's Markdown. Headings, pictures and struck text are settled here, and the rest stays as it was typed. */
final class Markdown {
    private Markdown() {}

    static void read(String text, Blocks out) {
        boolean fenced = false;
        for (String line : without(text, "<!--", "-->").lines().toList()) {
            String start = line.stripLeading();
            if (start.startsWith("```") || start.startsWith("~~~")) {
                fenced = !fenced;
            } else if (fenced) {
                out.text(line);
            } else {
                if (start.startsWith("#") && start.replace("#", "").startsWith(" ")) {
                    out.markHeading();
                }
                line(line, out);
            }
            out.endLine();
        }
    }

    private static void line(String line, Blocks out) {
        String text = without(line, "~~", "~~");
        for (String tag : List.of("del", "s", "strike")) {
            text = without(text, "<" + tag + ">", "</" + tag + ">");
        }
        text = text.replace("<sub>", "_{")
                .replace("<sup>", "^{")
                .replace("</sub>", "}")
                .replace("</sup>", "}");
        String shown = without(without(text, "![", ")"), "<img", ">");
        // Markdown needs these escaped at the start of a line, and exporters escape them everywhere.
        out.text(shown.replace("\\>", ">").replace("\\<", "<").replace("\\#", "#"));
        if (shown.length() < text.length()) {
            out.unread(Block.Unread.PICTURE);
        }
    }

    private static String without(String text, String open, String close) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int start = text.indexOf(open); start >= 0; start = text.indexOf(open, from)) {
            int end = text.indexOf(close, start + open.length());
            if (end < 0) {
                break;
            }
            // In an equation, a tilde is a space.
            boolean spacing = open.equals("~~") && (Strings.count(text.substring(from, start), '$') % 2 == 1);
            kept.append(text, from, spacing ? end + close.length() : start);
            from = end + close.length();
        }
        return kept.append(text, from, text.length()).toString();
    }
}
