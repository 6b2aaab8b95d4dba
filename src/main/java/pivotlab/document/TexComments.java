package pivotlab.document;

import java.util.List;

/** Removes LaTeX's comments, and shields verbatim text from the later steps. Every line keeps its number. */
final class TexComments {
    private static final List<String> VERBATIM = List.of("verbatim", "verbatim*", "Verbatim", "lstlisting", "minted");
    private static final String SPECIAL = "\\{}~";
    /** Noncharacters, which no text holds, stand in for the special ones. */
    private static final String SHIELDED = "\uFDD0\uFDD1\uFDD2\uFDD3";

    private TexComments() {}

    static String strip(String source) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < source.length()) {
            char next = source.charAt(at);
            if (next == '%') {
                at = endOf(source, "\n", at);
            } else if (next == '\\') {
                at = command(source, at, out);
            } else {
                out.append(next);
                at++;
            }
        }
        return out.toString();
    }

    private static int command(String source, int at, StringBuilder out) {
        if (source.startsWith("\\verb", at) && at + 6 < source.length() && !Strings.isLetter(source.charAt(at + 5))) {
            int end = endOf(source, source.substring(at + 5, at + 6), at + 6);
            out.append(swap(source.substring(at + 6, end), SPECIAL, SHIELDED));
            return end + 1;
        }
        for (String name : source.startsWith("\\begin{", at) ? VERBATIM : List.<String>of()) {
            if (source.startsWith(name + "}", at + 7)) {
                int start = at + 8 + name.length();
                boolean options = !name.startsWith("verbatim");
                start = options ? endOf(source, "\n", start) : start;
                String close = "\\end{" + name + "}";
                int end = endOf(source, close, start);
                out.append(swap(source.substring(start, end), SPECIAL, SHIELDED));
                return end + close.length();
            }
        }
        int end = Math.min(source.length(), at + 2);
        out.append(source, at, end);
        return end;
    }

    static String unshield(String text) {
        return swap(text, SHIELDED, SPECIAL);
    }

    private static String swap(String text, String from, String to) {
        String swapped = text;
        for (int i = 0; i < from.length(); i++) {
            swapped = swapped.replace(from.charAt(i), to.charAt(i));
        }
        return swapped;
    }

    private static int endOf(String source, String mark, int from) {
        int end = source.indexOf(mark, from);
        return end < 0 ? source.length() : end;
    }
}
